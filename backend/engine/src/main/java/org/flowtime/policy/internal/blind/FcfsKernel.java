package org.flowtime.policy.internal.blind;

import org.flowtime.fast.Kernel;
import org.flowtime.fast.Timeline;

/** {@link Fcfs}: the unfinished jobs are a range. */
final class FcfsKernel extends Kernel {
    private int first;
    private int end;
    /** Of the first job; 0 until it starts. */
    private double remaining;

    FcfsKernel(Timeline timeline) {
        super(timeline);
    }

    @Override
    protected void admit(int job) {
        first = first == end ? job : first;
        end = job + 1;
    }

    @Override
    protected void serve() {
        do {
            remaining = runToCompletion(first, remaining == 0 ? size[first] : remaining, Fcfs.REASON);
            first += remaining == 0 ? 1 : 0;
        } while (hasTime() && first < end);
    }

    @Override
    protected boolean rewind() {
        return true;
    }
}
