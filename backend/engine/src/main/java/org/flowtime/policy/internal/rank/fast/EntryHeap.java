package org.flowtime.policy.internal.rank.fast;

import java.util.Arrays;
import org.flowtime.policy.internal.rank.formula.RunFaults;

/** A heap of {@link Entries}. It lies in pages, so that it is never copied, and gives memory back as it shrinks. */
final class EntryHeap {
    private static final int CHILDREN = 4;
    private static final int PAGE_BITS = 8;
    private static final int IN_PAGE = (1 << PAGE_BITS) - 1;

    /** The first page, which starts with the least entry. */
    final long[] least;

    private final Entries entries;
    private final int width;
    private final boolean reportsTies;
    private final long[] spare;
    private long[][] pages = new long[4][];
    private int pageCount = 1;
    private int size;

    /** It keeps the first {@code width} slots of each entry. */
    EntryHeap(Entries entries, int width, boolean reportsTies) {
        this.reportsTies = reportsTies;
        this.entries = entries;
        this.width = width;
        this.spare = new long[width];
        this.least = new long[width << PAGE_BITS];
        pages[0] = least;
    }

    boolean isEmpty() {
        return size == 0;
    }

    void push(long[] entry) {
        if (size == pageCount << PAGE_BITS) {
            addPage();
        }
        siftUp(size++, entry);
    }

    private void addPage() {
        try {
            Headroom.checkAt(pageCount);
            pages = pageCount < pages.length ? pages : Arrays.copyOf(pages, 2 * pageCount);
            pages[pageCount] = new long[width << PAGE_BITS];
            pageCount++;
        } catch (OutOfMemoryError full) {
            pages = new long[0][];
            throw RunFaults.outOfMemory();
        }
    }

    private void siftUp(int from, long[] entry) {
        int place = from;
        while (place > 0) {
            int parent = (place - 1) / CHILDREN;
            if (!precedes(entry, 0, parent)) {
                break;
            }
            copy(pageOf(parent), offsetOf(parent), pageOf(place), offsetOf(place));
            place = parent;
        }
        copy(entry, 0, pageOf(place), offsetOf(place));
    }

    /** Moves the least entry into {@code target}. The gap walks down to a leaf first, where the last entry mostly belongs. */
    void popInto(long[] target) {
        copy(least, 0, target, 0);
        if (--size == 0) {
            return;
        }
        int place = 0;
        for (int first = 1; first < size; first = CHILDREN * place + 1) {
            int best = leastChild(first);
            copy(pageOf(best), offsetOf(best), pageOf(place), offsetOf(place));
            place = best;
        }
        copy(pageOf(size), offsetOf(size), spare, 0);
        siftUp(place, spare);
        if (pageCount > (size >>> PAGE_BITS) + 4) {
            pages[--pageCount] = least;
        }
    }

    /** Takes the least entry out and this one in, at half the cost of doing so in turn. */
    void swapLeastWith(long[] entry) {
        copy(entry, 0, spare, 0);
        copy(least, 0, entry, 0);
        int place = 0;
        for (int first = 1; first < size; first = CHILDREN * place + 1) {
            int best = leastChild(first);
            if (precedes(spare, 0, best)) {
                break;
            }
            copy(pageOf(best), offsetOf(best), pageOf(place), offsetOf(place));
            place = best;
        }
        copy(spare, 0, pageOf(place), offsetOf(place));
    }

    private int leastChild(int first) {
        int best = first;
        for (int child = first + 1; child < Math.min(first + CHILDREN, size); child++) {
            best = precedes(pageOf(child), offsetOf(child), best) ? child : best;
        }
        return best;
    }

    private boolean precedes(long[] entry, int at, int place) {
        return reportsTies
                ? entries.precedes(entry, at, pageOf(place), offsetOf(place))
                : entries.precedesQuietly(entry, at, pageOf(place), offsetOf(place));
    }

    private long[] pageOf(int place) {
        return pages[place >>> PAGE_BITS];
    }

    private int offsetOf(int place) {
        return (place & IN_PAGE) * width;
    }

    private void copy(long[] from, int at, long[] to, int toAt) {
        to[toAt] = from[at];
        to[toAt + 1] = from[at + 1];
        to[toAt + 2] = from[at + 2];
        for (int slot = Entries.FIRST_LEADING; slot < width; slot++) {
            to[toAt + slot] = from[at + slot];
        }
    }
}
