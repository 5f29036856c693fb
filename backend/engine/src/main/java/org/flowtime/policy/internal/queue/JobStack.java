package org.flowtime.policy.internal.queue;

import java.util.Arrays;

/** A stack of jobs, each with a number. */
public final class JobStack {
    private int[] jobs = new int[64];
    private double[] values = new double[64];
    private int size;

    private final int jobCount;

    /** For a stack that stays low. */
    public JobStack() {
        this(0);
    }

    /** For a stack that may hold a whole instance. */
    public JobStack(int jobCount) {
        this.jobCount = jobCount;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public int size() {
        return size;
    }

    public int topJob() {
        return jobs[size - 1];
    }

    public double topValue() {
        return values[size - 1];
    }

    public void push(int job, double value) {
        if (size == jobs.length) {
            jobs = Arrays.copyOf(jobs, Growth.after(size, jobCount));
            values = Arrays.copyOf(values, jobs.length);
        }
        jobs[size] = job;
        values[size++] = value;
    }

    public void setTop(double value) {
        values[size - 1] = value;
    }

    public void pop() {
        size--;
    }

    /** Gives the top job a new number, or removes it if that is 0. */
    public void setTopOrPop(double value) {
        if (value == 0) {
            pop();
        } else {
            setTop(value);
        }
    }

    /** Orders the jobs from this height up, so that the earliest comes off first. */
    public void putEarliestOnTop(int height) {
        if (size - height < 2) {
            return;
        }
        boolean rising = true;
        for (int index = height + 1; index < size; index++) {
            rising &= jobs[index - 1] < jobs[index];
        }
        if (!rising) {
            sortFrom(height);
        }
        for (int low = height, high = size - 1; low < high; low++, high--) {
            int job = jobs[low];
            double value = values[low];
            jobs[low] = jobs[high];
            values[low] = values[high];
            jobs[high] = job;
            values[high] = value;
        }
    }

    private void sortFrom(int height) {
        double[] unsorted = Arrays.copyOfRange(values, height, size);
        long[] order = new long[size - height];
        Arrays.setAll(order, offset -> (long) jobs[height + offset] << 32 | offset);
        Arrays.sort(order);
        for (int offset = 0; offset < order.length; offset++) {
            jobs[height + offset] = (int) (order[offset] >> 32);
            values[height + offset] = unsorted[(int) order[offset]];
        }
    }
}
