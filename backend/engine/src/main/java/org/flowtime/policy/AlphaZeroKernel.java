package org.flowtime.policy;

import org.flowtime.fast.Kernel;
import org.flowtime.fast.Timeline;

/** The paper's rule at α = 0. It is SRPT, but a tie goes to the job that signalled last: the one released last. */
final class AlphaZeroKernel extends Kernel {
    /** Entries are complements of mirrored jobs, so that the queue prefers the last instant, and in it the first job. */
    private final JobQueue queue = new JobQueue();
    /** Reverses the jobs of each instant. */
    private final int[] mirror;

    AlphaZeroKernel(Timeline timeline) {
        super(timeline);
        mirror = new int[size.length];
        int first = 0;
        for (int last = 0; last < mirror.length; last++) {
            if (!releasedTogether(last, last + 1)) {
                for (int job = first; job <= last; job++) {
                    mirror[job] = first + last - job;
                }
                first = last + 1;
            }
        }
    }

    @Override
    protected void admit(int job) {
        queue.push(size[job], ~mirror[job]);
    }

    @Override
    protected void serve() {
        do {
            queue.lowerMinOrPop(runToCompletion(mirror[~queue.minJob()], queue.minKey(), AlphaClairvoyant.SIGNALLED));
        } while (hasTime() && !queue.isEmpty());
    }
}
