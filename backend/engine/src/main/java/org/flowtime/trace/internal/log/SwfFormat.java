package org.flowtime.trace.internal.log;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.flowtime.trace.internal.cell.Cells;
import org.flowtime.trace.internal.column.Role;
import org.flowtime.trace.internal.file.TraceFile;
import org.flowtime.trace.internal.row.Row;
import org.flowtime.trace.internal.row.Rows;
import org.flowtime.trace.internal.row.SpacedRow;
import org.flowtime.trace.internal.row.Table;
import org.flowtime.trace.internal.row.TraceFormat;
import org.jspecify.annotations.Nullable;

/** The Standard Workload Format of the Parallel Workloads Archive: 18 numbers a line, with −1 for "unknown". */
public final class SwfFormat implements TraceFormat {
    private static final List<String> FIELDS = List.of(
            "job number",
            "submit time",
            "wait time",
            "run time",
            "allocated processors",
            "average CPU time",
            "used memory",
            "requested processors",
            "requested time",
            "requested memory",
            "status",
            "user",
            "group",
            "executable",
            "queue",
            "partition",
            "preceding job",
            "think time");
    private static final int STATUS = 10;
    private static final Set<String> PARTIAL_STATUSES = Set.of("2", "3", "4", "2.0", "3.0", "4.0");
    private static final Pattern UNKNOWN = Pattern.compile("-1(\\.0*)?");

    @Override
    public String name() {
        return "swf";
    }

    @Override
    public boolean recognises(TraceFile file) {
        boolean commented = file.head().stripLeading().startsWith(";");
        List<Row> rows = file.head()
                .lines()
                .map(line -> split(0, line))
                .filter(row -> row.width() > 0)
                .limit(Table.SAMPLE)
                .toList();
        if (rows.isEmpty()) {
            return commented;
        }
        int fewestFields = commented ? STATUS + 1 : FIELDS.size();
        boolean hasHeaderRow =
                !commented && rows.get(0).width() >= fewestFields && !isJobLine(rows.get(0), fewestFields);
        return !hasHeaderRow
                && 2 * rows.stream().filter(row -> isJobLine(row, fewestFields)).count() >= rows.size();
    }

    private static boolean isJobLine(Row row, int fewestFields) {
        return row.width() >= fewestFields
                && IntStream.range(0, STATUS).allMatch(field -> Cells.plain(row.cell(field)) != null);
    }

    private static Row split(long line, String text) {
        int comment = text.indexOf(';');
        return new SpacedRow(line, comment < 0 ? text : text.substring(0, comment), true);
    }

    @Override
    public Table open(TraceFile file) throws IOException {
        Rows rows = Rows.ofLines(file.lines(), SwfFormat::split);
        List<Row> sample = rows.sample();
        int width = sample.stream().mapToInt(Row::width).max().orElse(0);
        int fewestFields = Math.max(4, Math.min(width, FIELDS.size()));
        List<String> header = IntStream.range(0, Math.max(FIELDS.size(), Table.usualWidth(sample)))
                .mapToObj(field -> field < FIELDS.size() ? FIELDS.get(field) : String.valueOf(field + 1))
                .toList();
        return new Table(header, sample, rows) {
            @Override
            public boolean isData(Row row) {
                return row.width() > 0;
            }

            @Override
            public Map<Role, Integer> definedColumns() {
                return Map.of(Role.ID, 0, Role.RELEASE, 1, Role.SIZE, 3, Role.PREDICTION, 8);
            }

            @Override
            @Nullable
            public String flaw(Row row) {
                if (row.width() < fewestFields) {
                    return WRONG_WIDTH;
                }
                return PARTIAL_STATUSES.contains(row.cell(STATUS)) ? "part of a job that has its own line" : null;
            }

            @Override
            public boolean isUnknown(String cell) {
                return cell.startsWith("-1") && UNKNOWN.matcher(cell).matches();
            }
        };
    }
}
