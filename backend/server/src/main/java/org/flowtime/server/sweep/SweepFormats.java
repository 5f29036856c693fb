package org.flowtime.server.sweep;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.flowtime.server.run.Version1;
import org.flowtime.server.store.DocumentFormat;
import org.flowtime.server.web.Json;
import org.flowtime.sweep.RunResult;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** How sweeps and the results of their units are stored, and how they were in earlier versions. */
final class SweepFormats {
    static final DocumentFormat<StoredSweep> SWEEP =
            new DocumentFormat<>(StoredSweep.class, List.of(SweepFormats::fromVersion1, SweepFormats::fromVersion2));

    static final DocumentFormat<RunResult[]> RESULTS = new DocumentFormat<>(
            RunResult[].class,
            List.of(forEach(SweepFormats::runFromVersion1), forEach(DocumentFormat::notesAsWarnings)));

    private static final Map<String, String> CURVES_OF_VERSION_1 = Map.of(
            "total", "totalFlowTimes",
            "ratio", "ratio",
            "mean", "meanFlowTime",
            "p99", "p99FlowTime",
            "slowdown", "meanSlowdown",
            "peak", "peakBacklogRatio");

    private SweepFormats() {}

    /** Version 1 listed each pair of a policy and an α, and had one set of options for all. */
    private static JsonNode fromVersion1(JsonNode plan) {
        Map<String, JsonNode> policies = new LinkedHashMap<>();
        Set<JsonNode> alphas = new LinkedHashSet<>();
        for (JsonNode series : plan.get("series")) {
            ObjectNode run = Version1.run(
                    series.get("policy").asString(), plan.get("arithmetic").asString(), plan.get("tuning"));
            policies.putIfAbsent(series.get("policy").asString(), run.setAll(Version1.kept(series, "alpha")));
            series.optional("alpha").ifPresent(alphas::add);
        }
        ObjectNode stored = ((ObjectNode) plan)
                .retain(
                        "id",
                        "createdAt",
                        "name",
                        "instanceId",
                        "workload",
                        "jobCount",
                        "ownLoad",
                        "loads",
                        "seeds",
                        "notes");
        stored.putArray("policies").addAll(policies.values());
        stored.putArray("alphas").addAll(alphas);
        return stored;
    }

    /** Version 2 described each policy's first run, and ran those with an α at each α. */
    private static JsonNode fromVersion2(JsonNode plan) {
        ObjectNode stored = DocumentFormat.notesAsWarnings(plan);
        ObjectNode options = stored.putObject("options");
        ArrayNode series = stored.putArray("series");
        int points = 0;
        for (JsonNode run : stored.remove("policies")) {
            options.setAll((ObjectNode) run);
            series.addObject().put("policy", run.get("policy").asString()).set("label", run.get("policy"));
            points += run.has("alpha") ? plan.get("alphas").size() : 1;
        }
        stored.put(
                "runCount",
                points
                        * Math.max(1, plan.get("loads").size())
                        * plan.get("seeds").size());
        stored.set("arithmetic", options.remove("arithmetic"));
        options.remove(List.of("policy", "baseline", "alpha"))
                .put("seed", plan.at("/seeds/0").asString());
        ArrayNode vary = stored.putArray("vary");
        for (String name : List.of("alpha", "load")) {
            JsonNode values = stored.remove(name + "s");
            if (!values.isEmpty()) {
                vary.addObject().put("axis", name).set("values", values);
            }
        }
        return stored;
    }

    private static JsonNode runFromVersion1(JsonNode result) {
        ObjectNode stored = Version1.kept(result, "guarantee", "theory", "optimalTheory");
        return stored.set("values", Version1.renamed(result, CURVES_OF_VERSION_1));
    }

    private static UnaryOperator<JsonNode> forEach(UnaryOperator<JsonNode> upgrade) {
        return results -> Json.PLAIN
                .createArrayNode()
                .addAll(results.valueStream().map(upgrade).toList());
    }
}
