package org.flowtime.trace.internal.column;

import static org.flowtime.model.InvalidInputException.quote;
import static org.flowtime.trace.internal.column.ColumnChoice.NONE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.flowtime.trace.internal.name.Layout;
import org.flowtime.trace.internal.name.Role;
import org.flowtime.trace.internal.name.Words;

/** Warns where a column was taken by its usual name, another is as likely, and the values do not decide. */
final class AmbiguousColumns {
    /** In a log these are as often bytes or processors. */
    private static final List<String> VAGUE_SIZES = List.of("size", "jobsize", "p");

    /** These may include the time spent waiting. */
    private static final List<String> SPANS = List.of("duration", "elapsed", "elapsedtime");

    private static final List<String> RUN_TIMES = List.of("realtime", "wallclock", "wallclocktime", "walltime");

    private AmbiguousColumns() {}

    static void note(ColumnChoice choice) {
        Layout layout = choice.table.layout();
        String note = layout.text("note");
        if (note != null && choice.has(Role.RELEASE) && !choice.isAsked(Role.RELEASE)) {
            choice.table.notes.add(note);
        }
        if (choice.has(Role.SIZE) && choice.isOpen(Role.SIZE) && !isProven(choice)) {
            ofSize(choice);
        }
        if (choice.has(Role.START) && choice.isOpen(Role.START) && choice.isOpen(Role.END)) {
            warn(
                    choice,
                    Role.SIZE,
                    choice.evidence().near(Role.SIZE).stream()
                            .filter(column ->
                                    choice.evidence().spans.match(column).isEmpty())
                            .toList());
        }
        if (choice.has(Role.RELEASE) && choice.isOpen(Role.RELEASE)) {
            ofRelease(choice);
        }
        if (choice.has(Role.RELEASE)
                && choice.evidence().sampleOf(choice.of(Role.RELEASE)).isDays()) {
            ofDays(choice);
        }
    }

    private static boolean isProven(ColumnChoice choice) {
        return choice.start != choice.of(Role.RELEASE)
                && choice.evidence()
                        .spans
                        .match(choice.of(Role.SIZE))
                        .filter(span -> span.from() == choice.start)
                        .isPresent();
    }

    static boolean isVague(ColumnChoice choice) {
        return VAGUE_SIZES.contains(stem(choice, choice.of(Role.SIZE)));
    }

    private static String stem(ColumnChoice choice, int column) {
        return Words.stem(choice.table.columns.get(column));
    }

    private static void ofSize(ColumnChoice choice) {
        Evidence evidence = choice.evidence();
        String name = stem(choice, choice.of(Role.SIZE));
        boolean vague = isVague(choice);
        List<Integer> rivals = new ArrayList<>(evidence.near(Role.SIZE));
        for (int column : evidence.all(cells -> cells.hasValues() && !cells.isDated())) {
            boolean named = RUN_TIMES.contains(stem(choice, column));
            if ((named && (vague || SPANS.contains(name)))
                    || (vague
                            && isTimed(choice, column)
                            && !isTimed(choice, choice.of(Role.SIZE))
                            && !evidence.stamps().contains(column))) {
                rivals.add(column);
            }
        }
        rivals.addAll(vague ? evidence.likely(Role.SIZE) : List.of());
        warn(choice, Role.SIZE, rivals);
        int end = last(evidence, evidence.stamps());
        int start =
                choice.start != NONE ? choice.start : end == NONE ? NONE : last(evidence, evidence.stampsBefore(end));
        if (vague
                && start != NONE
                && end != NONE
                && start != end
                && !evidence.spans.precedes(end, start)
                && !isTimed(choice, choice.of(Role.SIZE))
                && !evidence.spans.isSometimesDifference(start, end, choice.of(Role.SIZE))) {
            choice.table.notes.add(
                    "The size was taken from " + choice.quoted(Role.SIZE) + ". If that is no time, add start="
                            + choice.table.label(start) + " and end=" + choice.table.label(end) + ".");
        }
    }

    private static int last(Evidence evidence, List<Integer> stamps) {
        return evidence.ranked(Role.END, stamps).stream().findFirst().orElse(NONE);
    }

    private static boolean isTimed(ColumnChoice choice, int column) {
        return choice.evidence().sampleOf(column).unit() != null;
    }

    private static void ofRelease(ColumnChoice choice) {
        Evidence evidence = choice.evidence();
        int release = choice.of(Role.RELEASE);
        // A bare timestamp may be when a line was logged, and a start comes after any wait.
        if (stem(choice, release).equals("timestamp")
                || (release == choice.start && !evidence.usual(Role.RELEASE).contains(release))) {
            List<Integer> rivals = Stream.of(
                            evidence.near(Role.RELEASE),
                            evidence.likely(Role.RELEASE),
                            evidence.usual(Role.START),
                            evidence.stampsBefore(release))
                    .flatMap(List::stream)
                    .filter(column -> !evidence.sampleOf(column).isDays() && !evidence.spans.precedes(release, column))
                    .toList();
            warn(choice, Role.RELEASE, rivals);
        }
    }

    private static void ofDays(ColumnChoice choice) {
        choice.unused(choice.evidence().all(ColumnSample::isTimesOfDay)).stream()
                .min(Comparator.comparing(column -> Math.abs(column - 0.25 - choice.of(Role.RELEASE))))
                .map(choice.table::label)
                .ifPresent(times -> choice.table.notes.add("The column " + choice.quoted(Role.RELEASE)
                        + " has only dates, so each job is released at midnight. If " + quote(times)
                        + " has the time of day, add release=" + times + " and date="
                        + choice.table.label(choice.of(Role.RELEASE)) + "."));
    }

    private static void warn(ColumnChoice choice, Role role, List<Integer> rivals) {
        choice.evidence().ranked(role, choice.unused(rivals)).stream()
                .limit(1)
                .forEach(rival -> choice.table.notes.add("The " + role.key() + " was taken from "
                        + (choice.has(role) ? choice.quoted(role) : "the start and the end") + ", but "
                        + choice.quoted(rival) + " is as likely. To use that, add " + role.key() + "="
                        + choice.table.label(rival) + "."));
    }
}
