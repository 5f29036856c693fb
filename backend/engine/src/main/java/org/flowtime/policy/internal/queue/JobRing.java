package org.flowtime.policy.internal.queue;

import java.util.Arrays;

/** A first-in, first-out queue of jobs, each with a number. */
public final class JobRing {
    private int[] jobs = new int[64];
    private double[] values = new double[64];
    private int first;
    private int size;

    public int size() {
        return size;
    }

    /** {@code index} counts from the first. */
    public int jobAt(int index) {
        return jobs[placeOf(index)];
    }

    public double valueAt(int index) {
        return values[placeOf(index)];
    }

    public void addToAll(double amount) {
        for (int index = 0; index < size; index++) {
            values[placeOf(index)] += amount;
        }
    }

    private int placeOf(int index) {
        return first + index - (first + index < jobs.length ? 0 : jobs.length);
    }

    public void add(int job, double value) {
        if (size == jobs.length) {
            grow();
        }
        int place = placeOf(size++);
        jobs[place] = job;
        values[place] = value;
    }

    /** The part from the first job on moves to the new end. */
    private void grow() {
        int added = size / 2;
        jobs = Arrays.copyOf(jobs, size + added);
        values = Arrays.copyOf(values, jobs.length);
        System.arraycopy(jobs, first, jobs, first + added, size - first);
        System.arraycopy(values, first, values, first + added, size - first);
        first += added;
    }

    public void removeFirst() {
        first = first + 1 == jobs.length ? 0 : first + 1;
        size--;
    }
}
