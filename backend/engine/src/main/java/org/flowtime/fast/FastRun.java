package org.flowtime.fast;

import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.flowtime.model.Piece;
import org.flowtime.model.Rational;
import org.flowtime.model.Statistics;
import org.flowtime.model.Window;

/** What happened to each job when a {@link Kernel} ran. Jobs are numbered from earlier to later. */
public final class FastRun {
    final Timeline timeline;
    final double[] finishTimes;
    private final double[] flowTimes;
    private final double[] signalDelays;
    private final double totalFlowTime;
    private final Set<Doubt> doubts;

    private FastRun(Kernel kernel, boolean keepSignals) {
        timeline = kernel.timeline;
        finishTimes = new double[timeline.jobCount()];
        flowTimes = new double[timeline.jobCount()];
        signalDelays = new double[keepSignals ? timeline.jobCount() : 0];
        kernel.finishTimes = finishTimes;
        kernel.flowTimes = flowTimes;
        kernel.signalDelays = signalDelays;
        totalFlowTime = kernel.runFrom(0);
        doubts = kernel.closeCalls.doubts();
    }

    public static FastRun of(Kernel kernel) {
        return new FastRun(kernel, false);
    }

    /**
     * Also watches for {@link #doubts}.
     *
     * @param options the numbers that the kernel computes with besides the jobs' own, such as α and the speed
     */
    public static FastRun watched(Kernel kernel, List<Rational> options) {
        kernel.closeCalls.watch(options);
        return new FastRun(kernel, false);
    }

    /** Why this run may differ from the exact one. Only a {@link #watched} run has any. */
    public Set<Doubt> doubts() {
        return doubts;
    }

    /** Also keeps each job's {@link #signalDelay}. */
    public static FastRun withSignals(Kernel kernel) {
        return new FastRun(kernel, true);
    }

    /** Runs a kernel for its total flow time alone. */
    public static double totalFlowTime(Kernel kernel) {
        return kernel.runFrom(0);
    }

    public double totalFlowTime() {
        return totalFlowTime;
    }

    /**
     * Streams the steps of a kernel's schedule that lie in a window, until the consumer answers false. Only the busy
     * periods that touch the window are run. Neighbours with the same jobs are not joined.
     */
    public static void trace(Kernel kernel, Window window, Predicate<Piece> consumer) {
        Tracer tracer = new Tracer(kernel, window, consumer);
        kernel.tracer = tracer;
        kernel.runFrom(tracer.firstJob());
    }

    public double flowTime(int job) {
        return timeline.duration(flowTimes[job]);
    }

    /** Which jobs are unfinished at some time in a window. */
    public IntPredicate unfinishedIn(Window window) {
        WindowEdges edges = new WindowEdges(timeline, window);
        int releasedBefore = window.from() == null ? 0 : timeline.releasedBy(window.from());
        int releasedInTime = window.to() == null ? flowTimes.length : timeline.releasedBy(window.to());
        double from = edges.fromIn(edges.firstPeriod);
        return job -> job < releasedInTime
                && job >= edges.firstPeriod
                && (job >= releasedBefore
                        || timeline.release[job] == from
                        || !WindowEdges.isAtMost(timeline.release[job] + flowTimes[job], from));
    }

    /** The time from a job's release to its signal. */
    public double signalDelay(int job) {
        return timeline.duration(signalDelays[job]);
    }

    public Statistics flowTimeStatistics() {
        return Statistics.of(flowTimes.length, this::flowTime);
    }

    public Statistics slowdownStatistics() {
        double[] size = timeline.size;
        double timePerWork = timeline.timePerWork();
        return Statistics.of(flowTimes.length, job -> flowTimes[job] / size[job] * timePerWork);
    }
}
