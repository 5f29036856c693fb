package org.flowtime.policy.internal.queue;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A heap of jobs by key, and among equal keys by job. Each node has four children, which share a cache line. */
public final class JobHeap {
    private static final int CHILDREN = 4;

    private double[] keys = {};
    private int[] jobs = {};
    private int size;

    public static boolean precedes(double key, int job, double otherKey, int otherJob) {
        return key < otherKey || (key == otherKey && job < otherJob);
    }

    public int size() {
        return size;
    }

    public double minKey() {
        return keys[0];
    }

    public int minJob() {
        return jobs[0];
    }

    public void push(double key, int job) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, Math.max(256, size + size / 2));
            jobs = Arrays.copyOf(jobs, keys.length);
        }
        siftUp(size++, key, job);
    }

    private void siftUp(int from, double key, int job) {
        int slot = from;
        while (slot > 0) {
            int parent = (slot - 1) / CHILDREN;
            if (!precedes(key, job, keys[parent], jobs[parent])) {
                break;
            }
            keys[slot] = keys[parent];
            jobs[slot] = jobs[parent];
            slot = parent;
        }
        keys[slot] = key;
        jobs[slot] = job;
    }

    /** Walks the gap down to a leaf before filling it, as the last entry nearly always belongs there. */
    public void pop() {
        size--;
        int slot = 0;
        for (int first = 1; first < size; first = CHILDREN * slot + 1) {
            int least = first;
            for (int child = first + 1; child < Math.min(first + CHILDREN, size); child++) {
                least = precedes(keys[child], jobs[child], keys[least], jobs[least]) ? child : least;
            }
            keys[slot] = keys[least];
            jobs[slot] = jobs[least];
            slot = least;
        }
        siftUp(slot, keys[size], jobs[size]);
    }

    public IntStream allJobs() {
        return Arrays.stream(jobs, 0, size);
    }
}
