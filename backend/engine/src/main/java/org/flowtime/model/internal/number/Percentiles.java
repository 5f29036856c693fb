package org.flowtime.model.internal.number;

import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;
import org.flowtime.model.Cancellation;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Statistics;
import org.jspecify.annotations.Nullable;

/**
 * Selects nearest-rank percentiles of values that are not negative, in two passes and in linear time on most inputs. The first
 * pass counts the values in buckets, and the second copies only the buckets that hold a percentile.
 */
public final class Percentiles {
    public static final int MEAN_ONLY = 101;

    private static final int SORT_UP_TO = 4096;
    private static final int BUCKET_SHIFT = 47;

    /** In place of the bucket of a percentile that is 0 or is not sought. */
    private static final int NONE = -1;

    private final int count;
    private final int shift;
    private final int[] bucketSizes;
    private long maxBits;
    private int zeros;

    public Percentiles(int count) {
        if (count < 1) {
            throw new InvalidInputException("count", "Statistics need at least one value.");
        }
        this.count = count;
        shift = count <= SORT_UP_TO ? Long.SIZE - 1 : BUCKET_SHIFT;
        bucketSizes = new int[1 << (Long.SIZE - 1 - shift)];
    }

    /** The bits of a positive double rise with its value. */
    private static long bits(double value) {
        return Double.doubleToRawLongBits(value) & Long.MAX_VALUE;
    }

    /** The first pass. It has no branch, as the processor could not guess which jobs wait. */
    public void count(double value) {
        long bits = bits(value);
        bucketSizes[(int) (bits >>> shift)]++;
        maxBits = Math.max(maxBits, bits);
        zeros += (int) ((bits - 1) >>> 63);
    }

    /** Ends the first pass. The percentiles below {@code lowest} are not sought, and come out as NaN. */
    public Selection select(int lowest) {
        return new Selection(lowest);
    }

    /** The second pass. */
    public final class Selection {
        private final Percentile p99;
        private final Percentile p95;
        private final Percentile p50;

        private final double max;

        private Selection(int lowest) {
            max = lowest == MEAN_ONLY ? Double.NaN : Double.longBitsToDouble(maxBits);
            p99 = new Percentile(99, lowest, null);
            p95 = new Percentile(95, lowest, p99);
            p50 = new Percentile(50, lowest, p95);
        }

        public void offer(double value) {
            int bucket = (int) (bits(value) >>> shift);
            if (bucket == p50.bucket || bucket == p95.bucket || bucket == p99.bucket) {
                (bucket == p50.bucket ? p50 : bucket == p95.bucket ? p95 : p99).near[--bucketSizes[bucket]] = value;
            }
        }

        public Statistics withMean(double mean) {
            return new Statistics(mean, p50.value(), p95.value(), p99.value(), max);
        }
    }

    /** Quickselect, since a policy under which all jobs finish together puts millions of values into one bucket. */
    private static double quickselect(double[] values, int rank) {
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

    private final class Percentile {
        final int bucket;

        /** The values of its bucket, which it shares with a higher percentile in the same one. */
        final double[] near;

        private final int rankInBucket;

        private final boolean sought;

        Percentile(int percent, int lowest, @Nullable Percentile higher) {
            sought = percent >= lowest;
            int rank = (int) (((long) percent * count + 99) / 100) - 1;
            // Most jobs may not wait at all, and their zeros need no copy.
            int found = !sought || rank < zeros ? NONE : 0;
            while (found != NONE && rank >= bucketSizes[found]) {
                rank -= bucketSizes[found++];
            }
            bucket = found;
            rankInBucket = rank;
            near = higher != null && higher.bucket == found
                    ? higher.near
                    : new double[found == NONE ? 0 : bucketSizes[found]];
        }

        double value() {
            return bucket != NONE ? quickselect(near, rankInBucket) : sought ? 0 : Double.NaN;
        }
    }
}
