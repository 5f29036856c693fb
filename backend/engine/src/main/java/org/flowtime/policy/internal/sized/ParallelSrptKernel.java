package org.flowtime.policy.internal.sized;

import org.flowtime.fast.Timeline;
import org.flowtime.policy.internal.parallel.ParallelKernel;
import org.flowtime.policy.internal.parallel.SeatOrder;
import org.flowtime.policy.internal.queue.JobQueue;

/** {@link Srpt} on several machines. Seated jobs keep their order, so the one with the most work left is the last to be due. */
final class ParallelSrptKernel extends ParallelKernel {
    private final JobQueue waiting = new JobQueue(size.length, this::prefetch);
    private final SeatOrder longestFirst;

    ParallelSrptKernel(Timeline timeline, int machines) {
        super(timeline, machines);
        longestFirst = new SeatOrder(seats.capacity(), /* reversed= */ true);
    }

    @Override
    protected void admit(int job) {
        waiting.push(size[job], job);
    }

    @Override
    protected boolean assign() {
        while (!waiting.isEmpty() && (seats.taken() < machines || preempts())) {
            int job = waiting.minJob();
            markStart(job);
            seats.putByDue(seats.seat(job, waiting.minKey()), longestFirst);
            waiting.pop();
        }
        if (closeCalls.isWatching() && !waiting.isEmpty()) {
            weighCutOff();
        }
        return seats.taken() > 0;
    }

    /** Puts the longest seated job back among the waiting, if it is behind the first of those. */
    private boolean preempts() {
        int seat = longestFirst.first();
        double left = seats.timeUntilDue(seat);
        if (!JobQueue.precedes(waiting.minKey(), waiting.minJob(), left, seats.jobIn(seat))) {
            return false;
        }
        longestFirst.remove(seat);
        waiting.push(left, seats.vacate(seat));
        return true;
    }

    /** Only the order of the last job that runs and the first that waits matters. */
    private void weighCutOff() {
        int seat = longestFirst.first();
        int job = seats.jobIn(seat);
        double left = seats.timeUntilDue(seat);
        if (seats.timeSinceSeated(seat) == 0 && left == size[job] && waiting.minKey() == size[waiting.minJob()]) {
            closeCalls.weighSizes(job, waiting.minJob());
        } else {
            closeCalls.weigh(timeSinceLastRelease() + left, timeSinceLastRelease() + waiting.minKey());
        }
    }

    @Override
    protected void step() {
        pass(seats.timeUntilFirstDue(), Srpt.REASON);
    }

    @Override
    protected void reachDue(int seat) {
        longestFirst.remove(seat);
        complete(seats.vacate(seat));
    }
}
