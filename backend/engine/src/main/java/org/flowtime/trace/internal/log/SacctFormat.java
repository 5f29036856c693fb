package org.flowtime.trace.internal.log;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.flowtime.trace.internal.file.TraceFile;
import org.flowtime.trace.internal.name.Role;
import org.flowtime.trace.internal.name.Words;
import org.flowtime.trace.internal.row.ListRow;
import org.flowtime.trace.internal.row.Row;
import org.flowtime.trace.internal.row.Rows;
import org.flowtime.trace.internal.row.Table;
import org.flowtime.trace.internal.row.TraceFormat;
import org.jspecify.annotations.Nullable;

/** The output of Slurm's {@code sacct --parsable} or {@code --parsable2}: cells between bars, which nothing escapes. */
public final class SacctFormat implements TraceFormat {
    private static final Pattern JOB_LINE = Pattern.compile(".*\\|\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d\\|.*");
    private static final Pattern JOB_ID = Pattern.compile("\\d+([_+][\\d\\[\\],%-]+)?(\\.[\\w+]+)?");
    private static final Set<String> FREE_TEXT = Set.of(
            "jobname", "comment", "admincomment", "systemcomment", "constraints", "submitline", "workdir", "extra");

    @Override
    public String name() {
        return "sacct";
    }

    @Override
    public boolean recognises(TraceFile file) {
        List<String> lines = file.head()
                .lines()
                .filter(line -> !line.isBlank())
                .limit(Table.SAMPLE)
                .toList();
        return lines.stream().anyMatch(line -> Slurm.isHeader(split(0, line).trimmed()))
                || (!lines.isEmpty() && isJobLine(lines.get(0)));
    }

    private static boolean isJobLine(String line) {
        return JOB_ID.matcher(split(0, line).cell(0)).matches()
                && JOB_LINE.matcher(line).matches();
    }

    private static ListRow split(long line, String text) {
        return new ListRow(line, Arrays.asList(text.split("\\|", -1)));
    }

    @Override
    public Table open(TraceFile file) throws IOException {
        Rows lines = Rows.ofLines(file.lines(), SacctFormat::split);
        List<Row> sample = lines.sample();
        Row header = sample.stream()
                .filter(row -> Slurm.isHeader(row.trimmed()))
                .findFirst()
                .orElse(null);
        List<Row> data = header == null ? sample : sample.subList(sample.indexOf(header) + 1, sample.size());
        int width = header == null ? commonWidth(data) : header.width();
        List<String> names = header == null ? null : header.trimmed();
        StrayBars strayBars = new StrayBars(
                width,
                data,
                column -> names == null
                        || (column < names.size() && FREE_TEXT.contains(Words.normalised(names.get(column)))));
        int jobId = names == null ? firstColumnIfJobIds(data) : -1;
        Table table = new Table(names, data.stream().map(strayBars::repair).toList(), lines.mapped(strayBars::repair)) {
            @Override
            public boolean isData(Row row) {
                // Outputs that were joined repeat the header.
                return super.isData(row)
                        && !(header != null
                                && row.cell(0).equals(header.cell(0))
                                && row.trimmed().equals(names));
            }

            @Override
            public Map<Role, Integer> definedColumns() {
                return jobId < 0 ? Map.of() : Map.of(Role.ID, jobId);
            }

            @Override
            @Nullable
            public String flaw(Row row) {
                return row.width() < columns.size() || row.width() > width ? WRONG_WIDTH : row.flaw();
            }
        };
        Slurm.adopt(table, true, jobId);
        return table;
    }

    private static int commonWidth(List<Row> rows) {
        return Table.mostCommon(rows.stream().map(Row::width));
    }

    private static int firstColumnIfJobIds(List<Row> rows) {
        long ids = rows.stream()
                .filter(row -> JOB_ID.matcher(row.cell(0)).matches())
                .count();
        return 2 * ids > rows.size() ? 0 : -1;
    }
}
