package org.flowtime.policy.internal.queue;

/** Numbered first-in, first-out queues of jobs. A job waits in one queue at most. */
public final class FifoQueues {
    /** More than there are powers of two among the doubles. */
    public static final int COUNT = 2200;

    private final int[] first = new int[COUNT];
    private final int[] last = new int[COUNT];
    private final int[] next;
    private final long[] occupied = new long[COUNT / Long.SIZE + 1];
    private int lowest = COUNT;
    private int size;

    public FifoQueues(int jobCount) {
        next = new int[jobCount];
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public int size() {
        return size;
    }

    /** The lowest line with a job, or {@link #COUNT}. */
    public int lowest() {
        return lowest;
    }

    /** The lowest line from {@code line} on that has a job, or {@link #COUNT}. */
    public int lowestFrom(int line) {
        int word = line / Long.SIZE;
        long bits = occupied[word] & (-1L << line);
        while (bits == 0 && size > 0 && ++word < occupied.length) {
            bits = occupied[word];
        }
        return bits == 0 ? COUNT : word * Long.SIZE + Long.numberOfTrailingZeros(bits);
    }

    public int firstOfLowest() {
        return first[lowest];
    }

    public void append(int line, int job) {
        if ((occupied[line / Long.SIZE] & (1L << line)) == 0) {
            occupied[line / Long.SIZE] |= 1L << line;
            first[line] = job;
            lowest = Math.min(lowest, line);
        } else {
            next[last[line]] = job;
        }
        last[line] = job;
        size++;
    }

    public int takeFirstOfLowest() {
        int job = first[lowest];
        size--;
        if (job == last[lowest]) {
            occupied[lowest / Long.SIZE] &= ~(1L << lowest);
            lowest = lowestFrom(lowest);
        } else {
            first[lowest] = next[job];
        }
        return job;
    }
}
