package org.flowtime.trace.internal.column;

import static org.flowtime.trace.internal.column.ColumnChoice.NONE;
import static org.flowtime.trace.internal.name.Role.END;
import static org.flowtime.trace.internal.name.Role.GAPS;
import static org.flowtime.trace.internal.name.Role.RELEASE;
import static org.flowtime.trace.internal.name.Role.SIZE;
import static org.flowtime.trace.internal.name.Role.START;
import static org.flowtime.trace.internal.name.Role.WAIT;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flowtime.trace.internal.column.Spans.Match;
import org.flowtime.trace.internal.name.ColumnNames;
import org.flowtime.trace.internal.name.Role;

/**
 * Tests the reading that the names suggest against the values, and replaces what they contradict or leave open. A job is
 * released, waits, starts and ends, in that order, and its size is the last of these spans. What the user or a known
 * layout says is never replaced.
 *
 * <ul>
 *   <li>A column that is the time between two timestamps, in some unit, has that unit, whatever its name says.
 *   <li>A column that is the time from the start to the end is the size, before one with a vague name such as "size".
 *   <li>If the size runs from the release to the end with a start between them, or is another column plus the wait, then
 *       the size is the part after the wait.
 *   <li>A timestamp such as created_at that precedes the start in at least 95 % of the rows is the release.
 *   <li>A column of words or timestamps is no size. Ids and columns of zeros are not offered as sizes either.
 * </ul>
 *
 * <p>A difference needs three rows, of which 80 % must agree to within 1 % and their rounding: see {@link Spans}.
 */
final class CrossCheck {
    private final ColumnChoice choice;
    private final Evidence evidence;
    private final Spans spans;
    private final List<Integer> waits;
    private final Optional<Match> waitSpan;

    CrossCheck(ColumnChoice choice) {
        this.choice = choice;
        this.evidence = choice.evidence();
        this.spans = evidence.spans;
        this.waits = choice.table.layout().text(WAIT.key()) == null ? choice.free(evidence.named(WAIT)) : List.of();
        this.waitSpan =
                waits.stream().flatMap(wait -> spans.match(wait).stream()).findFirst();
    }

    void run() {
        if (isSizeOpen() && !choice.has(START)) {
            pickSize();
        }
        if (!choice.isDefined(SIZE) && !choice.isDefined(START) && choice.sum == null) {
            leaveWaitOut();
        }
        List<Integer> starts = evidence.named(START);
        choice.start = service()
                .map(Match::from)
                .or(() -> waitSpan.map(Match::to))
                .orElse(starts.size() == 1 ? starts.get(0) : NONE);
        if (choice.isOpen(RELEASE)
                && !choice.has(GAPS)
                && !(choice.has(SIZE) && choice.isAsked(END))
                && choice.start != NONE) {
            pickRelease(choice.start);
        }
    }

    private boolean isSizeOpen() {
        return choice.isOpen(SIZE) && choice.isOpen(START) && choice.isOpen(END);
    }

    /** The instants between which the size lies. */
    private Optional<Match> service() {
        if (choice.has(START) && choice.has(END)) {
            return Optional.of(new Match(choice.of(START), choice.of(END), 1, 1));
        }
        return choice.has(SIZE) && choice.sum == null ? spans.match(choice.of(SIZE)) : Optional.empty();
    }

    /** A column that is the time from a start to the last instant goes before a name that says little. */
    private void pickSize() {
        if (choice.has(SIZE) && !choice.isGuessed(SIZE) && !AmbiguousColumns.isVague(choice)) {
            return;
        }
        List<Integer> candidates = choice.ties.getOrDefault(SIZE, choice.unused(evidence.all()));
        for (int column : evidence.ranked(SIZE, candidates)) {
            Match span = spans.match(column).filter(this::isService).orElse(null);
            if (span != null
                    && !waits.contains(column)
                    && !evidence.stamps().contains(column)
                    && (!choice.has(SIZE) || !spans.isSometimesDifference(span.from(), span.to(), choice.of(SIZE)))) {
                choice.guess(
                        SIZE,
                        column,
                        "it is the time from " + choice.quoted(span.from()) + " to " + choice.quoted(span.to()));
                return;
            }
        }
        choice.ties.getOrDefault(SIZE, List.of()).stream()
                .flatMap(total -> withoutWait(total).stream())
                .filter(candidates::contains)
                .findFirst()
                .ifPresent(rest -> choice.guess(SIZE, rest, "another is this one plus the wait"));
    }

    private boolean isService(Match span) {
        boolean followsRelease = !evidence.named(RELEASE).contains(span.from())
                && !evidence.stampsBefore(span.from()).isEmpty();
        boolean endsLast = !evidence.named(START).contains(span.to())
                && evidence.stamps().stream().noneMatch(later -> spans.precedes(span.to(), later));
        return (followsRelease || evidence.named(START).contains(span.from()))
                && (endsLast || evidence.named(END).contains(span.to()));
    }

    /** The column that is this one less a wait. */
    private Optional<Integer> withoutWait(int total) {
        return waits.stream()
                .filter(wait -> evidence.sampleOf(wait).positiveShare() > 0.25)
                .flatMap(wait -> choice.unused(evidence.all()).stream()
                        .filter(rest -> !rest.equals(wait) && spans.isDifference(wait, total, rest) && rest != total))
                .findFirst();
    }

    /** A size that starts at the release includes any wait. */
    private void leaveWaitOut() {
        Match whole = service()
                .filter(span -> !choice.has(RELEASE) || span.from() == choice.of(RELEASE))
                .orElse(null);
        List<Integer> within = whole == null
                ? List.of()
                : evidence.stampsBefore(whole.to()).stream()
                        .filter(stamp -> spans.precedes(whole.from(), stamp))
                        .toList();
        Optional<Integer> rest = choice.has(SIZE) ? withoutWait(choice.of(SIZE)) : Optional.empty();
        if (rest.isPresent()) {
            // The small numbers of an exercise can add up by chance.
            repair(Map.of(SIZE, rest.get()), choice.table.sample.size() >= ColumnSample.MANY_ROWS);
        } else if (whole != null && !within.isEmpty()) {
            Optional<Integer> known = Stream.concat(waitSpan.map(Match::to).stream(), evidence.named(START).stream())
                    .filter(within::contains)
                    .findFirst();
            int start = known.orElse(within.get(0));
            repair(
                    choice.unused(evidence.all()).stream()
                            .filter(column -> !evidence.stamps().contains(column)
                                    && spans.isDifference(start, whole.to(), column))
                            .findFirst()
                            .map(column -> Map.of(SIZE, column))
                            .orElse(Map.of(START, start, END, whole.to())),
                    known.isPresent());
        } else if (whole != null && choice.has(SIZE) && !evidence.named(START).contains(whole.from())) {
            waits.stream()
                    .filter(wait -> spans.precedes(wait, choice.of(SIZE))
                            && evidence.sampleOf(wait).positiveShare() > 0)
                    .limit(1)
                    .forEach(wait -> choice.table.notes.add(
                            "The size runs from the release to the end, so it includes the wait. To take that off, add size=["
                                    + choice.label(SIZE) + "] - [" + choice.table.label(wait) + "]."));
        }
    }

    private void repair(Map<Role, Integer> withoutWait, boolean isCertain) {
        if (isCertain && isSizeOpen()) {
            String before = options(
                    choice.has(SIZE)
                            ? Map.of(SIZE, choice.of(SIZE))
                            : Map.of(START, choice.of(START), END, choice.of(END)));
            Stream.of(SIZE, START, END).forEach(choice::remove);
            withoutWait.forEach(choice::put);
            choice.remarks.put(
                    SIZE,
                    "The size was taken without the wait, which the values show. To include that, add " + before + ".");
        } else {
            choice.table.notes.add("The values show that the size " + (isCertain ? "includes" : "may include")
                    + " a wait. For the part after it, add " + options(withoutWait) + " instead.");
        }
    }

    private String options(Map<Role, Integer> columns) {
        return Role.ALL.stream()
                .filter(columns::containsKey)
                .map(role -> role.key() + "=" + choice.table.label(columns.getOrDefault(role, NONE)))
                .collect(Collectors.joining(" and "));
    }

    /** A release is known wherever the start is, and is never after it. */
    private void pickRelease(int start) {
        int release = choice.of(RELEASE);
        boolean isProven = service().isPresent();
        boolean isRefuted = isProven
                && release != NONE
                && (spans.precedes(start, release)
                        || (evidence.sampleOf(release).isDays() && choice.isGuessed(RELEASE))
                        || evidence.sampleOf(release).positiveShare()
                                < evidence.sampleOf(start).positiveShare() / 2);
        if (release != NONE && release != start && !isRefuted) {
            return;
        }
        List<Integer> earlier = evidence.ranked(RELEASE, evidence.stampsBefore(start));
        List<Integer> likely = earlier.stream()
                .filter(column ->
                        ColumnNames.hint(choice.table.columns.get(column), RELEASE) > ColumnNames.hint("stamp", RELEASE)
                                || evidence.usual(RELEASE).contains(column))
                .toList();
        Optional<Integer> found = waitSpan.filter(wait -> wait.to() == start)
                .map(Match::from)
                .or(() -> likely.stream()
                        .filter(column -> release == start || likely.size() == 1)
                        .findFirst())
                .or(() -> earlier.stream()
                        .filter(column -> isRefuted || (release == NONE && isProven && earlier.size() == 1))
                        .findFirst());
        if (found.isPresent()) {
            takeRelease(found.get(), "it comes before " + choice.quoted(start) + " in the first rows");
        } else if (isRefuted || (release == NONE && isProven && earlier.isEmpty())) {
            takeRelease(start, "the size starts there, and no column is known to come before it");
        }
    }

    private void takeRelease(int column, String reason) {
        choice.guess(RELEASE, column, reason);
        if (choice.has(SIZE)) {
            choice.remove(END);
        }
    }
}
