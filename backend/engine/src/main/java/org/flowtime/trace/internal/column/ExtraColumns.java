package org.flowtime.trace.internal.column;

import java.util.List;
import org.flowtime.trace.internal.cell.Quantity;
import org.flowtime.trace.internal.name.Role;
import org.flowtime.trace.internal.name.Words;
import org.flowtime.trace.internal.row.Table;

/** Finds the columns of widths and of recorded waits, once those that make the jobs are settled. */
final class ExtraColumns {
    private ExtraColumns() {}

    /** Returns the column of widths, followed by those that a layout falls back on. */
    static List<Integer> findWidths(ColumnChoice choice) {
        Table table = choice.table;
        if (choice.isAsked(Role.WIDTH)) {
            return choice.has(Role.WIDTH) ? List.of(choice.of(Role.WIDTH)) : List.of();
        }
        List<Integer> defined = choice.unused(table.layout().columnsOf(Role.WIDTH, table.columns));
        List<Integer> found =
                defined.isEmpty() ? choice.unused(choice.evidence().usual(Role.WIDTH)) : defined;
        if (found.isEmpty()) {
            return found;
        }
        choice.put(Role.WIDTH, firstFilled(choice, found));
        if (defined.isEmpty()
                && !Words.stem(table.columns.get(choice.of(Role.WIDTH))).equals("width")) {
            choice.guessed.add(Role.WIDTH);
        }
        return defined.isEmpty() ? List.of(choice.of(Role.WIDTH)) : defined;
    }

    /** A column of waits goes before the time from the release to the start. */
    static void findWait(ColumnChoice choice) {
        Evidence evidence = choice.evidence();
        int asked = choice.of(Role.WAIT);
        int release = choice.of(Role.RELEASE);
        if (choice.has(Role.WAIT)
                && (asked == choice.start
                        || (choice.has(Role.RELEASE)
                                && evidence.isPlainStamp(asked)
                                && evidence.spans.overlap(release, asked) > 0
                                && !evidence.spans.precedes(asked, release)))) {
            choice.put(Role.WAIT_END, asked);
            choice.remove(Role.WAIT);
        }
        if (choice.isAsked(Role.WAIT) || "none".equals(choice.table.layout().text(Role.WAIT.key()))) {
            return;
        }
        // In a nested field, such as a request's timings, a wait is more often a part of the service.
        List<Integer> named = choice.unused(evidence.named(Role.WAIT)).stream()
                .filter(column -> !evidence.sampleOf(column).isDated()
                        && !evidence.sampleOf(column).has(Quantity.Form.TIME_OF_DAY)
                        && !choice.table.isNested(column))
                .toList();
        // Where the wait is the time to a start without a unit, that start is sure to be in the unit of the release.
        boolean isInDoubt = named.stream()
                .flatMap(column -> evidence.spans.match(column).stream())
                .anyMatch(span ->
                        span.factor() != 1 && evidence.sampleOf(span.to()).unit() == null);
        if ((isInDoubt
                        || named.stream()
                                .noneMatch(column -> evidence.sampleOf(column).hasValues()))
                && followsRelease(choice, choice.start)) {
            choice.put(Role.WAIT_END, choice.start);
        } else if (!named.isEmpty()) {
            choice.put(Role.WAIT, firstFilled(choice, named));
        }
    }

    private static int firstFilled(ColumnChoice choice, List<Integer> columns) {
        return columns.stream()
                .filter(column -> choice.evidence().sampleOf(column).hasValues())
                .findFirst()
                .orElse(columns.get(0));
    }

    /** A start that may have a column of dates of its own could be on any day. */
    private static boolean followsRelease(ColumnChoice choice, int start) {
        if (start == ColumnChoice.NONE || !choice.has(Role.RELEASE) || start == choice.of(Role.RELEASE)) {
            return false;
        }
        ColumnSample cells = choice.evidence().sampleOf(start);
        return cells.hasValues()
                && cells.isDated()
                        == choice.evidence().sampleOf(choice.of(Role.RELEASE)).isDated()
                && (cells.isDated()
                        || choice.has(Role.START)
                        || choice.evidence().all(ColumnSample::isDays).size() < 2);
    }
}
