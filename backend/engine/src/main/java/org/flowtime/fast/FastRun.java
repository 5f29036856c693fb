package org.flowtime.fast;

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

    private FastRun(Kernel kernel, boolean keepSignals) {
        timeline = kernel.timeline;
        finishTimes = new double[timeline.jobCount()];
        flowTimes = new double[timeline.jobCount()];
        signalDelays = new double[keepSignals ? timeline.jobCount() : 0];
        kernel.finishTimes = finishTimes;
        kernel.flowTimes = flowTimes;
        kernel.signalDelays = signalDelays;
        totalFlowTime = kernel.runFrom(0);
    }

    public static FastRun of(Kernel kernel) {
        return new FastRun(kernel, false);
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
        kernel.tracer = new Tracer(kernel.timeline, window, consumer);
        kernel.runFrom(kernel.timeline.firstJobFor(window));
    }

    public double flowTime(int job) {
        return timeline.duration(flowTimes[job]);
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
        double workPerTime = timeline.duration(timeline.inUnits(Rational.ONE));
        return Statistics.of(flowTimes.length, job -> flowTimes[job] / size[job] * workPerTime);
    }
}
