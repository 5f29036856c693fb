package org.flowtime.policy.internal.parallel;

/** A heap of seats from which any can be removed. A key is the sum of two doubles; among equal keys the lower tie goes first. */
public final class SeatHeap {
    private final double[] keyAt;
    private final int[] seatAt;
    private final double[] restOf;
    private final int[] tieOf;
    private final int[] placeOf;
    private int size;

    public SeatHeap(int seats) {
        keyAt = new double[seats + 1];
        seatAt = new int[seats + 1];
        restOf = new double[seats];
        tieOf = new int[seats];
        placeOf = new int[seats];
    }

    public int size() {
        return size;
    }

    /** The seats in no order but that the least is at place 0. */
    public int seatAt(int place) {
        return seatAt[place];
    }

    public double keyOf(int seat) {
        return keyAt[placeOf[seat]];
    }

    public double restOf(int seat) {
        return restOf[seat];
    }

    /** {@code rest} is less than the last digit of {@code key}. */
    public void add(int seat, double key, double rest, int tie) {
        restOf[seat] = rest;
        tieOf[seat] = tie;
        siftUp(size++, key, seat);
    }

    /** The gap walks down to a leaf first, where the last entry mostly belongs. */
    public void remove(int seat) {
        int place = placeOf[seat];
        if (place == --size) {
            return;
        }
        for (int child = 2 * place + 1; child < size; child = 2 * place + 1) {
            child += child + 1 < size && precedes(keyAt[child + 1], seatAt[child + 1], child) ? 1 : 0;
            put(place, keyAt[child], seatAt[child]);
            place = child;
        }
        siftUp(place, keyAt[size], seatAt[size]);
    }

    private void siftUp(int from, double key, int seat) {
        int place = from;
        while (place > 0 && precedes(key, seat, (place - 1) / 2)) {
            int parent = (place - 1) / 2;
            put(place, keyAt[parent], seatAt[parent]);
            place = parent;
        }
        put(place, key, seat);
    }

    private void put(int place, double key, int seat) {
        keyAt[place] = key;
        seatAt[place] = seat;
        placeOf[seat] = place;
    }

    private boolean precedes(double key, int seat, int place) {
        if (key != keyAt[place]) {
            return key < keyAt[place];
        }
        int other = seatAt[place];
        return restOf[seat] != restOf[other] ? restOf[seat] < restOf[other] : tieOf[seat] < tieOf[other];
    }
}
