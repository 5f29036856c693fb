package org.flowtime.queueing.internal.soap;

import java.util.Arrays;

/** An indirect sort, which the JDK lacks for primitives. */
final class RadixSort {
    private static final int BITS = 11;
    private static final int MASK = (1 << BITS) - 1;

    private RadixSort() {}

    /** A key that sorts as the value does. */
    static long keyOf(double value) {
        long bits = Double.doubleToRawLongBits(value + 0.0);
        return bits < 0 ? ~bits : bits ^ Long.MIN_VALUE;
    }

    /** The indexes of the keys, in their rising order as unsigned numbers. */
    static int[] order(long[] keys) {
        int[] order = new int[keys.length];
        int[] spare = new int[keys.length];
        Arrays.setAll(order, index -> index);
        long varying = 0;
        for (long key : keys) {
            varying |= key ^ keys[0];
        }
        for (int shift = 0; shift < Long.SIZE; shift += BITS) {
            if ((varying >>> shift & MASK) == 0) {
                continue;
            }
            int[] starts = new int[MASK + 2];
            for (long key : keys) {
                starts[(int) (key >>> shift & MASK) + 1]++;
            }
            for (int digit = 0; digit <= MASK; digit++) {
                starts[digit + 1] += starts[digit];
            }
            for (int index : order) {
                spare[starts[(int) (keys[index] >>> shift & MASK)]++] = index;
            }
            int[] sorted = spare;
            spare = order;
            order = sorted;
        }
        return order;
    }
}
