package org.flowtime.trace.internal.log;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.flowtime.model.LimitExceededException;
import org.flowtime.model.NumberText;
import org.flowtime.trace.internal.cell.PlainNumbers;
import org.flowtime.trace.internal.cell.Quantity;
import org.flowtime.trace.internal.file.TraceFile;
import org.flowtime.trace.internal.row.FlawedRow;
import org.flowtime.trace.internal.row.ListRow;
import org.flowtime.trace.internal.row.Row;
import org.flowtime.trace.internal.row.Rows;
import org.flowtime.trace.internal.row.Table;

/**
 * The parts of preempted jobs, which have the statuses 2, 3 and 4. Under {@code Preemption: Yes} they are a job's only
 * record, and add up to it. Otherwise the job has a line of its own, and they are skipped.
 */
final class SwfParts {
    private static final Pattern ONLY_PARTS = Pattern.compile("(?im)^\\h*+;\\h*+Preemption:\\h*+Yes");
    private static final Set<String> STATUSES = Set.of("2", "3", "4", "2.0", "3.0", "4.0");
    private static final String COMPLETED = "1";
    private static final int RUN_TIME = 3;
    private static final int MOST_JOBS_IN_PARTS = 1_000_000;
    private static final int LONGEST_NUMBER = 20;
    private static final String UNKNOWN = "-1";

    /** The run time of each job that has only parts; emptied once its first part has carried it. */
    private final Map<String, String> totals = new HashMap<>();

    /** Takes passes of its own, as a job's parts may lie far apart. */
    SwfParts(TraceFile file) throws IOException {
        if (ONLY_PARTS.matcher(file.head()).find()) {
            forEachRow(file, this::addPart);
        }
        if (!totals.isEmpty()) {
            // Some logs say Yes, and sum each job up all the same.
            forEachRow(file, row -> totals.computeIfPresent(row.cell(0), (job, total) -> isPart(row) ? total : null));
        }
    }

    private static void forEachRow(TraceFile file, Consumer<Row> action) throws IOException {
        try (Rows rows = Rows.ofLines(file.lines(), SwfFormat::split)) {
            long count = 0;
            for (Row row = rows.next(); row != null; row = rows.next()) {
                Table.checkRowCount(++count, file.limits);
                action.accept(row);
            }
        }
    }

    private static boolean isPart(Row row) {
        String status = row.cell(SwfFormat.STATUS);
        return !status.equals(COMPLETED) && STATUSES.contains(status);
    }

    private void addPart(Row row) {
        if (isPart(row) && row.cell(0).length() <= LONGEST_NUMBER) {
            totals.put(row.cell(0), sum(totals.getOrDefault(row.cell(0), "0"), row.cell(RUN_TIME)));
        }
        if (totals.size() > MOST_JOBS_IN_PARTS) {
            throw new LimitExceededException("file", "More than 1,000,000 jobs are given in parts. Split the log.");
        }
    }

    private static String sum(String soFar, String part) {
        Quantity first = PlainNumbers.read(soFar);
        Quantity second = PlainNumbers.read(part);
        return first == null || second == null || first.signum() < 0 || second.signum() < 0
                ? UNKNOWN
                : NumberText.format(first.plus(second).exact());
    }

    /** A job's first part, which has its submit time, becomes the job. */
    Row joined(Row row) {
        if (!isPart(row)) {
            return row;
        }
        String total = totals.replace(row.cell(0), "");
        if (total == null || total.isEmpty()) {
            return new FlawedRow(
                    row,
                    total == null ? "part of a job that has its own line" : "part of a job, added to its first part");
        }
        List<String> cells = new ArrayList<>(row.trimmed());
        cells.set(RUN_TIME, total);
        return new ListRow(row.line(), cells);
    }
}
