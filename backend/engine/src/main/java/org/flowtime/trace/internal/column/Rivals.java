package org.flowtime.trace.internal.column;

import static org.flowtime.model.InvalidInputException.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.flowtime.trace.internal.cell.Quantity;
import org.flowtime.trace.internal.name.Layout;
import org.flowtime.trace.internal.name.Role;
import org.flowtime.trace.internal.name.UnitNames;
import org.flowtime.trace.internal.name.Words;

/** Warns where a column was taken by its usual name, and another is as likely. */
final class Rivals {
    /** In a log these are as often bytes or processors. */
    private static final List<String> VAGUE_SIZES = List.of("size", "jobsize", "p");

    /** These may include the time spent waiting. */
    private static final List<String> SPANS = List.of("duration", "elapsed", "elapsedtime");

    private static final List<String> RUN_TIMES = List.of("realtime", "wallclock", "wallclocktime", "walltime");

    private Rivals() {}

    static void note(ColumnChoice choice) {
        Layout layout = choice.table.layout();
        String note = layout.text("note");
        if (note != null && choice.has(Role.RELEASE) && !choice.isAsked(Role.RELEASE)) {
            choice.table.notes.add(note);
        }
        if (isOpen(choice, Role.SIZE)) {
            ofSize(choice);
        }
        if (isOpen(choice, Role.RELEASE)) {
            ofRelease(choice);
        }
        if (choice.has(Role.RELEASE)
                && choice.evidence().survey(choice.of(Role.RELEASE)).isDays()) {
            ofDays(choice);
        }
    }

    private static boolean isOpen(ColumnChoice choice, Role role) {
        return choice.has(role)
                && !choice.isAsked(role)
                && choice.table.layout().columnOf(role, choice.table.columns).isEmpty();
    }

    private static String stem(ColumnChoice choice, int column) {
        return Words.stem(choice.table.columns.get(column));
    }

    private static void ofSize(ColumnChoice choice) {
        Evidence evidence = choice.evidence();
        String name = stem(choice, choice.of(Role.SIZE));
        boolean vague = VAGUE_SIZES.contains(name);
        List<Integer> rivals = new ArrayList<>(evidence.near(Role.SIZE));
        for (int column : evidence.all(cells -> cells.hasValues() && !cells.isDated())) {
            boolean named = RUN_TIMES.contains(stem(choice, column));
            boolean timed = UnitNames.of(choice.table.columns.get(column)) != null
                    || evidence.survey(column).has(Quantity.Form.DURATION);
            if ((named && (vague || SPANS.contains(name)))
                    || (vague && timed && UnitNames.of(choice.table.columns.get(choice.of(Role.SIZE))) == null)) {
                rivals.add(column);
            }
        }
        rivals.addAll(vague ? evidence.likely(Role.SIZE) : List.of());
        List<Integer> starts = evidence.usual(Role.START);
        List<Integer> ends = evidence.usual(Role.END);
        if (!warn(choice, Role.SIZE, rivals) && vague && !starts.isEmpty() && !ends.isEmpty()) {
            choice.table.notes.add(
                    "The size was taken from " + choice.quoted(Role.SIZE) + ". If that is no time, add start="
                            + choice.table.label(starts.get(0)) + " and end=" + choice.table.label(ends.get(0)) + ".");
        }
    }

    private static void ofRelease(ColumnChoice choice) {
        Evidence evidence = choice.evidence();
        int release = choice.of(Role.RELEASE);
        // A bare timestamp may be when a line was logged, and a start comes after any wait.
        if (stem(choice, release).equals("timestamp") || release == choice.of(Role.START)) {
            List<Integer> rivals = Stream.of(
                            evidence.near(Role.RELEASE), evidence.likely(Role.RELEASE), evidence.usual(Role.START))
                    .flatMap(List::stream)
                    .filter(column -> evidence.survey(column).hasValues()
                            && !evidence.survey(column).isDays())
                    .toList();
            warn(choice, Role.RELEASE, rivals);
        }
    }

    private static void ofDays(ColumnChoice choice) {
        choice.evidence().all(Survey::isTimesOfDay).stream()
                .filter(column -> !choice.taken().contains(column))
                .min(Comparator.comparing(column -> Math.abs(column - 0.25 - choice.of(Role.RELEASE))))
                .map(choice.table::label)
                .ifPresent(times -> choice.table.notes.add("The column " + choice.quoted(Role.RELEASE)
                        + " has only dates, so each job is released at midnight. If " + quote(times)
                        + " has the time of day, add release=" + times + " and date="
                        + choice.table.label(choice.of(Role.RELEASE)) + "."));
    }

    private static boolean warn(ColumnChoice choice, Role role, List<Integer> rivals) {
        List<Integer> others = rivals.stream()
                .filter(column -> !choice.taken().contains(column))
                .distinct()
                .toList();
        List<Integer> ranked = choice.evidence().ranked(role, others);
        if (ranked.isEmpty()) {
            return false;
        }
        String rival = choice.table.label(ranked.get(0));
        choice.table.notes.add("The " + role.key() + " was taken from " + choice.quoted(role) + ", but " + quote(rival)
                + " is as likely. To use that, add " + role.key() + "=" + rival + ".");
        return true;
    }
}
