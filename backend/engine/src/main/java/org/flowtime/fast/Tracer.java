package org.flowtime.fast;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.flowtime.model.Figure;
import org.flowtime.model.Piece;
import org.flowtime.model.Reason;
import org.flowtime.model.Window;

/** Turns a kernel's steps into the pieces of its schedule that lie in a window. */
final class Tracer {
    private final Timeline timeline;
    private final double from;
    private final double to;
    private final Predicate<Piece> consumer;
    private double periodOrigin;
    private boolean stopped;

    Tracer(Timeline timeline, Window window, Predicate<Piece> consumer) {
        this.timeline = timeline;
        this.from = window.start();
        this.to = window.end();
        this.consumer = consumer;
    }

    /** Told of each job before it is admitted; false once nothing more is wanted. */
    boolean goesOnTo(int job) {
        if (timeline.startsPeriod(job)) {
            periodOrigin = timeline.absoluteRelease(job);
        }
        return !stopped;
    }

    void record(double sincePeriodStart, double duration, Reason reason, Supplier<int[]> runningJobs) {
        double start = periodOrigin + timeline.duration(sincePeriodStart);
        double end = periodOrigin + timeline.duration(sincePeriodStart + duration);
        stopped |= start >= to;
        if (stopped || end <= from || duration <= 0) {
            return;
        }
        int[] jobs = runningJobs.get();
        if (isSliver(sincePeriodStart, duration, jobs)) {
            return;
        }
        Arrays.sort(jobs);
        List<Integer> positions =
                Arrays.stream(jobs).map(timeline.order::position).boxed().toList();
        stopped = !consumer.test(
                new Piece(Figure.of(Math.max(start, from)), Figure.of(Math.min(end, to)), positions, reason));
    }

    /** A step that only mends a rounding, as opposed to the true service of a tiny job. */
    private boolean isSliver(double sincePeriodStart, double duration, int[] jobs) {
        return duration <= Timeline.TOLERANCE * sincePeriodStart
                && Arrays.stream(jobs).allMatch(job -> duration < 1e-6 * timeline.size[job]);
    }
}
