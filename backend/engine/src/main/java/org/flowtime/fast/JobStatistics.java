package org.flowtime.fast;

import org.flowtime.model.Statistics;
import org.flowtime.model.internal.Internal;
import org.flowtime.model.internal.number.Percentiles;
import org.flowtime.model.internal.number.Sum;

/**
 * The statistics of a run's jobs, in the instance's own unit. Each is what {@link Statistics#of} gives, to the last bit, but all
 * four come from the same two passes, which takes a third of the time.
 */
@Internal
public record JobStatistics(Statistics flowTime, Statistics slowdown, Statistics waitingTime, Statistics startDelay) {
    /** Without {@code all} it finds the means, and the p99 and the maximum of the flow and the waiting times. The rest is NaN. */
    static JobStatistics of(FastRun run, int first, boolean all) {
        int end = run.timeline.jobCount();
        int count = end - first;
        double timePerWork = run.timeline.timePerWork();
        Sum flowSum = new Sum();
        Sum slowdownSum = new Sum();
        Sum waitingSum = new Sum();
        Sum delaySum = new Sum();
        Percentiles flowTimes = new Percentiles(count);
        Percentiles waitingTimes = new Percentiles(count);
        Percentiles slowdowns = new Percentiles(count);
        Percentiles startDelays = new Percentiles(count);
        for (int job = first; job < end; job++) {
            double flowTime = run.flowTime(job);
            double slowdown = run.slowdown(job, timePerWork);
            double waitingTime = run.waitingTime(job);
            double startDelay = run.startDelay(job);
            flowSum.add(flowTime);
            slowdownSum.add(slowdown);
            waitingSum.add(waitingTime);
            delaySum.add(startDelay);
            flowTimes.count(flowTime);
            waitingTimes.count(waitingTime);
            if (all) {
                slowdowns.count(slowdown);
                startDelays.count(startDelay);
            }
        }

        Percentiles.Selection ofFlow = flowTimes.select(all ? 50 : 99);
        Percentiles.Selection ofWaiting = waitingTimes.select(all ? 50 : 99);
        Percentiles.Selection ofSlowdown = slowdowns.select(all ? 50 : Percentiles.MEAN_ONLY);
        Percentiles.Selection ofDelay = startDelays.select(all ? 50 : Percentiles.MEAN_ONLY);
        for (int job = first; job < end; job++) {
            ofFlow.offer(run.flowTime(job));
            ofWaiting.offer(run.waitingTime(job));
            if (all) {
                ofSlowdown.offer(run.slowdown(job, timePerWork));
                ofDelay.offer(run.startDelay(job));
            }
        }
        return new JobStatistics(
                ofFlow.withMean(flowSum.total() / count),
                ofSlowdown.withMean(slowdownSum.total() / count),
                ofWaiting.withMean(waitingSum.total() / count),
                ofDelay.withMean(delaySum.total() / count));
    }
}
