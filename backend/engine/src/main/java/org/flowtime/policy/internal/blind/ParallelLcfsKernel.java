package org.flowtime.policy.internal.blind;

import org.flowtime.fast.Timeline;
import org.flowtime.policy.internal.parallel.ParallelKernel;
import org.flowtime.policy.internal.parallel.SeatOrder;
import org.flowtime.policy.internal.queue.JobStack;

/** {@link Lcfs} on several machines. Every seated job is later than every waiting one, so those form a stack. */
final class ParallelLcfsKernel extends ParallelKernel {
    private final JobStack waiting = new JobStack(size.length);
    private final SeatOrder earliestFirst;

    /** The jobs that have been released since the machines were last assigned. */
    private int firstNew;

    private int end;

    ParallelLcfsKernel(Timeline timeline, int machines) {
        super(timeline, machines);
        earliestFirst = new SeatOrder(seats.capacity(), /* reversed= */ false);
    }

    @Override
    protected void admit(int job) {
        firstNew = firstNew == end ? job : firstNew;
        end = job + 1;
    }

    @Override
    protected boolean assign() {
        while (seats.taken() > Math.max(0, machines - (end - firstNew))) {
            int seat = earliestFirst.first();
            waiting.push(seats.jobIn(seat), seats.timeUntilDue(seat));
            earliestFirst.remove(seat);
            seats.vacate(seat);
        }
        for (; firstNew < end; firstNew++) {
            waiting.push(firstNew, size[firstNew]);
        }
        for (; !waiting.isEmpty() && seats.taken() < machines; waiting.pop()) {
            int job = waiting.topJob();
            markStart(job);
            earliestFirst.put(seats.seat(job, waiting.topValue()), job, 0, 0);
        }
        return seats.taken() > 0;
    }

    @Override
    protected void step() {
        pass(seats.timeUntilFirstDue(), Lcfs.REASON);
    }

    @Override
    protected void reachDue(int seat) {
        earliestFirst.remove(seat);
        complete(seats.vacate(seat));
    }
}
