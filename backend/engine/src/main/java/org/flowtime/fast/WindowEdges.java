package org.flowtime.fast;

import org.flowtime.model.Rational;
import org.flowtime.model.Window;

/**
 * A window as the kernels see time: each edge is measured from the start of its busy period, since on the instance's own
 * clock a double may not tell it from the events around it.
 */
final class WindowEdges {
    /** The first job of the busy period in which the window opens. */
    final int firstPeriod;

    /** The first job of the busy period in which it closes; −1 where that is before all jobs. */
    final int lastPeriod;

    private final Timeline timeline;
    private final double from;
    private final double to;

    /** The first release as the sum of two doubles, where it dwarfs the rest, as an epoch does; else both are 0. */
    private final double epoch;

    private final double restOfEpoch;

    WindowEdges(Timeline timeline, Window window) {
        this.timeline = timeline;
        firstPeriod = window.from() == null ? 0 : Math.max(0, periodAt(timeline, window.from()));
        lastPeriod = window.to() == null ? Integer.MAX_VALUE : periodAt(timeline, window.to());
        from = window.from() == null ? Double.NEGATIVE_INFINITY : timeline.until(firstPeriod, window.from());
        to = window.to() == null || lastPeriod < 0 ? Double.POSITIVE_INFINITY : timeline.until(lastPeriod, window.to());
        Rational first = timeline.instance.releases().get(timeline.order.position(0));
        boolean dwarfs = Math.abs(first.doubleValue()) > 64 * sinceFirstRelease(timeline.jobCount() - 1);
        epoch = dwarfs ? first.doubleValue() : 0;
        restOfEpoch = dwarfs ? first.subtract(Rational.exactly(epoch)).doubleValue() : 0;
    }

    private static int periodAt(Timeline timeline, Rational time) {
        int released = timeline.releasedBy(time);
        return released == 0 ? -1 : timeline.periodStart(released - 1);
    }

    private double sinceFirstRelease(int job) {
        return timeline.instance.releases().difference(timeline.order.position(job), timeline.order.position(0));
    }

    /** Where the window opens in this busy period; minus infinity if it opened before. */
    double fromIn(int period) {
        return period == firstPeriod ? from : Double.NEGATIVE_INFINITY;
    }

    /** Where it closes in this busy period; infinity if it closes later. */
    double toIn(int period) {
        return period == lastPeriod ? to : Double.POSITIVE_INFINITY;
    }

    /** What {@link #onOwnClock} needs to know of a busy period. */
    double originOf(int period) {
        return epoch == 0
                ? timeline.instance.releases().doubleAt(timeline.order.position(period))
                : restOfEpoch + sinceFirstRelease(period);
    }

    double onOwnClock(double origin, double sincePeriodStart) {
        return epoch + (origin + timeline.duration(sincePeriodStart));
    }

    /** Whether a time in a busy period is no later than another, a tie included. */
    static boolean isAtMost(double time, double other) {
        return time <= other * (1 + Timeline.TOLERANCE);
    }
}
