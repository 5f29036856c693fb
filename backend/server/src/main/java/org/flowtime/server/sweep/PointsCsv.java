package org.flowtime.server.sweep;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.flowtime.model.Rational;
import org.flowtime.server.instance.Recipe;
import org.flowtime.server.web.Json;
import org.flowtime.server.wire.WireField;
import org.flowtime.trace.CsvTable;
import org.jspecify.annotations.Nullable;

/** A sweep's points as a table. Each row has all that it takes to ask for that point again. */
final class PointsCsv {
    /** Scripts count columns, so a released one keeps its place, and any other declared curve follows them. */
    private static final List<String> RELEASED = List.of(
            "policy",
            "alpha",
            "load",
            "replications",
            "ratio",
            "ratioLow",
            "ratioHigh",
            "meanFlowTime",
            "meanFlowTimeLow",
            "meanFlowTimeHigh",
            "p99FlowTime",
            "p99FlowTimeLow",
            "p99FlowTimeHigh",
            "meanSlowdown",
            "meanSlowdownLow",
            "meanSlowdownHigh",
            "peakBacklogRatio",
            "guarantee",
            "theoryMeanFlowTime",
            "theoryRatio",
            "seed",
            "workload",
            "instanceId",
            "options");

    private static final List<String> COLUMNS = Stream.concat(
                    RELEASED.stream(),
                    new CurveFields()
                            .fields().stream()
                                    .filter(field -> field.type() == WireField.Type.NUMBER)
                                    .map(WireField::name))
            .distinct()
            .toList();

    private PointsCsv() {}

    static void write(SweepReply sweep, OutputStream target) throws IOException {
        Map<String, Object> options = new LinkedHashMap<>(Map.of("arithmetic", sweep.arithmetic()));
        sweep.options().forEach((name, value) -> {
            if (!name.endsWith("Exact")) {
                options.put(name, sweep.options().getOrDefault(name + "Exact", value));
            }
        });
        Map<String, @Nullable Object> shared = new HashMap<>();
        shared.put("seed", sweep.seed());
        shared.put("instanceId", sweep.instanceId());
        shared.put("options", Json.PLAIN.writeValueAsString(options));
        try (CsvTable table = new CsvTable(target, COLUMNS)) {
            for (PointReply point : requireNonNull(sweep.points())) {
                Map<?, ?> fields = Json.PLAIN.convertValue(point, Map.class);
                shared.put("workload", workloadOf(sweep, point));
                table.row(COLUMNS.stream()
                        .map(column -> fields.containsKey(column) ? fields.get(column) : shared.get(column))
                        .toArray());
            }
        }
    }

    /** As a request would give it, at the point's own load. */
    private static @Nullable String workloadOf(SweepReply sweep, PointReply point) {
        Recipe recipe = sweep.workload();
        return recipe == null
                ? null
                : Json.PLAIN.writeValueAsString(
                        point.load() == null ? recipe : recipe.atLoad(Rational.exactly(point.load())));
    }
}
