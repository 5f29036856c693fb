package org.flowtime.policy.internal.sized;

import org.flowtime.fast.Kernel;
import org.flowtime.fast.Timeline;
import org.flowtime.policy.internal.queue.JobQueue;
import org.flowtime.policy.internal.queue.JobStack;
import org.flowtime.policy.internal.rule.Rivals;

/** {@link Psjf}: a queue by size. A job starts only when it is the smallest, so the started ones form a stack. */
final class PsjfKernel extends Kernel {
    private final JobQueue bySize = new JobQueue(size.length, this::prefetch);
    private final JobStack started = new JobStack();

    PsjfKernel(Timeline timeline) {
        super(timeline);
    }

    @Override
    protected void admit(int job) {
        bySize.push(size[job], job);
    }

    @Override
    protected void serve() {
        do {
            int job = bySize.minJob();
            if (Rivals.areNear(bySize, closeCalls)) {
                closeCalls.weighSizes(job, bySize.runnerUpJob());
            }
            if (started.isEmpty() || started.topJob() != job) {
                started.push(job, bySize.minKey());
            }
            double remaining = runToCompletion(job, started.topValue(), Psjf.REASON);
            started.setTopOrPop(remaining);
            if (remaining == 0) {
                bySize.pop();
            }
        } while (hasTime() && !bySize.isEmpty());
    }

    @Override
    protected boolean rewind() {
        return true;
    }
}
