package org.flowtime.policy.internal.sized;

import org.flowtime.fast.Kernel;
import org.flowtime.fast.Timeline;
import org.flowtime.policy.internal.queue.JobQueue;
import org.flowtime.policy.internal.rule.Rivals;

/** {@link Sjf}: the running job, and a queue by size. */
final class SjfKernel extends Kernel {
    private final JobQueue waiting = new JobQueue(size.length, this::prefetch);
    private int running;
    private double remaining;

    SjfKernel(Timeline timeline) {
        super(timeline);
    }

    @Override
    protected void admit(int job) {
        waiting.push(size[job], job);
    }

    @Override
    protected void serve() {
        do {
            if (remaining == 0) {
                running = waiting.minJob();
                if (Rivals.areNear(waiting, closeCalls)) {
                    closeCalls.weighSizes(running, waiting.runnerUpJob());
                }
                remaining = waiting.minKey();
                waiting.pop();
            }
            remaining = runToCompletion(running, remaining, Sjf.REASON);
        } while (hasTime() && !waiting.isEmpty());
    }

    @Override
    protected boolean rewind() {
        return true;
    }
}
