package org.flowtime.fast;

/** The total flow time of a run, summed without losing digits. */
final class Tally {
    /** Of the completed jobs' numbers: with their count, a cheap check that each job completes once. */
    private long sumOfJobs;

    private double total;
    private double lostFromTotal;

    void clear() {
        sumOfJobs = 0;
        total = 0;
        lostFromTotal = 0;
    }

    void add(int job, double flowTime) {
        sumOfJobs += job;
        double sum = total + flowTime;
        lostFromTotal += flowTime - (sum - total);
        total = sum;
    }

    void checkEachOnce(int completed, int jobCount) {
        if (completed != jobCount || sumOfJobs != (long) completed * (completed - 1) / 2) {
            throw new IllegalStateException("The kernel did not complete each job exactly once");
        }
    }

    double total() {
        return total + lostFromTotal;
    }
}
