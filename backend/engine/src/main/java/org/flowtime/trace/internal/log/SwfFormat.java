package org.flowtime.trace.internal.log;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowtime.trace.ImportOption;
import org.flowtime.trace.internal.cell.PlainNumbers;
import org.flowtime.trace.internal.file.TraceFile;
import org.flowtime.trace.internal.name.Layout;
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
    static final int STATUS = 10;
    private static final Pattern OWN_HEADER = Pattern.compile("(?m)^;\\h*+(Version|Computer|MaxJobs|MaxProcs):");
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
        List<Row> jobs =
                rows.stream().filter(row -> isJobLine(row, fewestFields)).toList();
        return !hasHeaderRow
                && 2 * jobs.size() >= rows.size()
                && (OWN_HEADER.matcher(file.head()).find() || fitsFields(jobs));
    }

    /** A status is from −1 to 5. A log also has fields that are unknown, or at least numbers its jobs in order. */
    private static boolean fitsFields(List<Row> jobs) {
        return 5
                                * jobs.stream()
                                        .filter(row -> row.cell(STATUS).matches("(-1|[0-5])(\\.0*)?"))
                                        .count()
                        >= 4L * jobs.size()
                && (jobs.stream().flatMap(row -> row.trimmed().stream()).anyMatch(UNKNOWN.asMatchPredicate())
                        || IntStream.range(1, jobs.size())
                                .allMatch(row -> Double.parseDouble(
                                                jobs.get(row - 1).cell(0))
                                        <= Double.parseDouble(jobs.get(row).cell(0))));
    }

    private static boolean isJobLine(Row row, int fewestFields) {
        return row.width() >= fewestFields
                && IntStream.range(0, STATUS).allMatch(field -> PlainNumbers.read(row.cell(field)) != null);
    }

    static Row split(long line, String text) {
        int comment = text.indexOf(';');
        return new SpacedRow(line, comment < 0 ? text : text.substring(0, comment), true);
    }

    @Override
    public Table open(TraceFile file) throws IOException {
        SwfParts parts = new SwfParts(file);
        Rows rows = Rows.ofLines(file.lines(), SwfFormat::split).mapped(parts::joined);
        List<Row> sample = rows.sample();
        int width = sample.stream().mapToInt(Row::width).max().orElse(0);
        int fewestFields = Math.max(4, Math.min(width, FIELDS.size()));
        Table table = new Table(Table.named(FIELDS, Table.usualWidth(sample)), sample, rows) {
            @Override
            public boolean isData(Row row) {
                return row.width() > 0;
            }

            @Override
            @Nullable
            public String flaw(Row row) {
                return row.width() < fewestFields ? WRONG_WIDTH : row.flaw();
            }

            @Override
            public boolean isUnknown(String cell) {
                return cell.startsWith("-1") && UNKNOWN.matcher(cell).matches();
            }
        };
        if (width < FIELDS.size() && file.option(ImportOption.FORMAT) == null) {
            table.notes.add(
                    "The file was taken for SWF, though it has " + width
                            + " fields and SWF has 18. If it is something else, choose its columns by position with the options release and size, or start and end, and set prediction=none.");
        }
        table.machines = Stream.of("MaxProcs", "MaxNodes")
                .flatMap(key -> Pattern.compile("(?im)^\\s*;\\s*" + key + "\\s*:\\s*([1-9]\\d{0,8})\\b")
                        .matcher(file.head())
                        .results())
                .map(found -> Integer.valueOf(found.group(1)))
                .findFirst()
                .orElse(null);
        return table.with(Layout.named("swf"));
    }
}
