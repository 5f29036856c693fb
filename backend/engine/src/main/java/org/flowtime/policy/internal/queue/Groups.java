package org.flowtime.policy.internal.queue;

/** Jobs in groups of equal service. Only a service and a count are kept of each, and only the least served one changes. */
public class Groups {
    private final WaitingGroups waiting = new WaitingGroups();

    private double service;
    private int count;

    public final boolean isEmpty() {
        return count == 0;
    }

    public final double service() {
        return service;
    }

    public final int count() {
        return count;
    }

    /** The service of the next group, or infinity. */
    public final double nextService() {
        return waiting.leastService();
    }

    public final void raiseTo(double value) {
        service = value;
    }

    public void add(int job, double served) {
        if (count > 0 && served >= service) {
            if (served == service) {
                count++;
            } else {
                waiting.push(served, 1);
            }
            return;
        }
        if (count > 0) {
            waiting.push(service, count);
        }
        service = served;
        count = 1;
    }

    /** Takes in every group with at most this service. */
    public void mergeUpTo(double limit) {
        while (waiting.leastService() <= limit) {
            count += waiting.takeLeastServed();
        }
    }

    /** Takes a job out of the least served group. */
    public void remove(int job) {
        if (--count == 0 && !waiting.isEmpty()) {
            service = waiting.leastService();
            mergeUpTo(service);
        }
    }

    /** The other groups. A {@link JobQueue} orders any pairs of a double and an int: here a service and a count. */
    private static final class WaitingGroups {
        private final JobQueue counts = new JobQueue();

        boolean isEmpty() {
            return counts.isEmpty();
        }

        void push(double service, int count) {
            counts.push(service, count);
        }

        double leastService() {
            return counts.minKey();
        }

        /** Returns its count. */
        int takeLeastServed() {
            int count = counts.minJob();
            counts.pop();
            return count;
        }
    }
}
