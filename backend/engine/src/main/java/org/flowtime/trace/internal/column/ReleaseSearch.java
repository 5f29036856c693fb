package org.flowtime.trace.internal.column;

import static org.flowtime.trace.internal.name.Role.END;
import static org.flowtime.trace.internal.name.Role.GAPS;
import static org.flowtime.trace.internal.name.Role.RELEASE;
import static org.flowtime.trace.internal.name.Role.SIZE;
import static org.flowtime.trace.internal.name.Role.START;

import java.util.List;
import java.util.stream.Stream;
import org.flowtime.trace.internal.name.Role;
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
        if (choice.has(RELEASE) && !choice.isAsked(GAPS) && evidence.named(GAPS).contains(choice.of(RELEASE))) {
            choice.put(GAPS, choice.of(RELEASE));
            choice.remove(RELEASE);
            noteGaps();
        }
    }

    void find() {
        if (search.take(RELEASE, search.named(RELEASE))
                || choice.ties.containsKey(RELEASE)
                || search.guess(RELEASE, evidence.near(RELEASE))) {
            return;
        }
        // Beside a start and an end, a mere "gap" may as well be idle time.
        List<Integer> gaps = choice.free(choice.has(START) ? evidence.near(GAPS) : evidence.named(GAPS));
        List<Integer> likely = Stream.concat(evidence.likely(RELEASE).stream(), instants(START).stream())
                .distinct()
                .toList();
        if (!choice.isAsked(GAPS) && search.take(GAPS, gaps)) {
            noteGaps();
        } else if (choice.has(START)) {
            choice.put(RELEASE, choice.of(START));
            choice.remarks.put(RELEASE, "No column holds a release, so each job is released at its start.");
        } else if (!search.guess(RELEASE, likely)
                && choice.has(SIZE)
                && !choice.ties.containsKey(RELEASE)
                && instants(END).size() == 1) {
            choice.put(END, instants(END).get(0));
            choice.remarks.put(
                    RELEASE,
                    "No column holds a release, so it was taken as the end, " + choice.quoted(END)
                            + ", less the size. If that is wrong, choose it with the option release.");
        }
    }

    private List<Integer> instants(Role role) {
        return choice.free(search.instants(role, true)).stream()
                .filter(column -> evidence.sampleOf(column).hasValues())
                .toList();
    }

    private void noteGaps() {
        table.notes.add("By its name, " + choice.quoted(GAPS) + " holds the times between releases, so it was summed."
                + " If it holds the releases, add gaps=none and release=" + table.label(choice.of(GAPS)) + ".");
    }
}
