package org.flowtime.policy.internal.queue;

import java.util.stream.IntStream;

/** {@link Groups} that also know their members, for writing down a schedule. Each group is a ring of jobs. */
public final class ListedGroups extends Groups {
    private static final int NONE = -1;

    /** One member of each waiting group, by its service. */
    private final JobQueue waitingRings = new JobQueue();

    private final int[] next;
    private final int[] previous;
    private int ring = NONE;

    public ListedGroups(int jobCount) {
        next = new int[jobCount];
        previous = new int[jobCount];
    }

    @Override
    public void add(int job, double served) {
        next[job] = job;
        previous[job] = job;
        if (isEmpty() || served == service()) {
            join(job);
        } else if (served > service()) {
            waitingRings.push(served, job);
        } else {
            waitingRings.push(service(), ring);
            ring = job;
        }
        super.add(job, served);
    }

    @Override
    public void mergeUpTo(double limit) {
        while (waitingRings.minKey() <= limit) {
            join(waitingRings.minJob());
            waitingRings.pop();
        }
        super.mergeUpTo(limit);
    }

    @Override
    public void remove(int job) {
        ring = next[job] == job ? NONE : next[job];
        link(previous[job], next[job]);
        super.remove(job);
    }

    public int[] leastServedJobs() {
        return IntStream.iterate(ring, job -> next[job]).limit(count()).toArray();
    }

    private void join(int other) {
        if (ring != NONE) {
            int last = previous[other];
            link(previous[ring], other);
            link(last, ring);
        }
        ring = other;
    }

    private void link(int first, int second) {
        next[first] = second;
        previous[second] = first;
    }
}
