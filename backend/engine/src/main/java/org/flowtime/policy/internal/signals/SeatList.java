package org.flowtime.policy.internal.signals;

/** Some of the seats, as a doubly linked list. Any seat can be removed in constant time. */
final class SeatList {
    /** The sentinel, which comes before the first seat and after the last. */
    private final int end;

    private final int[] next;
    private final int[] previous;

    SeatList(int seats) {
        end = seats;
        next = new int[seats + 1];
        previous = new int[seats + 1];
        link(end, end);
    }

    boolean isEmpty() {
        return next[end] == end;
    }

    int last() {
        return previous[end];
    }

    void addFirst(int seat) {
        link(seat, next[end]);
        link(end, seat);
    }

    void addLast(int seat) {
        link(previous[end], seat);
        link(seat, end);
    }

    void remove(int seat) {
        link(previous[seat], next[seat]);
    }

    private void link(int first, int second) {
        next[first] = second;
        previous[second] = first;
    }
}
