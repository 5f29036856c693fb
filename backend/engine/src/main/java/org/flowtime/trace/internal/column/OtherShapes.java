package org.flowtime.trace.internal.column;

import static org.flowtime.model.InvalidInputException.quote;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.flowtime.trace.ImportOption;
import org.flowtime.trace.internal.cell.Cells;
import org.flowtime.trace.internal.file.Refusal;
import org.flowtime.trace.internal.file.TraceFile;
import org.flowtime.trace.internal.row.Row;
import org.flowtime.trace.internal.row.Table;
import org.flowtime.trace.internal.row.TypedRow;

/** Tells files that do not have one job in each row, where any advice on columns would lead to wrong jobs. */
final class OtherShapes {
    private static final int SWF_FIELDS = 18;
    private static final Pattern STARTS = Pattern.compile("(?i).*(start|begin).*|b");
    private static final Pattern ENDS = Pattern.compile("(?i).*(end(ed)?|stop(ped)?|finish(ed)?|completed?|done)|e");
    private static final Pattern FIRST_WORD = Pattern.compile("(?s)^[#\\s]*+(\\p{L}*+).*");
    private static final String CONVERT =
            " Such files are not read. Convert it to CSV with one row for each job, and the columns ";

    private OtherShapes() {}

    static void refuse(Table table, Evidence evidence, TraceFile file) {
        if (!table.sample.isEmpty() && hasRecordsOfSeveralLines(table, file)) {
            throw new Refusal("The file has records of several lines each." + CONVERT + "release and size.");
        }
        int lines = table.sample.size();
        if (!table.hasHeader
                && lines > 1
                && evidence.all(ColumnSample::hasValues).size() > 2 * lines + 2
                && evidence.all(ColumnSample::isDated).isEmpty()) {
            throw new Refusal(
                    notSwf(evidence, file) + "Each of its " + lines + " lines seems to list one quantity for all jobs."
                            + CONVERT + "release and size. If each line is a job, give the options release and size.");
        }
        List<Integer> stamps = evidence.stamps();
        boolean twoInARow =
                stamps.stream().anyMatch(stamp -> !evidence.stampsBefore(stamp).isEmpty());
        for (int phase : twoInARow || stamps.isEmpty() ? List.<Integer>of() : evidence.all(ColumnSample::isWords)) {
            if (evidence.all().stream().anyMatch(id -> pairsRows(table.sample, phase, id))) {
                throw new Refusal("A job's start and its end are on separate rows, which the column "
                        + quote(table.label(phase)) + " tells apart." + CONVERT + "start and end.");
            }
        }
    }

    /** For lines of as many numbers as SWF has. */
    static String notSwf(Evidence evidence, TraceFile file) {
        boolean isLikeSwf = evidence.all(ColumnSample::hasValues).size()
                >= Math.max(SWF_FIELDS, evidence.all().size());
        return isLikeSwf && file.option(ImportOption.FORMAT) == null
                ? "This is not SWF, as it does not fit that format's fields. "
                : "";
    }

    /** In such records each label comes back, and is followed by the same other label as before. */
    private static boolean hasRecordsOfSeveralLines(Table table, TraceFile file) {
        long fullColumns = IntStream.range(0, Math.min(table.columns.size(), Evidence.COLUMNS_SHOWN))
                .filter(column -> 4
                                * table.sample.stream()
                                        .filter(row -> Cells.looksLikeValue(row.cell(column)))
                                        .count()
                        > 3L * table.sample.size())
                .count();
        List<String> labels = file.head()
                .lines()
                .filter(line -> !line.isBlank())
                .limit(5L * Table.SAMPLE)
                .map(line -> FIRST_WORD.matcher(line).replaceFirst("$1"))
                .toList();
        List<List<String>> steps = new ArrayList<>();
        IntStream.range(1, labels.size()).forEach(line -> steps.add(labels.subList(line - 1, line + 1)));
        long recurring = steps.stream()
                .filter(step -> !step.get(0).equals(step.get(1)) && Collections.frequency(steps, step) > 1)
                .count();
        return fullColumns < 2
                && !(table.sample.get(0) instanceof TypedRow)
                && recurring > 2
                && 2 * recurring > steps.size();
    }

    /** Whether the rows that end something mostly have the id of one earlier row that starts it. */
    private static boolean pairsRows(List<Row> rows, int phase, int id) {
        Set<String> open = new HashSet<>();
        int pairs = 0;
        int ends = 0;
        for (Row row : rows) {
            String word = row.cell(phase).strip();
            if (word.length() < 100 && STARTS.matcher(word).matches()) {
                open.add(row.cell(id));
            } else if (word.length() < 100 && ENDS.matcher(word).matches()) {
                ends++;
                pairs += !row.cell(id).isBlank() && open.remove(row.cell(id)) ? 1 : 0;
            }
        }
        return pairs > Math.max(1, open.size()) && 5 * pairs >= 4 * ends && 4 * pairs > rows.size();
    }
}
