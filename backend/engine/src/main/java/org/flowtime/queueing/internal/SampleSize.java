package org.flowtime.queueing.internal;

import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.flowtime.workload.Arrivals;
import org.flowtime.workload.SizeDistribution;

/** How many jobs a simulation of an M/G/1 queue needs before its mean, and the interval around it, can be trusted. */
public final class SampleSize {
    /** Up to this, 95 % intervals hold the truth about nine times in ten or more: see docs/sweeps.md. */
    private static final double MOST_UNSEEN = 0.5;

    private static final double MOST_JOBS_CONSIDERED = 1e15;

    private SampleSize() {}

    /**
     * The jobs that one run from an empty queue needs to come near the steady state.
     *
     * @param moment the highest moment of the sizes on which the mean depends; its settling depends on the next
     */
    public static double jobsToSettle(Arrivals arrivals, SizeDistribution sizes, double load, int moment) {
        double spread = whole(sizes, moment + 1) / (whole(sizes, moment) * sizes.mean());
        // As in Kingman's formula, the variance of the gaps adds to that of the sizes. Exponential gaps have the second
        // moment 2.
        double bursts = arrivals.isPoisson() ? 0 : Math.max(0, whole(arrivals.gaps(1), 2) - 2);
        return 50 * (spread + bursts) / ((1 - load) * (1 - load));
    }

    /** Whether this many jobs, over all replications, are likely to include the large ones that a moment owes much to. */
    public static boolean showsMoment(SizeDistribution sizes, int moment, double jobs) {
        return !(unseen(sizes, moment, jobs) > MOST_UNSEEN);
    }

    /** The least power of ten above {@code jobs} that {@link #showsMoment shows the moment}; empty if none is in reach. */
    public static OptionalDouble jobsToShowMoment(SizeDistribution sizes, int moment, double jobs) {
        return DoubleStream.iterate(1, count -> count <= MOST_JOBS_CONSIDERED, count -> count * 10)
                .filter(count -> count >= 2 * jobs && showsMoment(sizes, moment, count))
                .findFirst();
    }

    /**
     * What the sizes beyond the largest that one expects to meet add to a moment, in standard errors of the sizes that one
     * does meet. A sample that lacks them comes out low by this much, and its spread gives no sign of it.
     */
    public static double unseen(SizeDistribution sizes, int moment, double jobs) {
        double largest = exceededWith(sizes, 1 / Math.max(2, jobs));
        double missed = whole(sizes, moment) - sizes.partialMoment(moment, largest);
        return missed / Math.sqrt(sizes.partialMoment(2 * moment, largest) / jobs);
    }

    /** Whether large sizes are more likely than among exponential ones: by the fourth moment, or far out in the tail. */
    public static boolean hasHeavyTail(SizeDistribution sizes) {
        double middle = exceededWith(sizes, 1e-6);
        return whole(sizes, 4) > 24.01 * Math.pow(sizes.mean(), 4)
                || exceededWith(sizes, 1e-9) - middle > 1.01 * (middle - exceededWith(sizes, 1e-3));
    }

    private static double whole(SizeDistribution sizes, int moment) {
        return sizes.partialMoment(moment, Double.POSITIVE_INFINITY);
    }

    /** The least size that is exceeded with at most this probability. */
    private static double exceededWith(SizeDistribution sizes, double probability) {
        double low = Math.max(sizes.min(), sizes.mean() * 1e-60);
        double high = Math.min(sizes.max(), sizes.mean() / probability);
        for (int step = 0; step < 60; step++) {
            double middle = Math.sqrt(low * high);
            if (sizes.tail(middle) > probability) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }
}
