package org.flowtime.policy.internal.blind;

import org.flowtime.fast.Kernel;
import org.flowtime.fast.Timeline;
import org.flowtime.policy.internal.queue.JobStack;

/** {@link Lcfs}: a stack of remaining work. */
final class LcfsKernel extends Kernel {
    private final JobStack stack = new JobStack(size.length);

    LcfsKernel(Timeline timeline) {
        super(timeline);
    }

    @Override
    protected void admit(int job) {
        stack.push(job, size[job]);
    }

    @Override
    protected void serve() {
        do {
            stack.setTopOrPop(runToCompletion(stack.topJob(), stack.topValue(), Lcfs.REASON));
        } while (hasTime() && !stack.isEmpty());
    }

    @Override
    protected boolean rewind() {
        return true;
    }
}
