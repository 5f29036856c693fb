package org.flowtime.policy.internal.rank.fast;

import java.util.Arrays;
import org.flowtime.policy.internal.queue.Headroom;
import org.flowtime.policy.internal.rank.formula.RunFaults;
import org.jspecify.annotations.Nullable;

/**
 * The members of a {@link GroupStack}'s groups on several machines, where one may leave before its piece ends. Each group's
 * are a stretch of one list. A member is an {@link Entries entry} with the rank and the age at which its piece ends, and then
 * its line.
 */
final class GroupMembers {
    private static final int PAGE_BITS = 8;
    private static final int IN_PAGE = (1 << PAGE_BITS) - 1;

    /** The slots of a member. */
    final int width;

    private final Entries entries;
    private final int interceptSlot;
    private final int slopeSlot;
    private final long[] firstEnd;
    private long[][] pages = new long[4][];

    /** A heap of places by the ends of their pieces, and where each place is in it. */
    private int[] heap = new int[0];

    private int[] heapIndex = new int[0];
    private int size;

    /** Null while all members so far have had one slope. */
    private @Nullable LeastTree slopes;

    GroupMembers(Entries entries, int entryWidth) {
        this.entries = entries;
        interceptSlot = entryWidth;
        slopeSlot = entryWidth + 1;
        width = entryWidth + 2;
        firstEnd = new long[width];
    }

    int size() {
        return size;
    }

    /** To the top group. {@code entry} has the job's rank as it is now, and is changed. */
    void add(long[] entry, double intercept, double slope, double endAge) {
        if (size == heap.length || pages[size >>> PAGE_BITS] == null) {
            grow();
        }
        if (slopes == null && size > 0 && slope != slopeAt(0)) {
            slopes = new LeastTree(size, slopeAt(0));
        }
        double climb = slope * endAge;
        Entries.setLevel(
                entry,
                Entries.job(entry, 0),
                intercept + climb,
                Frame.ROUNDING * (Math.abs(intercept) + climb) + errorOfLine(entry),
                Entries.PIECE_END);
        Entries.put(entry, Entries.AGE, endAge);
        long[] page = pageOf(size);
        System.arraycopy(entry, 0, page, offsetOf(size), interceptSlot);
        Entries.put(page, offsetOf(size) + interceptSlot, intercept);
        Entries.put(page, offsetOf(size) + slopeSlot, slope);
        if (slopes != null) {
            slopes.set(size, slope);
        }
        siftUp(size, size++);
    }

    /** The error of a rank that time has set says nothing of where its line ends. */
    private static double errorOfLine(long[] entry) {
        return Entries.has(entry, 0, Entries.TIMED) ? 0 : Entries.error(entry, 0);
    }

    private void grow() {
        try {
            if (size == heap.length) {
                heap = Arrays.copyOf(heap, (1 << PAGE_BITS) + size + size / 2);
                heapIndex = Arrays.copyOf(heapIndex, heap.length);
                pages = Arrays.copyOf(pages, (heap.length >>> PAGE_BITS) + 1);
            }
            if (pages[size >>> PAGE_BITS] == null) {
                Headroom.checkAt(size >>> PAGE_BITS);
                pages[size >>> PAGE_BITS] = new long[width << PAGE_BITS];
            }
        } catch (OutOfMemoryError full) {
            pages = new long[0][];
            throw RunFaults.outOfMemory();
        }
    }

    /** The place of the member whose piece ends at the lowest rank. */
    int firstToEnd() {
        return heap[0];
    }

    /** A copy of that member. */
    long[] firstEnd() {
        System.arraycopy(pageOf(heap[0]), offsetOf(heap[0]), firstEnd, 0, width);
        return firstEnd;
    }

    /** The place of a member with the least slope, from {@code first} on. */
    int slowestFrom(int first) {
        return slopes == null ? size - 1 : slopes.placeOfLeast(first, size);
    }

    int jobAt(int place) {
        return Entries.job(pageOf(place), offsetOf(place));
    }

    double interceptAt(int place) {
        return Entries.get(pageOf(place), offsetOf(place) + interceptSlot);
    }

    double slopeAt(int place) {
        return Entries.get(pageOf(place), offsetOf(place) + slopeSlot);
    }

    /** Moves a member of the top group into {@code target}. The last member takes its place. */
    void removeInto(int place, long[] target) {
        System.arraycopy(pageOf(place), offsetOf(place), target, 0, interceptSlot);
        size--;
        removeFromHeap(heapIndex[place]);
        if (place < size) {
            System.arraycopy(pageOf(size), offsetOf(size), pageOf(place), offsetOf(place), width);
            put(heapIndex[size], place);
            if (slopes != null) {
                slopes.set(place, slopeAt(place));
            }
        }
    }

    private void removeFromHeap(int from) {
        if (from == size) {
            return;
        }
        int index = from;
        for (int child = 2 * index + 1; child < size; child = 2 * index + 1) {
            child += child + 1 < size && precedes(heap[child + 1], heap[child]) ? 1 : 0;
            put(index, heap[child]);
            index = child;
        }
        siftUp(index, heap[size]);
    }

    private void siftUp(int from, int place) {
        int index = from;
        while (index > 0 && precedes(place, heap[(index - 1) / 2])) {
            put(index, heap[(index - 1) / 2]);
            index = (index - 1) / 2;
        }
        put(index, place);
    }

    private void put(int index, int place) {
        heap[index] = place;
        heapIndex[place] = index;
    }

    private boolean precedes(int place, int other) {
        return entries.precedes(pageOf(place), offsetOf(place), pageOf(other), offsetOf(other));
    }

    private long[] pageOf(int place) {
        return pages[place >>> PAGE_BITS];
    }

    private int offsetOf(int place) {
        return (place & IN_PAGE) * width;
    }
}
