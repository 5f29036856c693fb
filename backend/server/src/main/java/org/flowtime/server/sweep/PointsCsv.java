package org.flowtime.server.sweep;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.flowtime.model.Rational;
import org.flowtime.policy.Options;
import org.flowtime.server.instance.Recipe;
import org.flowtime.server.run.OptionFields;
import org.flowtime.server.web.Json;
import org.flowtime.server.wire.WireField;
import org.flowtime.sweep.Axis;
import org.flowtime.trace.CsvTable;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.type.TypeReference;

/** A sweep's points as a table. Each row has all that it takes to ask for that point again. */
final class PointsCsv {
    /** Scripts count columns, so a released one keeps its place. Other declared curves follow, and then the varied names. */
    private static final String RELEASED = """
            policy alpha load replications ratio ratioLow ratioHigh meanFlowTime meanFlowTimeLow meanFlowTimeHigh
            p99FlowTime p99FlowTimeLow p99FlowTimeHigh meanSlowdown meanSlowdownLow meanSlowdownHigh peakBacklogRatio
            guarantee theoryMeanFlowTime theoryRatio seed workload instanceId options
            meanWaitingTime meanWaitingTimeLow meanWaitingTimeHigh meanStartDelay meanStartDelayLow meanStartDelayHigh
            makespanRatio makespanRatioLow makespanRatioHigh weightedRatio weightedRatioLow weightedRatioHigh
            label settings""";

    private static final List<String> COLUMNS = Stream.concat(
                    Arrays.stream(RELEASED.split("\\s+")),
                    new CurveFields()
                            .fields().stream()
                                    .filter(field -> field.type() == WireField.Type.NUMBER)
                                    .map(WireField::name))
            .distinct()
            .toList();

    private PointsCsv() {}

    static void write(StoredSweep sweep, List<PointReply> points, OutputStream target) throws IOException {
        List<String> columns = Stream.concat(
                        COLUMNS.stream(), sweep.vary().stream().map(StoredSweep.StoredAxis::axis))
                .distinct()
                .toList();
        Map<String, Map<String, String>> series = new HashMap<>();
        sweep.series().forEach(fields -> series.put(fields.get("label"), fields));
        try (CsvTable table = new CsvTable(target, columns)) {
            for (PointReply point : points) {
                Map<Object, @Nullable Object> cells = new HashMap<>(point.settings());
                cells.keySet().removeAll(COLUMNS);
                cells.putAll(Json.PLAIN.convertValue(point, new TypeReference<Map<String, Object>>() {}));
                cells.put("settings", Json.PLAIN.writeValueAsString(point.settings()));
                cells.put("seed", sweep.seeds().get(0));
                cells.put("instanceId", sweep.instanceId());
                cells.put("workload", workloadOf(sweep, point));
                cells.put("options", optionsOf(sweep, requireNonNull(series.get(point.label())), point));
                table.row(columns.stream().map(cells::get).toArray());
            }
        }
    }

    /** As a request would give them: exactly, and without the α and the seed of the sweep, which have their own columns. */
    private static String optionsOf(StoredSweep sweep, Map<String, String> series, PointReply point) {
        Map<String, String> fields = new HashMap<>(sweep.options());
        fields.remove(Options.SEED.name());
        point.settingsExact().forEach((name, value) -> fields.putAll(Axis.fields(name, Rational.parse(value))));
        fields.putAll(series);
        fields.remove(Options.ALPHA.name());
        Map<String, Object> reply = OptionFields.of(fields);
        Map<String, Object> options = new LinkedHashMap<>(Map.of("arithmetic", sweep.arithmetic()));
        reply.forEach((name, value) -> {
            if (!name.endsWith("Exact")) {
                options.put(name, reply.getOrDefault(name + "Exact", value));
            }
        });
        return Json.PLAIN.writeValueAsString(options);
    }

    /** As a request would give it, at the point's own load. */
    private static @Nullable String workloadOf(StoredSweep sweep, PointReply point) {
        Recipe recipe = sweep.workload();
        return recipe == null
                ? null
                : Json.PLAIN.writeValueAsString(
                        point.load() == null ? recipe : recipe.atLoad(Rational.exactly(point.load())));
    }
}
