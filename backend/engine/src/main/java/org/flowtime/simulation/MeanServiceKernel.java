package org.flowtime.simulation;

import java.util.function.IntToDoubleFunction;
import org.flowtime.fast.Kernel;
import org.flowtime.fast.Timeline;
import org.flowtime.model.Reason;
import org.flowtime.policy.internal.queue.JobQueue;
import org.flowtime.policy.internal.queue.JobStack;

/**
 * Runs the job with the most weight for its size, and adds up Σ w·(M − r), where M is a job's mean time of service. No schedule
 * on this machine has a lower sum. How ties go does not change it.
 */
final class MeanServiceKernel extends Kernel {
    private static final Reason REASON = new Reason("densest", "This job has the most weight for its size.");

    private final IntToDoubleFunction weights;
    private final JobQueue bySizePerWeight = new JobQueue(size.length, this::prefetch);
    private final JobStack started = new JobStack();
    private double sum;

    MeanServiceKernel(Timeline timeline, IntToDoubleFunction weights) {
        super(timeline);
        this.weights = weights;
    }

    /** In the unit of time that this kernel uses. */
    double weightedMeanTimes() {
        return sum;
    }

    @Override
    protected void admit(int job) {
        bySizePerWeight.push(size[job] / weights.applyAsDouble(job), job);
    }

    @Override
    protected void serve() {
        do {
            int job = bySizePerWeight.minJob();
            if (started.isEmpty() || started.topJob() != job) {
                started.push(job, size[job]);
            }
            double duration = fitsOrNearly(started.topValue()) ? started.topValue() : timeLeft();
            sum += duration / bySizePerWeight.minKey() * (timeSinceReleaseOf(job) + duration / 2);
            double left = runToCompletion(job, started.topValue(), REASON);
            started.setTopOrPop(left);
            if (left == 0) {
                bySizePerWeight.pop();
            }
        } while (hasTime() && !bySizePerWeight.isEmpty());
    }
}
