package org.flowtime.server.sweep;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.flowtime.server.web.Json;
import org.flowtime.server.wire.WireField;
import org.flowtime.trace.CsvTable;

/** A sweep's points as a table. */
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
            "theoryRatio");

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
        try (CsvTable table = new CsvTable(target, COLUMNS)) {
            for (PointReply point : requireNonNull(sweep.points())) {
                Map<?, ?> fields = Json.PLAIN.convertValue(point, Map.class);
                table.row(COLUMNS.stream().map(fields::get).toArray());
            }
        }
    }
}
