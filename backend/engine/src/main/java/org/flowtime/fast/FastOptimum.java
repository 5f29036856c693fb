package org.flowtime.fast;

import java.util.function.Consumer;
import org.flowtime.model.BacklogStep;
import org.flowtime.model.Window;
import org.flowtime.model.internal.Internal;

/**
 * What is kept of the baseline's run, so that any number of policies can be set beside it.
 *
 * @deprecated It is public only so that another package can reach it. Use {@code Simulator}, which keeps one.
 */
@Deprecated
public final class FastOptimum {
    private final Timeline timeline;
    private final boolean oneMachine;
    private final double totalFlowTime;
    private final double makespan;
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
        oneMachine = kernel.machineCount == 1;
        finishTimes = new double[timeline.jobCount()];
        kernel.finishTimes = finishTimes;
        totalFlowTime = kernel.runFrom(0);
        makespan = kernel.makespan();
        releasedByFinish = new int[finishTimes.length];
        int released = 0;
        for (int done = 0; done < finishTimes.length; done++) {
            released = releasedBy(withTies(finishTimes[done]), Math.max(released, done + 1));
            releasedByFinish[done] = released;
        }
    }

    private static double withTies(double time) {
        return time * (1 + Timeline.TOLERANCE);
    }

    public double totalFlowTime() {
        return totalFlowTime;
    }

    @Internal
    public double makespan() {
        return makespan;
    }

    /**
     * Past 1, the ratio rises only when the baseline completes a job, or gets one after it has had none. There one look into
     * the policy's completions shows whether it has left enough jobs to beat the peak so far, so the two runs need not be
     * merged.
     */
    public Peak peakBacklog(FastRun run) {
        double scale = run.timeline.unitsPerUnitOf(timeline);
        Peak peak = new Peak(1, 1);
        int periodStart = 0;
        for (int done = 0; done < finishTimes.length; done++) {
            periodStart = timeline.startsPeriod(done) ? done : periodStart;
            int released = releasedByFinish[done];
            double time = withTies(finishTimes[done]);
            if (!oneMachine && !timeline.startsPeriod(done + 1)) {
                if (released == done + 1) {
                    time = withTies(timeline.release[released]);
                    released = releasedBy(time, released);
                }
                if (finishTimes[done + 1] <= time) {
                    continue;
                }
            }
            int optimal = released - done - 1;
            long mostDone = released - 1 - (long) (peak.ratio * optimal * (1 + 1e-15));
            if (optimal > 0 && mostDone >= periodStart && run.finishTimes[(int) mostDone] > time * scale) {
                int unfinished = released - firstAfter(run.finishTimes, periodStart, (int) mostDone, time * scale);
                peak = new Peak((double) unfinished / optimal, released);
            }
        }
        return peak;
    }

    /** Whether the run ever has a job left when the baseline has completed all that are released. */
    @Internal
    public boolean isOutlastedBy(FastRun run) {
        double scale = run.timeline.unitsPerUnitOf(timeline);
        for (int done = 0; done < finishTimes.length; done++) {
            if (releasedByFinish[done] == done + 1 && run.finishTimes[done] > withTies(finishTimes[done]) * scale) {
                return true;
            }
        }
        return false;
    }

    /** Counts on from {@code known}, within its busy period. */
    private int releasedBy(double time, int known) {
        int released = known;
        while (!timeline.startsPeriod(released) && timeline.release[released] <= time) {
            released++;
        }
        return released;
    }

    private static int firstAfter(double[] times, int from, int to, double time) {
        int low = from;
        int high = to;
        // It is nearly always just before the end, and a search of a whole large batch would miss the cache.
        for (int step = 1; step > 0 && high - step >= from; step *= 2) {
            if (times[high - step] <= time) {
                low = high - step + 1;
                break;
            }
            high -= step;
        }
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

    /** Streams both backlogs as they are when a window opens, and after each later instant in it that has an event. */
    public void backlog(FastRun run, Window window, Consumer<BacklogStep> consumer) {
        new BacklogWalk(timeline, oneMachine, finishTimes, run, window, consumer).walk();
    }
}
