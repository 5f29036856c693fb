package org.flowtime.policy.internal.queue;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * A large backlog, by key and then by job, that is sorted only as far as it is asked for: a quickheap (Navarro and Paredes).
 * The array is cut into unsorted segments, each lower than the one before and about half as long. Its passes are sequential,
 * where a heap would miss the cache at every level.
 */
final class JobPile {
    private static final int MOST_CUTS = 96;

    /** The doubles, as longs of the same order. */
    private long[] keys = {};

    private int[] jobs = {};
    private int size;

    /** What lies from a cut's start on is no higher than its key and job, and all before it no lower. */
    private final int[] starts = new int[MOST_CUTS];

    private final long[] cutKeys = new long[MOST_CUTS];
    private final int[] cutJobs = new int[MOST_CUTS];
    private int cuts;

    /** For pivots. They bear on the time alone. */
    private long random = 1;

    private final int jobCount;

    JobPile(int jobCount) {
        this.jobCount = jobCount;
    }

    int size() {
        return size;
    }

    /** Each segment that is lower than the job moves up by one place. */
    void push(double key, int job) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, Growth.after(size, jobCount));
            jobs = Arrays.copyOf(jobs, keys.length);
        }
        long bits = flipIfNegative(Double.doubleToRawLongBits(key + 0.0));
        int hole = size++;
        for (int cut = cuts - 1; cut >= 0 && below(cutKeys[cut], cutJobs[cut], bits, job) != 0; cut--) {
            int first = starts[cut]++;
            keys[hole] = keys[first];
            jobs[hole] = jobs[first];
            hole = first;
        }
        keys[hole] = bits;
        jobs[hole] = job;
    }

    /** 1 or 0, without a branch. */
    private static int below(long key, long job, long otherKey, long otherJob) {
        long difference = key - otherKey + ((job - otherJob) >> 63);
        // Between keys of unlike signs the difference can overflow, and the first key's sign decides.
        return (int) ((difference ^ ((key ^ otherKey) & (difference ^ key))) >>> 63);
    }

    private static long flipIfNegative(long bits) {
        return bits ^ (bits >> 63 >>> 1);
    }

    /** Brings some of the least entries to the end, in no order, and returns how many: at least 1 and at most {@code most}. */
    int gatherLeast(int most) {
        int from = size;
        while (from > 0) {
            int start = cuts == 0 ? 0 : starts[cuts - 1];
            if (size - start <= most) {
                from = start;
                cuts = Math.max(0, cuts - 1);
            } else if (from < size) {
                break;
            } else {
                cut(start);
            }
        }
        return size - from;
    }

    void forLast(int count, IntConsumer action) {
        for (int place = size - count; place < size; place++) {
            action.accept(jobs[place]);
        }
    }

    double lastKey() {
        return Double.longBitsToDouble(flipIfNegative(keys[size - 1]));
    }

    int lastJob() {
        return jobs[size - 1];
    }

    /** Only for an entry that has been {@link #gatherLeast gathered}, all of which must go before the next push. */
    void removeLast() {
        size--;
    }

    /** Splits the last segment. Entries that equal the pivot go to either side in turn. */
    private void cut(int start) {
        if (cuts == MOST_CUTS) {
            forgetCloseCuts();
        }
        int pivot = median(anyPlace(start), anyPlace(start), anyPlace(start));
        long pivotKey = keys[pivot];
        int pivotJob = jobs[pivot];
        long[] ownKeys = keys;
        int[] ownJobs = jobs;
        int firstLow = start;
        for (int place = start, end = size; place < end; place++) {
            long key = ownKeys[place];
            int job = ownJobs[place];
            ownKeys[place] = ownKeys[firstLow];
            ownJobs[place] = ownJobs[firstLow];
            ownKeys[firstLow] = key;
            ownJobs[firstLow] = job;
            firstLow += below(pivotKey, pivotJob, key, (long) job + (place & 1));
        }
        starts[cuts] = firstLow;
        cutKeys[cuts] = pivotKey;
        cutJobs[cuts++] = pivotJob;
    }

    /** Keeps the last cut, and those with twice as much behind them as the next that is kept. */
    private void forgetCloseCuts() {
        int kept = cuts - 1;
        for (int cut = cuts - 2; cut >= 0; cut--) {
            if (size - starts[cut] > 2L * (size - starts[kept])) {
                kept--;
                starts[kept] = starts[cut];
                cutKeys[kept] = cutKeys[cut];
                cutJobs[kept] = cutJobs[cut];
            }
        }
        cuts -= kept;
        System.arraycopy(starts, kept, starts, 0, cuts);
        System.arraycopy(cutKeys, kept, cutKeys, 0, cuts);
        System.arraycopy(cutJobs, kept, cutJobs, 0, cuts);
    }

    private int anyPlace(int start) {
        random = random * 6364136223846793005L + 1442695040888963407L;
        return start + (int) (((random >>> 32) * (size - start)) >>> 32);
    }

    private int median(int first, int second, int third) {
        int rises = below(keys[first], jobs[first], keys[second], jobs[second]);
        if (rises == below(keys[second], jobs[second], keys[third], jobs[third])) {
            return second;
        }
        return rises == below(keys[first], jobs[first], keys[third], jobs[third]) ? third : first;
    }

    IntStream allJobs() {
        return Arrays.stream(jobs, 0, size);
    }
}
