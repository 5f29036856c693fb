package org.flowtime.policy.internal.predicted;

import org.flowtime.fast.Kernel;
import org.flowtime.fast.Timeline;
import org.flowtime.policy.internal.queue.FifoQueues;
import org.flowtime.policy.internal.queue.JobStack;

/** {@link Balance}: unstarted jobs wait in a line for each class, and started ones form a stack of falling classes. */
final class BalanceKernel extends Kernel {
    private final Timeline jobs;
    private final FifoQueues unstarted;
    private final JobStack started = new JobStack();
    private final int[] lineAtHeight = new int[FifoQueues.COUNT];

    BalanceKernel(Timeline timeline) {
        super(timeline);
        jobs = timeline;
        unstarted = new FifoQueues(size.length);
    }

    @Override
    protected void admit(int job) {
        unstarted.append(jobs.predictionClass(job) + FifoQueues.COUNT / 2, job);
    }

    @Override
    protected void serve() {
        do {
            if (started.isEmpty()
                    || (unstarted.lowest() < lineAtHeight[started.size() - 1]
                            && Balance.enoughAreUnstarted(unstarted.size(), started.size()))) {
                lineAtHeight[started.size()] = unstarted.lowest();
                int job = unstarted.takeFirstOfLowest();
                started.push(job, size[job]);
            }
            started.setTopOrPop(runToCompletion(started.topJob(), started.topValue(), Balance.REASON));
        } while (hasTime() && !(started.isEmpty() && unstarted.isEmpty()));
    }

    @Override
    protected boolean rewind() {
        return true;
    }
}
