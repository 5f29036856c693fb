package org.flowtime.server.run;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.flowtime.server.web.Json;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** What the upgrades from the first stored format share. It spread a run's description over the fields of its reply. */
public final class Version1 {
    private static final Map<String, String> OPTION_AT = Map.of(
            "alpha", "/alphaExact",
            "speed", "/speedExact",
            "quantum", "/quantumExact",
            "signalNoise", "/signalNoise",
            "predictions.model", "/predictions/model",
            "predictions.sigma", "/predictions/sigma",
            "seed", "/seed");

    private Version1() {}

    /** The {@link RunSpec#toFields() description} of a run that had its options among these fields. */
    public static ObjectNode run(String policy, String arithmetic, JsonNode fields) {
        ObjectNode run = Json.PLAIN
                .createObjectNode()
                .put("policy", policy)
                .put("machines", "1")
                .put("arithmetic", arithmetic.toLowerCase(Locale.ROOT))
                .put("baseline", "srpt");
        OPTION_AT.forEach((option, path) -> {
            if (!fields.at(path).isMissingNode()) {
                run.put(option, fields.at(path).asString());
            }
        });
        return run;
    }

    /** A number and its exact sibling, as a {@link StoredFigure}. */
    public static ObjectNode figure(JsonNode reply, String name) {
        return renamed(reply, Map.of(name, "value", name + "Exact", "exact"));
    }

    /** Those of the fields that are there, under the same names. */
    public static ObjectNode kept(JsonNode document, String... names) {
        return renamed(document, Arrays.stream(names).collect(Collectors.toMap(name -> name, name -> name)));
    }

    /** Those of the fields that are there, each under its new name. */
    public static ObjectNode renamed(JsonNode document, Map<String, String> newNames) {
        ObjectNode copy = Json.PLAIN.createObjectNode();
        newNames.forEach((name, newName) -> {
            if (document.has(name)) {
                copy.set(newName, document.get(name));
            }
        });
        return copy;
    }
}
