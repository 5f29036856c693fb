package org.flowtime.policy.internal.sized;

import org.flowtime.fast.Kernel;
import org.flowtime.fast.Timeline;
import org.flowtime.policy.internal.queue.JobQueue;
import org.flowtime.policy.internal.rule.Rivals;

/** {@link Srpt}: one queue by remaining work, whose least entry runs in place. */
final class SrptKernel extends Kernel {
    private final JobQueue queue = new JobQueue(size.length, this::prefetch);

    SrptKernel(Timeline timeline) {
        super(timeline);
    }

    @Override
    protected void admit(int job) {
        queue.push(size[job], job);
    }

    @Override
    protected void serve() {
        do {
            if (Rivals.areNearInTime(queue, closeCalls)) {
                Rivals.weighRemaining(queue, queue.minJob(), queue.runnerUpJob(), size, closeCalls);
            }
            queue.lowerMinOrPop(runToCompletion(queue.minJob(), queue.minKey(), Srpt.REASON));
        } while (hasTime() && !queue.isEmpty());
    }

    @Override
    protected boolean rewind() {
        return true;
    }
}
