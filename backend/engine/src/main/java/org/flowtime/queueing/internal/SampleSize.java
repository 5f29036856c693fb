package org.flowtime.queueing.internal;

import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.flowtime.workload.Arrivals;
import org.flowtime.workload.SizeDistribution;

/**
 * How many jobs a simulation of an M/G/1 queue needs before its mean, and the interval around it, can be trusted. A job of
 * size x is taken to add to the mean flow time in proportion to (1 − b)·x/E[S] + b·x²/E[S²].
 *
 * <p>Call that h(x). b is {@link #fitted fitted} to the share of the mean that the theory ascribes to the sizes that the sample
 * will lack. Where the theory cannot tell, as for round robin or under signal noise, b is 1. One run needs
 * 50·E[h(S)·S] / (E[S]·(1 − load)²) jobs to come near the steady state, and more if releases are bursty.
 *
 * @param squareWeight b, which is 0 under processor sharing and near 1 where a large job holds up all others
 */
public record SampleSize(SizeDistribution sizes, double squareWeight) {
    /** Up to this, 95 % intervals hold the truth about nine times in ten or more: see docs/accuracy.md. */
    private static final double MOST_UNSEEN = 0.5;

    private static final double MOST_JOBS_CONSIDERED = 1e15;

    /** The sizes to which b is fitted make up at least this much of E[S²], or rounding would decide it. */
    private static final double LEAST_FITTED = 0.01;

    /** What every policy needs at least. */
    public static SampleSize forMeanSize(SizeDistribution sizes) {
        return new SampleSize(sizes, 0);
    }

    public static SampleSize forAnyPolicy(SizeDistribution sizes) {
        return new SampleSize(sizes, 1);
    }

    /**
     * Fits b to the sizes that this many jobs are unlikely to include. As far as they add more to the mean than they would
     * under processor sharing, they do so by their squares.
     *
     * @param shareAbove the share of the policy's mean flow time that is due to the jobs above a size
     */
    public static SampleSize fitted(SizeDistribution sizes, double load, double jobs, DoubleUnaryOperator shareAbove) {
        double cut = (1 - 1e-9)
                * leastSize(
                        sizes,
                        1 / jobs,
                        size -> sizes.tail(size) * jobs <= 1 || beyond(sizes, 2, size) <= LEAST_FITTED);
        if (cut <= sizes.min()) {
            return forMeanSize(sizes);
        }
        double work = beyond(sizes, 1, cut);
        double ifShared = work / (1 - load + load * work);
        double bySquares = Math.max(0, shareAbove.applyAsDouble(cut) - ifShared) / beyond(sizes, 2, cut);
        return Double.isFinite(bySquares) ? new SampleSize(sizes, Math.min(1, bySquares)) : forAnyPolicy(sizes);
    }

    /** The jobs that one run from an empty queue needs to come near the steady state. */
    public double jobsToSettle(Arrivals arrivals, double load) {
        double spread =
                ((1 - squareWeight) * whole(sizes, 2) / sizes.mean() + squareWeight * whole(sizes, 3) / whole(sizes, 2))
                        / sizes.mean();
        // As in Kingman's formula, the variance of the gaps adds to that of the sizes. Exponential gaps have the second
        // moment 2.
        double bursts = arrivals.isPoisson() ? 0 : Math.max(0, whole(arrivals.gaps(1), 2) - 2);
        return 50 * (spread + bursts) / ((1 - load) * (1 - load));
    }

    /**
     * Whether this many jobs, over all replications, are likely to include the large ones that the mean owes much to. It
     * weighs the sizes beyond the largest that one expects to meet against the standard error of those that one does meet. A
     * sample that lacks them comes out low by that much, and its spread gives no sign of it.
     */
    public boolean showsTail(double jobs) {
        double largest = exceededWith(sizes, 1 / Math.max(2, jobs));
        double missed = (1 - squareWeight) * beyond(sizes, 1, largest) + squareWeight * beyond(sizes, 2, largest);
        double linear = (1 - squareWeight) / sizes.mean();
        double square = squareWeight / whole(sizes, 2);
        double meanSquare = linear * linear * sizes.partialMoment(2, largest)
                + 2 * linear * square * sizes.partialMoment(3, largest)
                + square * square * sizes.partialMoment(4, largest);
        return !(missed > MOST_UNSEEN * Math.sqrt(meanSquare / jobs));
    }

    /** The least power of ten above {@code jobs} that {@link #showsTail shows the tail}; empty if none is in reach. */
    public OptionalDouble jobsToShowTail(double jobs) {
        return DoubleStream.iterate(1, count -> count <= MOST_JOBS_CONSIDERED, count -> count * 10)
                .filter(count -> count >= 2 * jobs && showsTail(count))
                .findFirst();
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

    /** The share of a moment that comes from the sizes above this one. */
    private static double beyond(SizeDistribution sizes, int moment, double size) {
        return 1 - sizes.partialMoment(moment, size) / whole(sizes, moment);
    }

    /** The least size that is exceeded with at most this probability. */
    private static double exceededWith(SizeDistribution sizes, double probability) {
        return leastSize(sizes, probability, size -> sizes.tail(size) <= probability);
    }

    /** The least size that passes a test, which any size does that is exceeded with at most this probability. */
    private static double leastSize(SizeDistribution sizes, double probability, DoublePredicate test) {
        double low = Math.max(sizes.min(), sizes.mean() * 1e-60);
        double high = Math.min(sizes.max(), sizes.mean() / probability);
        for (int step = 0; step < 60; step++) {
            double middle = Math.sqrt(low * high);
            if (test.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }
}
