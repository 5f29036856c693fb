package org.flowtime.fast;

import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import org.flowtime.model.Piece;
import org.flowtime.model.Rational;
import org.flowtime.model.Statistics;
import org.flowtime.model.Window;
import org.flowtime.model.internal.Internal;

/** What happened to each job when a {@link Kernel} ran. Jobs are numbered from earlier to later. */
public final class FastRun {
    final Timeline timeline;
    final double[] finishTimes;
    private final double[] flowTimes;
    private final double[] signalDelays;
    private final double[] startDelays;
    private final double totalFlowTime;
    private final double makespan;
    private final Set<Doubt> doubts;

    /** What a run may keep of each job, besides its flow time. */
    private enum Kept {
        SIGNAL,
        START,
        FINISH
    }

    private FastRun(Kernel kernel, Set<Kept> kept) {
        timeline = kernel.timeline;
        finishTimes = new double[kept.contains(Kept.FINISH) ? timeline.jobCount() : 0];
        flowTimes = new double[timeline.jobCount()];
        signalDelays = new double[kept.contains(Kept.SIGNAL) ? timeline.jobCount() : 0];
        startDelays = new double[kept.contains(Kept.START) ? timeline.jobCount() : 0];
        kernel.startDelays = startDelays;
        kernel.finishTimes = finishTimes;
        kernel.flowTimes = flowTimes;
        kernel.signalDelays = signalDelays;
        totalFlowTime = kernel.runFrom(0);
        makespan = kernel.makespan();
        doubts = kernel.closeCalls.doubts();
    }

    public static FastRun of(Kernel kernel) {
        return new FastRun(kernel, Set.of(Kept.FINISH));
    }

    /**
     * Also keeps each job's {@link #startDelay}, and watches for {@link #doubts}.
     *
     * @param options the numbers that the kernel computes with besides the jobs' own, such as α and the speed
     */
    public static FastRun watched(Kernel kernel, List<Rational> options) {
        kernel.closeCalls.watch(options);
        return new FastRun(kernel, Set.of(Kept.START, Kept.FINISH));
    }

    /** Why this run may differ from the exact one. Only a {@link #watched} run has any. */
    public Set<Doubt> doubts() {
        return doubts;
    }

    /** Also keeps each job's {@link #signalDelay}. */
    public static FastRun withSignals(Kernel kernel) {
        return new FastRun(kernel, Set.of(Kept.SIGNAL, Kept.FINISH));
    }

    /** Keeps what a table of jobs needs, their starts included, and nothing for a backlog. */
    @Internal
    public static FastRun forJobs(Kernel kernel, boolean withSignals) {
        return new FastRun(kernel, withSignals ? Set.of(Kept.SIGNAL, Kept.START) : Set.of(Kept.START));
    }

    /** Runs a kernel for its total flow time alone. */
    public static double totalFlowTime(Kernel kernel) {
        return kernel.runFrom(0);
    }

    /** Runs a kernel for its makespan alone. */
    @Internal
    public static double makespan(Kernel kernel) {
        kernel.runFrom(0);
        return kernel.makespan();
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
        kernel.listener = tracer;
        kernel.runFrom(tracer.firstJob());
    }

    public double flowTime(int job) {
        return timeline.duration(flowTimes[job]);
    }

    /** The time from a job's release to its first service. */
    @Internal
    public double startDelay(int job) {
        return timeline.duration(Math.abs(startDelays[job]));
    }

    /** A job's flow time less the time that its own work takes. */
    @Internal
    public double waitingTime(int job) {
        double waiting = flowTimes[job] - timeline.size[job];
        // 0 if it is mere rounding. A mask spares the branch, which is hard to guess.
        long keep = Double.doubleToRawLongBits(10 * Timeline.TOLERANCE * flowTimes[job] - waiting) >> 63;
        return timeline.duration(Double.longBitsToDouble(Double.doubleToRawLongBits(waiting) & keep));
    }

    /** Of the jobs from {@code first} on, for a run that keeps the starts. Without {@code all}, only what a sweep's curves need. */
    @Internal
    public JobStatistics statistics(int first, boolean all) {
        return JobStatistics.of(this, first, all);
    }

    /** By job: its flow time over its size. */
    @Internal
    public IntToDoubleFunction slowdowns() {
        double timePerWork = timeline.timePerWork();
        return job -> slowdown(job, timePerWork);
    }

    double slowdown(int job, double timePerWork) {
        return flowTimes[job] / timeline.size[job] * timePerWork;
    }

    /** The time from the first release to the last completion. */
    @Internal
    public double makespan() {
        return makespan;
    }

    /** For how long, in all, more than this many jobs are unfinished, in the unit that kernels use. */
    @Internal
    public double timeWithMoreThan(int jobs) {
        double total = 0;
        double now = 0;
        int released = 0;
        for (int done = 0; done < finishTimes.length; ) {
            boolean releases = released == done
                    || (!timeline.startsPeriod(released) && timeline.release[released] < finishTimes[done]);
            double time = releases ? timeline.release[released] : finishTimes[done];
            total += released - done > jobs ? time - now : 0;
            now = time;
            released += releases ? 1 : 0;
            done += releases ? 0 : 1;
        }
        return total;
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
        return Statistics.of(flowTimes.length, slowdowns());
    }
}
