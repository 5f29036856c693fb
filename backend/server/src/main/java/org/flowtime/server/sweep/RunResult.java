package org.flowtime.server.sweep;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.flowtime.model.Figure;
import org.flowtime.server.run.Version1;
import org.flowtime.server.store.DocumentFormat;
import org.flowtime.server.web.Json;
import org.flowtime.server.web.Replies;
import org.flowtime.simulation.Simulation;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * What is stored of one run of a sweep.
 *
 * @param values by the name of their {@link Curve}
 * @param theory the steady-state mean flow time, and {@code optimalTheory} the baseline's; only the first replication
 *     has them
 */
record RunResult(
        Map<String, Double> values,
        @Nullable Double guarantee,
        @Nullable Double theory,
        @Nullable Double optimalTheory,
        List<String> notes) {
    /** Of a unit's results. */
    static final DocumentFormat<RunResult[]> FORMAT =
            new DocumentFormat<>(RunResult[].class, List.of(RunResult::fromVersion1));

    private static final Map<String, String> CURVES_OF_VERSION_1 = Map.of(
            "total", "totalFlowTimes",
            "ratio", "ratio",
            "mean", "meanFlowTime",
            "p99", "p99FlowTime",
            "slowdown", "meanSlowdown",
            "peak", "peakBacklogRatio");

    static RunResult of(Simulation run, Theory theory) {
        Map<String, Figure> figures = run.measureCurves();
        Map<String, Double> values = new LinkedHashMap<>();
        CurveFields.CURVES.stream()
                .filter(curve -> figures.containsKey(curve.figure()))
                .forEach(curve -> values.put(
                        curve.name(),
                        requireNonNull(figures.get(curve.figure())).value()));
        return new RunResult(
                values,
                Replies.value(run.guarantee().orElse(null)),
                theory.meanFlowTime(run),
                theory.optimalMean(),
                run.notes());
    }

    private static JsonNode fromVersion1(JsonNode results) {
        return Json.PLAIN
                .createArrayNode()
                .addAll(results.valueStream().map(RunResult::runFromVersion1).toList());
    }

    private static JsonNode runFromVersion1(JsonNode result) {
        ObjectNode stored = Version1.kept(result, "guarantee", "theory", "optimalTheory");
        stored.set("values", Version1.renamed(result, CURVES_OF_VERSION_1));
        stored.putArray("notes");
        return stored;
    }
}
