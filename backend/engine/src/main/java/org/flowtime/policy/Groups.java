package org.flowtime.policy;

/** Jobs in groups of equal service. Only a service and a count are kept of each, and only the least served one changes. */
class Groups {
    /** The other groups: their counts, by service. */
    private final JobQueue waiting = new JobQueue();

    private double service;
    private int count;

    final boolean isEmpty() {
        return count == 0;
    }

    final double service() {
        return service;
    }

    final int count() {
        return count;
    }

    /** The service of the next group, or infinity. */
    final double nextService() {
        return waiting.minKey();
    }

    final void raiseTo(double value) {
        service = value;
    }

    void add(int job, double served) {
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
    void mergeUpTo(double limit) {
        while (waiting.minKey() <= limit) {
            count += waiting.minJob();
            waiting.pop();
        }
    }

    /** Takes a job out of the least served group. */
    void remove(int job) {
        if (--count == 0 && !waiting.isEmpty()) {
            service = waiting.minKey();
            mergeUpTo(service);
        }
    }
}
