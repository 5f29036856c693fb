package org.flowtime.model;

import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** An instance's jobs from earlier to later: by release, then by place in the input. */
public final class ReleaseOrder {
    private static final ReleaseOrder AS_GIVEN = new ReleaseOrder(null);

    /** A library sort cannot be cancelled, and takes a few milliseconds for this many keys. */
    private static final int MOST_SORTED_AT_ONCE = 1 << 16;

    private final int @Nullable [] positions;

    private ReleaseOrder(int @Nullable [] positions) {
        this.positions = positions;
    }

    public static ReleaseOrder of(Column releases) {
        for (int index = 1; index < releases.length(); index++) {
            if (releases.difference(index, index - 1) < 0) {
                int[] positions = roughOrder(releases);
                mergeSort(releases, positions, new int[positions.length / 2 + 1], 0, positions.length);
                return new ReleaseOrder(positions);
            }
        }
        return AS_GIVEN;
    }

    /** Whether the input was in this order already. */
    public boolean isInputOrder() {
        return positions == null;
    }

    /** The place in the input of the job that has {@code rank} earlier ones. */
    public int position(int rank) {
        return positions == null ? rank : positions[rank];
    }

    /** The inverse of {@link #position}. */
    public IntUnaryOperator ranks() {
        if (positions == null) {
            return position -> position;
        }
        int[] ranks = new int[positions.length];
        for (int rank = 0; rank < ranks.length; rank++) {
            ranks[positions[rank]] = rank;
        }
        return position -> ranks[position];
    }

    /** Sorts by the leading bits as primitives, which leaves the exact sort, with its cache misses, little to do. */
    private static int[] roughOrder(Column releases) {
        int first = releases.indexOfMin();
        long mask = Long.highestOneBit(releases.length()) * 2 - 1;
        long[] packed = new long[releases.length()];
        for (int index = 0; index < packed.length; index++) {
            Cancellation.checkAt(index);
            packed[index] = (Double.doubleToRawLongBits(releases.difference(index, first) + 0.0) & ~mask) | index;
        }
        sortCancellably(packed, 0, packed.length);
        int[] positions = new int[packed.length];
        Arrays.setAll(positions, rank -> (int) (packed[rank] & mask));
        return positions;
    }

    /** A quicksort of distinct keys that are not negative. Each pivot halves their range, so it is at most 63 levels deep. */
    private static void sortCancellably(long[] keys, int from, int to) {
        Cancellation.check();
        if (to - from <= MOST_SORTED_AT_ONCE) {
            Arrays.sort(keys, from, to);
            return;
        }
        LongSummaryStatistics range = Arrays.stream(keys, from, to).summaryStatistics();
        long pivot = (range.getMin() + range.getMax()) >>> 1;
        int firstHigh = from;
        for (int place = from; place < to; place++) {
            long key = keys[place];
            keys[place] = keys[firstHigh];
            keys[firstHigh] = key;
            firstHigh += key <= pivot ? 1 : 0;
        }
        sortCancellably(keys, from, firstHigh);
        sortCancellably(keys, firstHigh, to);
    }

    private static void mergeSort(Column releases, int[] positions, int[] spare, int from, int to) {
        if (to - from < 2) {
            Cancellation.checkAt(from);
            return;
        }
        int middle = (from + to) >>> 1;
        mergeSort(releases, positions, spare, from, middle);
        mergeSort(releases, positions, spare, middle, to);
        if (isEarlier(releases, positions[middle - 1], positions[middle])) {
            return;
        }
        System.arraycopy(positions, from, spare, 0, middle - from);
        int left = 0;
        int right = middle;
        for (int target = from; left < middle - from; target++) {
            Cancellation.checkAt(target);
            boolean takeLeft = right == to || isEarlier(releases, spare[left], positions[right]);
            positions[target] = takeLeft ? spare[left++] : positions[right++];
        }
    }

    private static boolean isEarlier(Column releases, int first, int second) {
        double difference = releases.difference(first, second);
        return difference < 0 || (difference == 0 && first < second);
    }
}
