package org.flowtime.trace.internal.column;

import static org.flowtime.trace.internal.name.Role.END;
import static org.flowtime.trace.internal.name.Role.GAPS;
import static org.flowtime.trace.internal.name.Role.RELEASE;
import static org.flowtime.trace.internal.name.Role.SIZE;
import static org.flowtime.trace.internal.name.Role.START;

import java.util.List;
import java.util.stream.Stream;
import org.flowtime.trace.internal.row.Table;

/** Finds what gives the releases: a column of them, the gaps between them, the starts, or the ends less the sizes. */
final class ReleaseSearch {
    private final ColumnSearch search;
    private final ColumnChoice choice;
    private final Table table;
    private final Evidence evidence;

    ReleaseSearch(ColumnSearch search, ColumnChoice choice) {
        this.search = search;
        this.choice = choice;
        this.table = choice.table;
        this.evidence = choice.evidence();
    }

    /** A column that was chosen as the release may say by its name that it holds gaps. */
    void sumIfGaps() {
        if (choice.has(RELEASE) && !choice.isAsked(GAPS) && gapsByName().contains(choice.of(RELEASE))) {
            choice.put(GAPS, choice.of(RELEASE));
            choice.remove(RELEASE);
            noteGaps();
        }
    }

    /** Returns whether it found one. */
    boolean find() {
        if (search.take(RELEASE, search.named(RELEASE)) || search.isTied(RELEASE)) {
            return choice.has(RELEASE);
        }
        if (search.guess(RELEASE, evidence.near(RELEASE))) {
            return true;
        }
        // Beside a start and an end, a mere "gap" may as well be idle time.
        List<Integer> gaps = search.free(choice.has(START) ? evidence.near(GAPS) : gapsByName());
        if (!choice.isAsked(GAPS) && search.take(GAPS, gaps)) {
            noteGaps();
            return true;
        }
        if (choice.has(START)) {
            choice.put(RELEASE, choice.of(START));
            table.notes.add("No column holds a release, so each job is released at its start.");
            return true;
        }
        List<Integer> starts = search.instants(START, true).stream()
                .filter(column -> evidence.survey(column).hasValues())
                .toList();
        if (search.guess(
                RELEASE,
                Stream.concat(evidence.likely(RELEASE).stream(), starts.stream())
                        .distinct()
                        .toList())) {
            return true;
        }
        List<Integer> ends = search.free(search.instants(END, true));
        if (!choice.has(SIZE)
                || search.isTied(RELEASE)
                || ends.size() != 1
                || !evidence.survey(ends.get(0)).hasValues()) {
            return false;
        }
        choice.put(END, ends.get(0));
        table.notes.add("No column holds a release, so it was taken as the end, " + choice.quoted(END)
                + ", less the size. If that is wrong, choose it with the option release.");
        return true;
    }

    private void noteGaps() {
        table.notes.add("By its name, " + choice.quoted(GAPS) + " holds the times between releases, so it was summed."
                + " If it holds the releases, add gaps=none and release=" + table.label(choice.of(GAPS)) + ".");
    }

    private List<Integer> gapsByName() {
        return Stream.concat(evidence.usual(GAPS).stream(), evidence.near(GAPS).stream())
                .distinct()
                .toList();
    }
}
