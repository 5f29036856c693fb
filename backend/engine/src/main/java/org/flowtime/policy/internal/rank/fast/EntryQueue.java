package org.flowtime.policy.internal.rank.fast;

/**
 * A priority queue of {@link Entries}. A stable queue is nearly always short, so the least entries lie in a small sorted
 * array, and only the overflow goes to {@link SortedRuns}.
 */
final class EntryQueue {
    private static final int FRONT = 64;
    private static final int LINEAR_STEPS = 4;

    /** The least entry, unless the queue is empty. Whoever raises it calls {@link #reorderLeast}. */
    final long[] least;

    private final Entries entries;
    private final int width;
    private final long[] spare;
    private final SortedRuns overflow;

    /** In falling order. The last one, at {@link #top}, comes next after the least. */
    private final long[] front;

    private int top;
    private boolean empty = true;

    EntryQueue(Entries entries, int width) {
        this.entries = entries;
        this.width = width;
        least = new long[width];
        spare = new long[width];
        front = new long[FRONT * width];
        overflow = new SortedRuns(entries, width);
        top = -width;
    }

    boolean isEmpty() {
        return empty;
    }

    void push(long[] entry) {
        if (!empty) {
            if (!entries.precedes(entry, 0, least, 0)) {
                insert(entry);
                return;
            }
            growFront();
            Entries.copy(least, 0, front, top, width);
        }
        empty = false;
        Entries.copy(entry, 0, least, 0, width);
    }

    void popInto(long[] target) {
        Entries.copy(least, 0, target, 0, width);
        pop();
    }

    void pop() {
        if (top < 0) {
            empty = true;
            return;
        }
        Entries.copy(front, top, least, 0, width);
        top -= width;
        if (!overflow.isEmpty() && (top < 0 || overflow.leastPrecedes(front, top))) {
            top += width;
            overflow.popInto(front, top);
        }
    }

    void reorderLeast() {
        if (top >= 0 && entries.precedes(front, top, least, 0)) {
            popInto(spare);
            insert(spare);
        }
    }

    /** Most entries belong among the first few. The others are placed by binary search. */
    private void insert(long[] entry) {
        growFront();
        int at = top;
        for (; at > 0 && entries.precedes(front, at - width, entry, 0); at -= width) {
            if (at == top - LINEAR_STEPS * width) {
                at = makeRoomBelow(at, entry);
                break;
            }
            Entries.copy(front, at - width, front, at, width);
        }
        Entries.copy(entry, 0, front, at, width);
    }

    /** Moves the gap down to where the entry belongs, and returns it. */
    private int makeRoomBelow(int gap, long[] entry) {
        int low = 0;
        for (int high = gap / width - 1; low < high; ) {
            int middle = (low + high) / 2;
            if (entries.precedes(front, middle * width, entry, 0)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        System.arraycopy(front, low * width, front, (low + 1) * width, gap - low * width);
        return low * width;
    }

    private void growFront() {
        top += width;
        if (top == front.length) {
            top /= 2;
            overflow.addFalling(front, top);
            System.arraycopy(front, top, front, 0, top);
        }
    }
}
