package org.flowtime.policy.internal.parallel;

/**
 * Some of the seats, in the order of a key that is not negative. A key is the sum of two doubles, and among equal keys the
 * lower tie goes first. It is a tree of winners with a leaf for each seat, in which a change takes the same steps every time,
 * so that the processor has no branch to guess.
 */
public final class SeatOrder {
    private static final long INFINITE = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);

    private final boolean reversed;
    private final int leaves;

    /** The bits of a double that is not negative rise with it. An absent seat has a key of its own above them all. */
    private final long[] keys;

    private final int[] winners;
    private final double[] rests;
    private final int[] ties;

    /** With {@code reversed}, the greatest key and the highest tie go first. */
    public SeatOrder(int seats, boolean reversed) {
        this.reversed = reversed;
        leaves = Math.max(1, 2 * Integer.highestOneBit(seats - 1));
        keys = new long[2 * leaves];
        winners = new int[2 * leaves];
        rests = new double[leaves];
        ties = new int[leaves];
        for (int node = 2 * leaves - 1; node > 0; node--) {
            winners[node] = node < leaves ? winners[2 * node] : node - leaves;
            keys[node] = absent(winners[node]);
        }
    }

    private static long absent(int seat) {
        return INFINITE + 1 + seat;
    }

    public boolean isEmpty() {
        return keys[1] > INFINITE;
    }

    public boolean contains(int seat) {
        return keys[leaves + seat] <= INFINITE;
    }

    public int first() {
        return winners[1];
    }

    /** Adds a seat, or gives it another key. {@code rest} is less than the last digit of {@code key}. */
    public void put(int seat, double key, double rest, int tie) {
        rests[seat] = rest;
        ties[seat] = tie;
        long bits = Double.doubleToRawLongBits(key) & Long.MAX_VALUE;
        climb(seat, reversed ? INFINITE - bits : bits);
    }

    public void remove(int seat) {
        climb(seat, absent(seat));
    }

    private void climb(int seat, long ownKey) {
        long key = ownKey;
        int winner = seat;
        int node = leaves + seat;
        keys[node] = key;
        while (node > 1) {
            long lead = keys[node ^ 1] - key;
            int rival = winners[node ^ 1];
            long loses = lead == 0 ? (precedes(rival, winner) ? -1 : 0) : lead >> 63;
            key += lead & loses;
            winner ^= (winner ^ rival) & (int) loses;
            node >>= 1;
            keys[node] = key;
            winners[node] = winner;
        }
    }

    private boolean precedes(int seat, int other) {
        return reversed != (rests[seat] != rests[other] ? rests[seat] < rests[other] : ties[seat] < ties[other]);
    }
}
