package org.flowtime.trace.internal.column;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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
        List<Integer> defined = free(choice, table.layout().columnsOf(Role.WIDTH, table.columns));
        List<Integer> found = defined.isEmpty() ? free(choice, choice.evidence().usual(Role.WIDTH)) : defined;
        if (found.isEmpty()) {
            return found;
        }
        choice.put(
                Role.WIDTH,
                found.stream()
                        .filter(column -> choice.evidence().survey(column).hasValues())
                        .findFirst()
                        .orElse(found.get(0)));
        if (defined.isEmpty()
                && !Words.stem(table.columns.get(choice.of(Role.WIDTH))).equals("width")) {
            choice.guessed.add(Role.WIDTH);
        }
        return defined.isEmpty() ? List.of(choice.of(Role.WIDTH)) : defined;
    }

    /** A column of waits goes before the time from the release to the start. */
    static void findWait(ColumnChoice choice, ColumnSearch search) {
        Evidence evidence = choice.evidence();
        List<Integer> starts =
                choice.has(Role.START) ? List.of(choice.of(Role.START)) : search.instants(Role.START, true);
        if (choice.has(Role.WAIT)
                && (starts.contains(choice.of(Role.WAIT))
                        || isStamp(evidence, choice.of(Role.WAIT))
                        || isOnReleasesClock(choice, choice.of(Role.WAIT)))) {
            choice.put(Role.WAIT_END, choice.of(Role.WAIT));
            choice.remove(Role.WAIT);
        }
        if (choice.isAsked(Role.WAIT) || "none".equals(choice.table.layout().text(Role.WAIT.key()))) {
            return;
        }
        List<Integer> named = free(
                choice,
                Stream.concat(evidence.usual(Role.WAIT).stream(), evidence.near(Role.WAIT).stream())
                        // In a nested field, such as a request's timings, a wait is more often a part of the service.
                        .filter(column -> !isStamp(evidence, column) && !choice.table.isNested(column))
                        .toList());
        Optional<Integer> filled = named.stream()
                .filter(column -> evidence.survey(column).hasValues())
                .findFirst();
        if (filled.isEmpty() && starts.size() == 1 && followsRelease(choice, starts.get(0))) {
            choice.put(Role.WAIT_END, starts.get(0));
        } else {
            filled.or(() -> named.stream().findFirst()).ifPresent(column -> choice.put(Role.WAIT, column));
        }
    }

    private static boolean isStamp(Evidence evidence, int column) {
        return evidence.survey(column).isDated() || evidence.survey(column).has(Quantity.Form.TIME_OF_DAY);
    }

    private static boolean isOnReleasesClock(ColumnChoice choice, int column) {
        Evidence evidence = choice.evidence();
        return choice.has(Role.RELEASE)
                && evidence.survey(choice.of(Role.RELEASE)).isTimesOfDay()
                && evidence.survey(column).isTimesOfDay()
                && !evidence.usual(Role.WAIT).contains(column)
                && !evidence.near(Role.WAIT).contains(column);
    }

    /** A start that may have a column of dates of its own could be on any day. */
    private static boolean followsRelease(ColumnChoice choice, int start) {
        Survey cells = choice.evidence().survey(start);
        return choice.has(Role.RELEASE)
                && start != choice.of(Role.RELEASE)
                && cells.hasValues()
                && cells.isDated()
                        == choice.evidence().survey(choice.of(Role.RELEASE)).isDated()
                && (cells.isDated()
                        || choice.has(Role.START)
                        || choice.evidence().all(Survey::isDays).size() < 2);
    }

    private static List<Integer> free(ColumnChoice choice, List<Integer> columns) {
        return columns.stream()
                .filter(column -> !choice.taken().contains(column))
                .toList();
    }
}
