package org.flowtime.fast;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.flowtime.model.Cancellation;
import org.flowtime.model.Figure;
import org.flowtime.model.Piece;
import org.flowtime.model.Reason;
import org.flowtime.model.Window;

/** Turns a kernel's steps into the pieces of its schedule that lie in a window. */
final class Tracer implements StepListener {
    private final Kernel kernel;
    private final Timeline timeline;
    private final WindowEdges edges;
    private final double windowStart;
    private final double windowEnd;
    private final Predicate<Piece> consumer;
    private int period;
    private double periodOrigin;
    private boolean stopped;

    Tracer(Kernel kernel, Window window, Predicate<Piece> consumer) {
        this.kernel = kernel;
        this.timeline = kernel.timeline;
        this.edges = new WindowEdges(timeline, window);
        this.windowStart = window.start();
        this.windowEnd = window.end();
        this.consumer = consumer;
    }

    int firstJob() {
        return edges.firstPeriod;
    }

    /** Told of each job before it is admitted; false once nothing more is wanted. */
    @Override
    public boolean goesOnTo(int job) {
        if (timeline.startsPeriod(job)) {
            period = job;
            periodOrigin = edges.originOf(job);
            stopped |= job > edges.lastPeriod;
        }
        return !stopped;
    }

    /** How much time can pass from this moment on before the window opens. */
    double timeUnseen(double sincePeriodStart) {
        return stopped ? Double.POSITIVE_INFINITY : edges.fromIn(period) * (1 - Timeline.TOLERANCE) - sincePeriodStart;
    }

    private void record(double sincePeriodStart, double duration, Reason reason, Supplier<int[]> runningJobs) {
        double from = edges.fromIn(period);
        double to = edges.toIn(period);
        double until = sincePeriodStart + duration;
        stopped |= WindowEdges.isAtMost(to, sincePeriodStart);
        if (stopped || duration <= 0 || (sincePeriodStart < from && WindowEdges.isAtMost(until, from))) {
            return;
        }
        double start = WindowEdges.isAtMost(sincePeriodStart, from)
                ? windowStart
                : edges.onOwnClock(periodOrigin, sincePeriodStart);
        double end = WindowEdges.isAtMost(to, until) ? windowEnd : edges.onOwnClock(periodOrigin, until);
        // One piece can list millions of jobs.
        Cancellation.check();
        int[] jobs = runningJobs.get();
        if (isSliver(sincePeriodStart, duration, jobs)) {
            return;
        }
        Arrays.sort(jobs);
        List<Integer> positions =
                Arrays.stream(jobs).map(timeline.order::position).boxed().toList();
        stopped = !consumer.test(new Piece(
                Figure.of(Math.max(start, windowStart)),
                Figure.of(Math.min(end, windowEnd)),
                positions,
                reason,
                rates(jobs),
                figures(Arrays.stream(kernel.runningRank()))));
    }

    /** None where they are an equal split of one machine. */
    private List<Figure> rates(int[] jobs) {
        double first = jobs.length == 1 ? 1 : kernel.weightInShare(jobs[0]);
        if (jobs.length == 1
                || (kernel.machineCount == 1
                        && Arrays.stream(jobs)
                                .allMatch(job -> Math.abs(kernel.weightInShare(job) - first) <= 1e-12 * first))) {
            return List.of();
        }
        double perMachine =
                Arrays.stream(jobs).mapToDouble(kernel::weightInShare).sum()
                        / Math.min(kernel.machineCount, jobs.length);
        return figures(Arrays.stream(jobs)
                .mapToDouble(job -> kernel.weightInShare(job) / perMachine)
                .map(rate -> kernel.machineCount > 1 && rate > 1 - 1e-13 ? 1 : rate));
    }

    private static List<Figure> figures(DoubleStream values) {
        return values.mapToObj(Figure::of).toList();
    }

    /** A step that only mends a rounding, as opposed to the true service of a tiny job. */
    private boolean isSliver(double sincePeriodStart, double duration, int[] jobs) {
        return duration <= Timeline.TOLERANCE * sincePeriodStart
                && Arrays.stream(jobs).allMatch(job -> duration < 1e-6 * timeline.size[job]);
    }

    @Override
    public void ran(int job, double start, double duration, Reason reason) {
        record(start, duration, reason, () -> new int[] {job});
    }

    @Override
    public void shared(double start, double duration, Reason reason) {
        record(start, duration, reason, kernel::sharingJobs);
    }
}
