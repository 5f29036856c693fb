package org.flowtime.fast;

import java.util.function.Consumer;
import org.flowtime.model.BacklogStep;
import org.flowtime.model.Figure;
import org.flowtime.model.Window;

/**
 * What is kept of the baseline's run, so that any number of policies can be set beside it.
 *
 * @deprecated It is public only so that another package can reach it. Use {@code Simulator}, which keeps one.
 */
@Deprecated
public final class FastOptimum {
    private final Timeline timeline;
    private final double totalFlowTime;
    private final double[] finishTimes;
    /** The jobs released by each completion. */
    private final int[] releasedByFinish;

    /**
     * The first moment at which |A(t)|/|O(t)| is largest.
     *
     * @param released how many jobs are released by then
     */
    public record Peak(double ratio, int released) {}

    /** Runs the optimum's kernel. */
    public FastOptimum(Kernel kernel) {
        timeline = kernel.timeline;
        finishTimes = new double[timeline.jobCount()];
        kernel.finishTimes = finishTimes;
        totalFlowTime = kernel.runFrom(0);
        releasedByFinish = new int[finishTimes.length];
        int released = 0;
        for (int done = 0; done < finishTimes.length; done++) {
            released = Math.max(released, done + 1);
            double time = withTies(finishTimes[done]);
            while (!timeline.startsPeriod(released) && timeline.release[released] <= time) {
                released++;
            }
            releasedByFinish[done] = released;
        }
    }

    private static double withTies(double time) {
        return time * (1 + Timeline.TOLERANCE);
    }

    public double totalFlowTime() {
        return totalFlowTime;
    }

    /**
     * Past 1, the ratio rises only when the optimum completes a job. There one look into the policy's completions shows
     * whether it has left enough jobs to beat the peak so far, so the two runs need not be merged.
     */
    public Peak peakBacklog(FastRun run) {
        double scale = run.timeline.unitsPerUnitOf(timeline);
        Peak peak = new Peak(1, 1);
        int periodStart = 0;
        for (int done = 0; done < finishTimes.length; done++) {
            periodStart = timeline.startsPeriod(done) ? done : periodStart;
            int released = releasedByFinish[done];
            int optimal = released - done - 1;
            long mostDone = released - 1 - (long) (peak.ratio * optimal * (1 + 1e-15));
            double time = withTies(finishTimes[done]) * scale;
            if (optimal > 0 && mostDone >= periodStart && run.finishTimes[(int) mostDone] > time) {
                int unfinished = released - firstAfter(run.finishTimes, periodStart, (int) mostDone, time);
                peak = new Peak((double) unfinished / optimal, released);
            }
        }
        return peak;
    }

    private static int firstAfter(double[] times, int from, int to, double time) {
        int low = from;
        int high = to;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (times[middle] > time) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** Streams both backlogs after each instant with an event, through the busy periods that touch a window. */
    public void backlog(FastRun run, Window window, Consumer<BacklogStep> consumer) {
        double scale = run.timeline.unitsPerUnitOf(timeline);
        double windowEnd = window.end();
        int first = timeline.firstJobFor(window);
        while (first < finishTimes.length && timeline.absoluteRelease(first) <= windowEnd) {
            int end = first + 1;
            while (!timeline.startsPeriod(end)) {
                end++;
            }
            periodBacklog(run.finishTimes, scale, first, end, consumer);
            first = end;
        }
    }

    private void periodBacklog(
            double[] policyFinishes, double scale, int first, int end, Consumer<BacklogStep> consumer) {
        double origin = timeline.absoluteRelease(first);
        double nextOrigin = end < finishTimes.length ? timeline.absoluteRelease(end) : Double.POSITIVE_INFINITY;
        int released = first;
        int done = first;
        int optimalDone = first;
        while (done < end || optimalDone < end) {
            double time = released < end ? timeline.release[released] : Double.POSITIVE_INFINITY;
            time = done < end ? Math.min(time, policyFinishes[done] / scale) : time;
            time = optimalDone < end ? Math.min(time, finishTimes[optimalDone]) : time;
            double latest = withTies(time);
            while (released < end && timeline.release[released] <= latest) {
                released++;
            }
            while (done < end && policyFinishes[done] / scale <= latest) {
                done++;
            }
            while (optimalDone < end && finishTimes[optimalDone] <= latest) {
                optimalDone++;
            }
            // Both end the period together, or the policy first, whatever the roundings say.
            done = optimalDone == end ? end : done;
            double absolute = origin + timeline.duration(time);
            boolean nextPeriodStartsNow = optimalDone == end
                    && nextOrigin - absolute <= timeline.duration(latest - time) + Math.ulp(absolute);
            if (!nextPeriodStartsNow) {
                consumer.accept(new BacklogStep(Figure.of(absolute), released - done, released - optimalDone));
            }
        }
    }
}
