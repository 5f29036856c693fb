package org.flowtime.policy.internal.predicted;

import org.flowtime.fast.Kernel;
import org.flowtime.fast.Timeline;
import org.flowtime.policy.internal.queue.JobQueue;
import org.flowtime.policy.internal.queue.JobStack;
import org.flowtime.policy.internal.rule.Rivals;

/**
 * {@link Sprpt}. Jobs that have not started wait by their prediction, which is free of rounding. A job starts only when
 * its rank is the least, so the started ones form a stack.
 */
final class SprptKernel extends Kernel {
    private final JobQueue waiting = new JobQueue(size.length, this::prefetch);
    private final JobStack remaining = new JobStack();
    private final JobStack ranks = new JobStack();
    private final Timeline jobs;
    private final double[] predictions;

    SprptKernel(Timeline timeline) {
        super(timeline);
        jobs = timeline;
        predictions = timeline.predictions();
    }

    @Override
    protected void admit(int job) {
        waiting.push(predictions[job], job);
    }

    @Override
    protected void serve() {
        do {
            if (closeCalls.isWatching() && !ranks.isEmpty()) {
                closeCalls.weigh(ranks.topValue(), waiting.minKey());
            }
            // A tie goes to the started job, which is then the earlier one.
            if (ranks.isEmpty() || waiting.minKey() * (1 + Timeline.TOLERANCE) + tolerance() < ranks.topValue()) {
                if (Rivals.areNear(waiting, closeCalls)) {
                    closeCalls.weighPredictions(waiting.minJob(), waiting.runnerUpJob());
                }
                ranks.push(waiting.minJob(), waiting.minKey());
                remaining.push(waiting.minJob(), size[waiting.minJob()]);
                waiting.pop();
            }
            double rankAtNextRelease = ranks.topValue() - timeLeft();
            double left = runToCompletion(remaining.topJob(), remaining.topValue(), Sprpt.REASON);
            remaining.setTopOrPop(left);
            if (left == 0) {
                ranks.pop();
            } else {
                ranks.setTop(rankAtNextRelease);
            }
        } while (hasTime() && !(ranks.isEmpty() && waiting.isEmpty()));
    }

    @Override
    protected boolean rewind() {
        jobs.predictions(predictions);
        return true;
    }
}
