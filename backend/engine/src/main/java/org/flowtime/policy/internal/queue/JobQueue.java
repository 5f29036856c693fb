package org.flowtime.policy.internal.queue;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A priority queue of jobs by key, and among equal keys by job. A stable queue is nearly always short, so the least
 * entries are kept in a small sorted array, and only the overflow pays for a {@link JobHeap}.
 */
public final class JobQueue {
    private static final int FRONT = 48;

    /** In falling order. Slot 0 holds infinity, which ends every search and is the key of the empty queue. */
    private final double[] keys = new double[FRONT + 1];

    private final int[] jobs = new int[FRONT + 1];
    private final JobHeap overflow = new JobHeap();
    private int top;

    public JobQueue() {
        keys[0] = Double.POSITIVE_INFINITY;
        jobs[0] = Integer.MAX_VALUE;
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
        return top > 1 ? keys[top - 1] : overflow.size() > 0 ? overflow.minKey() : Double.POSITIVE_INFINITY;
    }

    /** Only where there are two jobs. */
    public int runnerUpJob() {
        return top > 1 ? jobs[top - 1] : overflow.minJob();
    }

    public void push(double key, int job) {
        if (top == FRONT) {
            spillLargerHalf();
        }
        if (overflow.size() > 0 && JobHeap.precedes(keys[1], jobs[1], key, job)) {
            overflow.push(key, job);
            return;
        }
        int slot = top++;
        while (JobHeap.precedes(keys[slot], jobs[slot], key, job)) {
            keys[slot + 1] = keys[slot];
            jobs[slot + 1] = jobs[slot];
            slot--;
        }
        keys[slot + 1] = key;
        jobs[slot + 1] = job;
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
        top = Math.min(FRONT / 4, overflow.size());
        for (int slot = top; slot > 0; slot--) {
            keys[slot] = overflow.minKey();
            jobs[slot] = overflow.minJob();
            overflow.pop();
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
