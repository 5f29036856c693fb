package org.flowtime.policy.internal.rank.fast;

import java.util.Arrays;

/** The members of all groups on one machine, for writing down a schedule. Each group's are a stretch of one list. */
final class Members {
    private final int[] placeOf;
    private int[] jobs = new int[64];
    private double[] weights = new double[64];
    private int size;

    Members(int jobCount) {
        placeOf = new int[jobCount];
    }

    /** To the top group. */
    void add(int job, double weight) {
        if (size == jobs.length) {
            jobs = Arrays.copyOf(jobs, size + size / 2);
            weights = Arrays.copyOf(weights, jobs.length);
        }
        put(size++, job, weight);
    }

    /** From the top group, whose stretch is the last. */
    void remove(int job) {
        size--;
        put(placeOf[job], jobs[size], weights[size]);
    }

    private void put(int place, int job, double weight) {
        jobs[place] = job;
        weights[place] = weight;
        placeOf[job] = place;
    }

    int[] last(int count) {
        return Arrays.copyOfRange(jobs, size - count, size);
    }

    double weightOf(int job) {
        return weights[placeOf[job]];
    }
}
