package org.flowtime.server.simulation;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.flowtime.model.Warning;
import org.flowtime.server.instance.Recipe;
import org.flowtime.server.run.StoredFigure;
import org.flowtime.server.run.Version1;
import org.flowtime.server.store.DocumentFormat;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A simulation as it is stored. A preview is one without an id.
 *
 * @param load exact: what the jobs were rescaled to
 * @param run its {@link RunSpec#toFields() description}
 * @param figures what was {@link Simulation#measure() measured}
 */
public record StoredSimulation(
        @Nullable String id,
        @Nullable Instant createdAt,
        @Nullable String name,
        @Nullable String instanceId,
        @Nullable Recipe workload,
        @Nullable String load,
        int jobCount,
        Map<String, String> run,
        Map<String, StoredFigure> figures,
        @Nullable Double guarantee,
        List<Warning> warnings) {
    static final DocumentFormat<StoredSimulation> FORMAT = new DocumentFormat<>(
            StoredSimulation.class, List.of(StoredSimulation::fromVersion1, DocumentFormat::notesAsWarnings));

    private static JsonNode fromVersion1(JsonNode reply) {
        ObjectNode stored = Version1.kept(
                reply, "id", "createdAt", "name", "instanceId", "workload", "jobCount", "guarantee", "notes");
        stored.setAll(Version1.renamed(reply, Map.of("loadExact", "load")));
        stored.set(
                "run",
                Version1.run(
                        reply.get("policy").asString(), reply.get("arithmetic").asString(), reply));
        ObjectNode figures = stored.putObject("figures");
        for (String name : List.of("totalFlowTime", "optimalFlowTime", "ratio", "peakBacklogRatio")) {
            figures.set(name, Version1.figure(reply, name));
        }
        for (String name : List.of("flowTime", "slowdown")) {
            reply.get(name)
                    .forEachEntry((part, value) ->
                            figures.putObject(name + "." + part).set("value", value));
        }
        return stored;
    }
}
