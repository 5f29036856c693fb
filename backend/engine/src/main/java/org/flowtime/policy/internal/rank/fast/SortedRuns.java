package org.flowtime.policy.internal.rank.fast;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.flowtime.model.Cancellation;
import org.flowtime.policy.internal.queue.Headroom;
import org.flowtime.policy.internal.rank.formula.RunFaults;

/**
 * A large backlog of {@link Entries}, as a few sorted runs that are merged as in a merge sort. All passes are sequential,
 * where a heap would miss the cache at every level. Runs lie in pages, so a merge needs next to no memory.
 */
final class SortedRuns {
    private static final int ENTRIES_IN_PAGE = 256;
    private static final int MOST_SPARE_PAGES = 4;
    private static final long[] NO_PAGE = {};

    private final Entries entries;
    private final int width;

    /** Each is more than twice as long as the next, when that is added. */
    private final List<Run> runs = new ArrayList<>();

    private final Deque<long[]> sparePages = new ArrayDeque<>();
    private int pagesMade;

    /** The run with the least entry, or -1. */
    private int lowest = -1;

    SortedRuns(Entries entries, int width) {
        this.entries = entries;
        this.width = width;
    }

    boolean isEmpty() {
        return lowest < 0;
    }

    boolean leastPrecedes(long[] other, int at) {
        Run run = runs.get(lowest);
        return entries.precedes(run.first, run.start, other, at);
    }

    void popInto(long[] target, int at) {
        Run run = runs.get(lowest);
        Entries.copy(run.first, run.start, target, at, width);
        run.removeFirst();
        if (run.size == 0) {
            runs.remove(lowest);
        }
        findLowest();
    }

    /** Takes in the entries before {@code end}, which are in falling order. */
    void addFalling(long[] source, int end) {
        // Jobs that come in order, as in a FIFO queue, extend the last run and need no merging.
        Run run = !runs.isEmpty() && runs.get(runs.size() - 1).endsBefore(source, end - width)
                ? runs.remove(runs.size() - 1)
                : new Run();
        for (int at = end - width; at >= 0; at -= width) {
            run.add(source, at);
        }
        while (!runs.isEmpty() && runs.get(runs.size() - 1).size < 2L * run.size) {
            run = merge(runs.remove(runs.size() - 1), run);
        }
        runs.add(run);
        findLowest();
    }

    private Run merge(Run one, Run other) {
        Run both = new Run();
        while (one.size + other.size > 0) {
            Run next = other.size == 0 || (one.size > 0 && one.precedes(other)) ? one : other;
            both.add(next.first, next.start);
            next.removeFirst();
            Cancellation.checkAt(both.size);
        }
        return both;
    }

    private void findLowest() {
        lowest = runs.size() - 1;
        for (int index = lowest - 1; index >= 0; index--) {
            lowest = runs.get(index).precedes(runs.get(lowest)) ? index : lowest;
        }
    }

    private long[] newPage() {
        try {
            if (!sparePages.isEmpty()) {
                return sparePages.pop();
            }
            Headroom.checkAt(pagesMade++);
            return new long[ENTRIES_IN_PAGE * width];
        } catch (OutOfMemoryError full) {
            runs.clear();
            throw RunFaults.outOfMemory();
        }
    }

    private final class Run {
        final Deque<long[]> laterPages = new ArrayDeque<>(4);
        long[] first = NO_PAGE;
        long[] last = NO_PAGE;
        int start;
        int end;
        int size;

        boolean precedes(Run other) {
            return entries.precedes(first, start, other.first, other.start);
        }

        boolean endsBefore(long[] other, int at) {
            return entries.precedes(last, end - width, other, at);
        }

        void add(long[] source, int at) {
            if (end == last.length) {
                last = newPage();
                end = 0;
                if (size == 0) {
                    first = last;
                } else {
                    laterPages.add(last);
                }
            }
            Entries.copy(source, at, last, end, width);
            end += width;
            size++;
        }

        void removeFirst() {
            start += width;
            if (--size == 0 || start == first.length) {
                if (sparePages.size() < MOST_SPARE_PAGES) {
                    sparePages.push(first);
                }
                first = size == 0 ? NO_PAGE : laterPages.remove();
                start = 0;
            }
        }
    }
}
