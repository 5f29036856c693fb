package org.flowtime.server;

import static org.mockito.Mockito.mock;

import java.util.HashMap;
import java.util.Map;
import org.flowtime.model.Limits;
import org.flowtime.server.instance.Instances;
import org.flowtime.server.run.RunChecks;
import org.flowtime.server.web.Inputs;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;
import tools.jackson.databind.json.JsonMapper;

/** The parts of the service that check a request, without Spring or a database. */
public final class Requests {
    public static final Inputs INPUTS = new Inputs(Limits.DEFAULT);
    public static final RunChecks CHECKS = new RunChecks(mock(Instances.class), INPUTS, Limits.DEFAULT);

    private Requests() {}

    /** A single quote stands for a double one. */
    public static <T> T read(String body, Class<T> type) {
        return JsonMapper.shared().readValue(body.replace('\'', '"'), type);
    }

    /** The default settings, but for these, which are named as under {@code flowtime.}. */
    public static Settings settings(Map<String, String> changed) {
        Map<String, String> values = new HashMap<>(Map.of("limits.upload", "512MB"));
        values.putAll(changed);
        return new Binder(new MapConfigurationPropertySource(values)).bindOrCreate("", Settings.class);
    }
}
