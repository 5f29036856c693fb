package org.flowtime.policy.internal.blind;

import org.flowtime.fast.Timeline;
import org.flowtime.policy.internal.parallel.ParallelKernel;

/** {@link Fcfs} on several machines: the waiting jobs are a range. */
final class ParallelFcfsKernel extends ParallelKernel {
    private int first;
    private int end;

    ParallelFcfsKernel(Timeline timeline, int machines) {
        super(timeline, machines);
    }

    @Override
    protected void admit(int job) {
        first = first == end ? job : first;
        end = job + 1;
    }

    @Override
    protected boolean assign() {
        for (; first < end && seats.taken() < machines; first++) {
            markStart(first);
            seats.seat(first, size[first]);
        }
        return seats.taken() > 0;
    }

    @Override
    protected void step() {
        pass(seats.timeUntilFirstDue(), Fcfs.REASON);
    }

    @Override
    protected void reachDue(int seat) {
        complete(seats.vacate(seat));
    }
}
