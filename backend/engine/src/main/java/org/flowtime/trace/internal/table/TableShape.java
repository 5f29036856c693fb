package org.flowtime.trace.internal.table;

import java.util.List;
import java.util.stream.IntStream;
import org.flowtime.model.InvalidInputException;
import org.flowtime.trace.ImportOption;
import org.flowtime.trace.internal.cell.Cells;
import org.flowtime.trace.internal.file.Refusal;
import org.flowtime.trace.internal.file.TraceFile;
import org.flowtime.trace.internal.name.ColumnNames;
import org.flowtime.trace.internal.name.Role;
import org.flowtime.trace.internal.row.Row;
import org.flowtime.trace.internal.row.Table;
import org.jspecify.annotations.Nullable;

/**
 * Where a table starts among the first rows of a file.
 *
 * @param header null where there is none
 * @param titleRows how many rows stand above the header, or above the data
 * @param namedColumns how many of the columns that a job needs the header names
 */
public record TableShape(@Nullable Row header, List<Row> data, int titleRows, int namedColumns) {
    static final String W3C_FIELDS = "#Fields:";

    /** Whether a word only marks its line as the header. */
    static boolean isMark(String word) {
        return word.equals("#") || word.equals(W3C_FIELDS);
    }

    public static TableShape of(List<Row> rows, TraceFile file) {
        String asked = file.option(ImportOption.HEADER);
        if (asked != null) {
            return asAsked(rows, asked, file);
        }
        int partlyKnown = -1;
        for (int index = 0; index < rows.size(); index++) {
            if (rows.get(index).cell(0).equals(W3C_FIELDS)) {
                return new TableShape(rows.get(index), rows.subList(index + 1, rows.size()), 0, 2);
            }
            int named = namedColumns(rows.get(index), file);
            // A job's own cells may happen to read "start" and "p", but then its other cells are values.
            if (named >= 2 && 2 * values(rows.get(index)) < rows.get(index).usedWidth() - 1) {
                return withHeader(rows, index, file);
            }
            partlyKnown = partlyKnown < 0 && named > 0 && values(rows.get(index)) == 0 ? index : partlyKnown;
        }
        return withoutKnownNames(rows, partlyKnown, file);
    }

    private static TableShape asAsked(List<Row> rows, String line, TraceFile file) {
        if (!line.matches("\\d{1,9}")) {
            throw new InvalidInputException(
                    ImportOption.HEADER.key(),
                    "header is the number of the line with the column names, or 0 for none.");
        }
        for (int index = 0; index < rows.size(); index++) {
            if (rows.get(index).line() == Long.parseLong(line)) {
                return withHeader(rows, index, file);
            }
        }
        if (Long.parseLong(line) != 0 && Table.usualWidth(rows) > 1) {
            throw new Refusal(
                    ImportOption.HEADER,
                    "Line " + line + " is not among the first " + Table.SAMPLE + " rows that have text.",
                    List.of());
        }
        return new TableShape(null, rows, 0, 0);
    }

    /** The data start at the first row of the usual width with a value; a row of as many names above it is a header. */
    private static TableShape withoutKnownNames(List<Row> rows, int partlyKnown, TraceFile file) {
        int width =
                Table.usualWidth(rows.stream().filter(row -> values(row) > 0).toList());
        int first = IntStream.range(0, rows.size())
                .filter(index -> values(rows.get(index)) >= 2
                        || (values(rows.get(index)) == 1 && rows.get(index).usedWidth() == width))
                .findFirst()
                .orElse(rows.size());
        if (partlyKnown >= 0 && partlyKnown < first && rows.get(partlyKnown).usedWidth() >= width) {
            return withHeader(rows, partlyKnown, file);
        }
        if (first > 0
                && rows.get(first - 1).usedWidth() >= width
                && !rows.get(first - 1).cell(0).startsWith("#")) {
            return withHeader(rows, first - 1, file);
        }
        // A row above that starts with a value is a broken job, not a title.
        while (first > 0 && Cells.looksLikeValue(rows.get(first - 1).cell(0))) {
            first--;
        }
        return new TableShape(null, rows.subList(first, rows.size()), first, 0);
    }

    private static TableShape withHeader(List<Row> rows, int index, TraceFile file) {
        return new TableShape(
                rows.get(index), rows.subList(index + 1, rows.size()), index, namedColumns(rows.get(index), file));
    }

    private static int namedColumns(Row row, TraceFile file) {
        List<String> names = row.trimmed();
        int named = 0;
        for (Role role : List.of(Role.RELEASE, Role.SIZE, Role.START, Role.END, Role.GAPS)) {
            String asked = role.askedOf(file);
            boolean byOption = asked != null
                    && !asked.matches("\\d+")
                    && !ColumnNames.matching(names, asked).isEmpty();
            named += byOption || !ColumnNames.usual(names, role).isEmpty() ? 1 : 0;
        }
        return named;
    }

    private static long values(Row row) {
        return IntStream.range(0, Math.min(row.width(), 200))
                .filter(column -> Cells.looksLikeValue(row.cell(column)))
                .count();
    }

    /** Whether the header or the first row has what a job needs, and nearly every row is as wide as the header. */
    boolean isFlawless() {
        return header != null
                && !data.isEmpty()
                && (namedColumns >= 2 || values(data.get(0)) >= 2)
                && 5
                                * data.stream()
                                        .filter(row -> row.width() == header.width())
                                        .count()
                        >= 4L * data.size();
    }

    /** How much this way of splitting looks like a table of jobs: 0 for not at all. */
    double fit() {
        int width = Table.usualWidth(data);
        double shareOfValues = width < 2
                ? 0
                : data.stream()
                        .mapToDouble(row -> row.usedWidth() < 2 ? 0 : (double) values(row) / row.usedWidth())
                        .average()
                        .orElse(0);
        boolean headerFits = header != null
                && header.usedWidth() > 1
                && (data.isEmpty()
                        || header.usedWidth() == width
                        || header.width() == data.get(0).width());
        return 2 * Math.min(namedColumns, 2)
                + (headerFits ? 1.5 : 0)
                + shareOfValues * data.size() / Math.max(1, data.size() + titleRows);
    }
}
