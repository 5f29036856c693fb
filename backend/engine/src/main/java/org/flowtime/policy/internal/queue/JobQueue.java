package org.flowtime.policy.internal.queue;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * A priority queue of jobs by a finite key, and among equal keys by job. A stable queue is nearly always short, so
 * the least entries are kept in a small sorted array, and only the overflow goes to a {@link JobPile}.
 */
public final class JobQueue {
    private static final int FRONT = 128;
    private static final int MOST_REFILLED = 16;

    /** In falling order. Slot 0 holds infinity, which ends every search and is the key of the empty queue. */
    private final double[] keys = new double[FRONT + 1];

    private final int[] jobs = new int[FRONT + 1];
    private final JobPile overflow;
    private final IntConsumer comingUp;
    private int top;

    /** For a queue that stays short. */
    public JobQueue() {
        this(0, job -> {});
    }

    /**
     * For a queue that may hold a whole instance.
     *
     * @param comingUp is told of the jobs that come back from the overflow, and so will soon be the least
     */
    public JobQueue(int jobCount, IntConsumer comingUp) {
        this.overflow = new JobPile(jobCount);
        this.comingUp = comingUp;
        keys[0] = Double.POSITIVE_INFINITY;
        jobs[0] = Integer.MAX_VALUE;
    }

    public static boolean precedes(double key, int job, double otherKey, int otherJob) {
        return key < otherKey || (key == otherKey && job < otherJob);
    }

    public boolean isEmpty() {
        return top == 0;
    }

    public int size() {
        return top + overflow.size();
    }

    /** The least key, or infinity. */
    public double minKey() {
        return keys[top];
    }

    public int minJob() {
        return jobs[top];
    }

    /** The key after the least, or infinity. */
    public double runnerUpKey() {
        return keys[runnerUp()];
    }

    /** Only where there are two jobs. */
    public int runnerUpJob() {
        return jobs[runnerUp()];
    }

    private int runnerUp() {
        if (top == 1 && overflow.size() > 0) {
            refill();
        }
        return Math.max(0, top - 1);
    }

    public void push(double key, int job) {
        if (top == FRONT) {
            spillLargerHalf();
        }
        if (overflow.size() > 0 && precedes(keys[1], jobs[1], key, job)) {
            overflow.push(key, job);
        } else {
            insert(key, job);
        }
    }

    private void insert(double key, int job) {
        int slot = top++;
        for (; keys[slot] < key; slot--) {
            moveUp(slot);
        }
        for (; keys[slot] == key && jobs[slot] < job; slot--) {
            moveUp(slot);
        }
        keys[slot + 1] = key;
        jobs[slot + 1] = job;
    }

    private void moveUp(int slot) {
        keys[slot + 1] = keys[slot];
        jobs[slot + 1] = jobs[slot];
    }

    private void spillLargerHalf() {
        top = FRONT / 2;
        for (int slot = 1; slot <= top; slot++) {
            overflow.push(keys[slot], jobs[slot]);
        }
        System.arraycopy(keys, top + 1, keys, 1, top);
        System.arraycopy(jobs, top + 1, jobs, 1, top);
    }

    public void pop() {
        if (--top == 0 && overflow.size() > 0) {
            refill();
        }
    }

    private void refill() {
        int count = overflow.gatherLeast(MOST_REFILLED);
        overflow.forLast(count, comingUp);
        for (; count > 0; count--) {
            insert(overflow.lastKey(), overflow.lastJob());
            overflow.removeLast();
        }
    }

    /** Gives the least entry a key that is no larger, or removes it if that is 0. */
    public void lowerMinOrPop(double key) {
        if (key == 0) {
            pop();
        } else {
            keys[top] = key;
        }
    }

    public int[] allJobs() {
        return IntStream.concat(Arrays.stream(jobs, 1, top + 1), overflow.allJobs())
                .toArray();
    }
}
