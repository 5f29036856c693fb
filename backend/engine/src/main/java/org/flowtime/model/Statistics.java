package org.flowtime.model;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.IntToDoubleFunction;
import org.flowtime.model.internal.Internal;
import org.flowtime.model.internal.number.Sum;

/** The mean and the nearest-rank percentiles of values that are not negative. */
public record Statistics(double mean, double p50, double p95, double p99, double max) {
    private static final int SORT_UP_TO = 4096;
    private static final int BUCKET_SHIFT = 47;

    /** In place of the bucket of a percentile that is 0. */
    private static final int ZERO = -1;

    /** Takes linear time on most inputs, and copies only the values that lie near a percentile. */
    public static Statistics of(int count, IntToDoubleFunction values) {
        if (count < 1) {
            throw new InvalidInputException("count", "Statistics need at least one value.");
        }
        boolean few = count <= SORT_UP_TO;
        int shift = few ? Long.SIZE - 1 : BUCKET_SHIFT;
        int[] bucketSizes = new int[1 << (Long.SIZE - 1 - shift)];
        Sum sum = new Sum();
        double max = 0;
        int zeros = 0;
        for (int index = 0; index < count; index++) {
            double value = values.applyAsDouble(index);
            bucketSizes[bucket(value, shift)]++;
            sum.add(value);
            max = value > max ? value : max;
            zeros += value == 0 ? 1 : 0;
        }
        Percentile p50 = new Percentile(50, count, bucketSizes);
        Percentile p95 = new Percentile(95, count, bucketSizes);
        Percentile p99 = new Percentile(99, count, bucketSizes);
        double[][] kept = new double[bucketSizes.length][];
        for (Percentile percentile : List.of(p50, p95, p99)) {
            // Most jobs may not wait at all, and their zeros need no copy.
            percentile.bucket = percentile.bucket == 0 && percentile.rankInBucket < zeros ? ZERO : percentile.bucket;
            if (percentile.bucket != ZERO && kept[percentile.bucket] == null) {
                kept[percentile.bucket] = new double[bucketSizes[percentile.bucket]];
            }
        }
        for (int index = 0; p99.bucket != ZERO && index < count; index++) {
            double value = values.applyAsDouble(index);
            int bucket = bucket(value, shift);
            if (bucket == p50.bucket || bucket == p95.bucket || bucket == p99.bucket) {
                kept[bucket][--bucketSizes[bucket]] = value;
            }
        }
        return new Statistics(sum.total() / count, p50.among(kept), p95.among(kept), p99.among(kept), max);
    }

    /** The {@link #p99} alone of an array's values from {@code first} on, which is much quicker. */
    @Internal
    public static double p99Of(double[] values, int first) {
        int shift = values.length - first <= SORT_UP_TO ? Long.SIZE - 1 : BUCKET_SHIFT;
        int[] bucketSizes = new int[1 << (Long.SIZE - 1 - shift)];
        for (int index = first; index < values.length; index++) {
            bucketSizes[bucket(values[index], shift)]++;
        }
        Percentile p99 = new Percentile(99, values.length - first, bucketSizes);
        double[] near = new double[bucketSizes[p99.bucket]];
        for (int index = first, kept = 0; kept < near.length; index++) {
            if (bucket(values[index], shift) == p99.bucket) {
                near[kept++] = values[index];
            }
        }
        return select(near, p99.rankInBucket);
    }

    /** Quickselect, since a policy under which all jobs finish together puts millions of values into one bucket. */
    private static double select(double[] values, int rank) {
        int first = 0;
        int last = values.length - 1;
        while (last - first > SORT_UP_TO) {
            Cancellation.check();
            double pivot = values[ThreadLocalRandom.current().nextInt(first, last + 1)];
            int left = first;
            int right = last;
            while (left <= right) {
                while (values[left] < pivot) {
                    left++;
                }
                while (values[right] > pivot) {
                    right--;
                }
                if (left <= right) {
                    double swapped = values[left];
                    values[left++] = values[right];
                    values[right--] = swapped;
                }
            }
            if (rank <= right) {
                last = right;
            } else if (rank >= left) {
                first = left;
            } else {
                return values[rank];
            }
        }
        Arrays.sort(values, first, last + 1);
        return values[rank];
    }

    /** The leading bits of a positive double rise with its value. */
    private static int bucket(double value, int shift) {
        return (int) ((Double.doubleToRawLongBits(value) & Long.MAX_VALUE) >>> shift);
    }

    private static final class Percentile {
        int bucket;
        private int rankInBucket;

        Percentile(int percent, int count, int[] bucketSizes) {
            rankInBucket = (int) (((long) percent * count + 99) / 100) - 1;
            while (rankInBucket >= bucketSizes[bucket]) {
                rankInBucket -= bucketSizes[bucket++];
            }
        }

        double among(double[][] kept) {
            return bucket == ZERO ? 0 : select(kept[bucket], rankInBucket);
        }
    }
}
