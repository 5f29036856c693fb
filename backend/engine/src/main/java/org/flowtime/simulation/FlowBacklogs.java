package org.flowtime.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import org.flowtime.fast.Timeline;
import org.flowtime.model.BacklogStep;
import org.flowtime.model.Cancellation;
import org.flowtime.model.Figure;
import org.flowtime.model.Instance;
import org.flowtime.model.Rational;
import org.flowtime.model.ReleaseOrder;
import org.flowtime.model.Window;
import org.flowtime.policy.internal.queue.JobQueue;

/**
 * The backlogs of two runs, from their jobs' flow times alone. It holds only the unfinished jobs. Times count from the first
 * release, and those within a rounding of each other are one instant.
 */
record FlowBacklogs(Instance jobs, ReleaseOrder order, IntToDoubleFunction policy, IntToDoubleFunction baseline) {
    interface Listener {
        /** Gets the counts after an instant's events, and returns whether more are wanted. */
        boolean at(double time, int released, int unfinished, int baselineUnfinished);
    }

    /**
     * The first instant of the largest ratio.
     *
     * @param outlasts whether the policy ever has a job while the baseline has none
     */
    record Peak(double ratio, int released, boolean outlasts) {}

    double release(int job) {
        return jobs.releases().difference(order.position(job), order.position(0));
    }

    /** A time of the instance's own clock, counted from the first release. */
    double sinceStart(Rational time) {
        return time.subtract(jobs.releases().get(order.position(0))).doubleValue();
    }

    /** The latest time that is the same instant. */
    static double endOfInstant(double time) {
        return time + Timeline.TOLERANCE * Math.abs(time);
    }

    private void walk(Listener listener) {
        JobQueue own = new JobQueue(jobs.jobCount(), job -> {});
        JobQueue other = new JobQueue(jobs.jobCount(), job -> {});
        int released = 0;
        int unfinished = 0;
        int baselineUnfinished = 0;
        double nextRelease = 0;
        for (int step = 0; released < jobs.jobCount() || unfinished + baselineUnfinished > 0; step++) {
            Cancellation.checkAt(step);
            double time = Math.min(nextRelease, Math.min(earliest(own), earliest(other)));
            double end = endOfInstant(time);
            for (; earliest(own) <= end; unfinished--) {
                Cancellation.checkAt(unfinished);
                own.pop();
            }
            for (; earliest(other) <= end; baselineUnfinished--) {
                Cancellation.checkAt(baselineUnfinished);
                other.pop();
            }
            for (; nextRelease <= end; unfinished++, baselineUnfinished++) {
                Cancellation.checkAt(released);
                own.push(nextRelease + policy.applyAsDouble(released), released);
                other.push(nextRelease + baseline.applyAsDouble(released), released);
                nextRelease = ++released < jobs.jobCount() ? release(released) : Double.POSITIVE_INFINITY;
            }
            if (!listener.at(time, released, unfinished, baselineUnfinished)) {
                return;
            }
        }
    }

    private static double earliest(JobQueue completions) {
        return completions.isEmpty() ? Double.POSITIVE_INFINITY : completions.minKey();
    }

    Peak peak() {
        Peak[] peak = {new Peak(0, 0, false)};
        walk((time, released, unfinished, baselineUnfinished) -> {
            if (baselineUnfinished > 0 && (double) unfinished / baselineUnfinished > peak[0].ratio) {
                peak[0] = new Peak((double) unfinished / baselineUnfinished, released, peak[0].outlasts);
            } else if (baselineUnfinished == 0 && unfinished > 0 && !peak[0].outlasts) {
                peak[0] = new Peak(peak[0].ratio, peak[0].released, true);
            }
            return true;
        });
        return peak[0];
    }

    /** Streams the backlogs as they are when the window opens, and after each later instant in it. */
    void steps(Window window, Consumer<BacklogStep> consumer) {
        double origin = jobs.releases().doubleAt(order.position(0));
        double from = window.from() == null ? Double.NEGATIVE_INFINITY : endOfInstant(sinceStart(window.from()));
        double to = window.to() == null ? Double.POSITIVE_INFINITY : endOfInstant(sinceStart(window.to()));
        List<BacklogStep> opening = new ArrayList<>(1);
        Runnable open = () -> {
            opening.forEach(consumer);
            opening.clear();
        };
        walk((time, released, unfinished, baselineUnfinished) -> {
            if (time <= from) {
                opening.clear();
                opening.add(new BacklogStep(Figure.of(window.start()), unfinished, baselineUnfinished));
            } else if (time <= to) {
                open.run();
                consumer.accept(new BacklogStep(Figure.of(origin + time), unfinished, baselineUnfinished));
            }
            return time <= to;
        });
        open.run();
    }
}
