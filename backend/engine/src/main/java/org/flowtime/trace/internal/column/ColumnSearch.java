package org.flowtime.trace.internal.column;

import static org.flowtime.trace.internal.name.Role.END;
import static org.flowtime.trace.internal.name.Role.GAPS;
import static org.flowtime.trace.internal.name.Role.ID;
import static org.flowtime.trace.internal.name.Role.RELEASE;
import static org.flowtime.trace.internal.name.Role.SIZE;
import static org.flowtime.trace.internal.name.Role.START;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flowtime.trace.internal.file.Refusal;
import org.flowtime.trace.internal.name.Layout;
import org.flowtime.trace.internal.name.Role;
import org.flowtime.trace.internal.row.Table;

/** Finds the columns that the user did not name. A guess is always noted, and a tie that the values leave is asked about. */
final class ColumnSearch {
    private final ColumnChoice choice;
    private final Table table;
    private final Evidence evidence;
    private final Map<Role, List<Integer>> ties;

    ColumnSearch(ColumnChoice choice) {
        this.choice = choice;
        this.table = choice.table;
        this.evidence = choice.evidence();
        this.ties = choice.ties;
    }

    void run() {
        for (Role role : Role.ALL) {
            if (role.isOptional() && !role.isExtra() && !choice.isAsked(role)) {
                named(role).stream().findFirst().ifPresent(column -> choice.put(role, column));
            }
        }
        findSize();
        ReleaseSearch releases = new ReleaseSearch(this, choice);
        if (!hasRelease()) {
            releases.find();
        }
        new CrossCheck(choice).run();
        if (!hasRelease()) {
            throw question(choice.has(END) && !choice.has(START) ? SIZE : RELEASE);
        }
        if (!choice.has(SIZE) && !(choice.has(START) && choice.has(END))) {
            throw question(choice.has(START) ? END : choice.has(END) ? START : SIZE);
        }
        releases.sumIfGaps();
    }

    private boolean hasRelease() {
        return choice.has(RELEASE)
                || choice.isAsked(RELEASE)
                || choice.has(GAPS)
                || (choice.has(SIZE) && choice.has(END));
    }

    private Refusal question(Role role) {
        choice.checkIsTableOfJobs();
        Set<Integer> taken = Stream.of(RELEASE, SIZE, GAPS, START, END, ID)
                .filter(other -> table.hasHeader || choice.isAsked(other))
                .map(choice::of)
                .collect(Collectors.toSet());
        return new Questions(choice).notFound(role, taken);
    }

    private void findSize() {
        if (choice.has(SIZE) || (choice.has(START) && choice.has(END))) {
            return;
        }
        if (choice.has(START) || choice.has(END)) {
            boolean releaseIsKnown = choice.isAsked(RELEASE) || choice.has(GAPS);
            Role other = choice.has(START) ? END : START;
            // An end alone goes with the size, unless the file has both a release and a start for it.
            boolean withSize = other.equals(START)
                    && !releaseIsKnown
                    && (named(START).isEmpty() || named(RELEASE).isEmpty());
            if (!(withSize && (take(SIZE, named(SIZE)) || guessSize())) && !take(other, named(other))) {
                guess(other, evidence.near(other));
            }
        } else if (!take(SIZE, named(SIZE))
                && !takeStartAndEnd(false)
                && !guessSize()
                && !takeStartAndEnd(true)
                && table.layout().equals(Layout.NONE)) {
            guess(SIZE, durations());
        }
    }

    /** The columns whose cells are plainly lengths of time, and whose names give them no other role. */
    private List<Integer> durations() {
        return evidence.ranked(SIZE, choice.unused(evidence.all(cells -> cells.unitOfCells() != null))).stream()
                .filter(column -> !evidence.stamps().contains(column)
                        && Stream.of(Role.WAIT, GAPS)
                                .noneMatch(role -> evidence.named(role).contains(column)))
                .toList();
    }

    private boolean guessSize() {
        return guess(SIZE, evidence.near(SIZE)) || guess(SIZE, evidence.likely(SIZE)) || guess(SIZE, unnamedSizes());
    }

    /** Where a layout leaves the size to a column without a name: the first with decimals, else those with numbers. */
    private List<Integer> unnamedSizes() {
        if (!table.layout().list(SIZE.key()).contains("?")) {
            return List.of();
        }
        List<Integer> unnamed = evidence.all(cells -> cells.hasValues() && !cells.isDated()).stream()
                .filter(column -> table.columns.get(column).matches("\\d+"))
                .toList();
        return unnamed.stream()
                .filter(column -> evidence.sampleOf(column).hasDecimals())
                .findFirst()
                .map(List::of)
                .orElse(unnamed);
    }

    private boolean takeStartAndEnd(boolean alsoNear) {
        List<Integer> starts = instants(START, alsoNear);
        List<Integer> ends = instants(END, alsoNear);
        if (starts.size() != 1 || ends.size() != 1 || ties.containsKey(SIZE)) {
            return false;
        }
        choice.put(START, starts.get(0));
        choice.put(END, ends.get(0));
        if (alsoNear) {
            choice.remarks.put(
                    SIZE,
                    "The size was taken as the time from " + choice.quoted(START) + " to " + choice.quoted(END)
                            + ". If that is wrong, choose with the option size, or with start and end.");
        }
        return true;
    }

    List<Integer> instants(Role role, boolean alsoNear) {
        List<Integer> usual = choice.defined(role).map(List::of).orElse(evidence.usual(role));
        return narrowed(usual.isEmpty() && alsoNear ? evidence.near(role) : usual);
    }

    /** A column that the user gave one role keeps a second one only where the format itself defines it. */
    List<Integer> named(Role role) {
        return choice.defined(role)
                .filter(column -> table.hasHeader
                        || role.equals(ID)
                        || !choice.free(List.of(column)).isEmpty())
                .map(List::of)
                .orElseGet(() -> narrowed(choice.free(evidence.usual(role))));
    }

    /** A nested field yields to one at the top, and a column of dates to the times of day that go with it. */
    private List<Integer> narrowed(List<Integer> columns) {
        List<Integer> top =
                columns.stream().filter(column -> !table.isNested(column)).toList();
        List<Integer> left = top.isEmpty() ? columns : top;
        return left.size() > 1
                        && left.stream()
                                .anyMatch(column -> evidence.sampleOf(column).isTimesOfDay())
                ? left.stream()
                        .filter(column -> !evidence.sampleOf(column).isDays())
                        .toList()
                : left;
    }

    boolean take(Role role, List<Integer> found) {
        if (found.size() > 1) {
            ties.putIfAbsent(role, found);
        }
        if (found.size() != 1 || ties.containsKey(role)) {
            return false;
        }
        choice.put(role, found.get(0));
        return true;
    }

    boolean guess(Role role, List<Integer> found) {
        if (take(role, narrowed(choice.free(found)))) {
            choice.guess(role, choice.of(role), "");
        }
        return choice.has(role);
    }
}
