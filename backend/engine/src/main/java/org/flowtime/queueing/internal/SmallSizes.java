package org.flowtime.queueing.internal;

import java.util.ArrayList;
import java.util.List;
import org.flowtime.workload.SizeDistribution;

/** Whether a sample holds the small sizes that a mean slowdown owes much to, as {@link SampleSize} asks of the large ones. */
public final class SmallSizes {
    /** Sizes are in units of their mean. */
    private static final double SMALLEST = 1e-60;

    /** The sizes from about 0 to the mean, in bins that are twice as wide as the one before. */
    private final List<Bin> bins = new ArrayList<>();

    private final boolean infiniteInverseMean;

    private record Bin(double size, double probability) {}

    public SmallSizes(SizeDistribution sizes) {
        double mean = sizes.mean();
        double below = 0;
        for (double size = Math.max(SMALLEST, sizes.min() / mean); size < 1; size *= 2) {
            double upTo = sizes.partialMoment(0, Math.min(2 * size * mean, sizes.max()));
            bins.add(new Bin(size * Math.sqrt(2), upTo - below));
            below = upTo;
        }
        bins.add(new Bin(2, 1 - below));
        // E[1/S] diverges unless the density falls towards 0.
        infiniteInverseMean = sizes.isContinuous()
                && sizes.min() == 0
                && sizes.density(SMALLEST * mean) > (1 - 1e-9) * sizes.density(2 * SMALLEST * mean);
    }

    public boolean hasInfiniteInverseMean() {
        return infiniteInverseMean;
    }

    /**
     * Where every job waits, the mean slowdown goes with E[1/S]. This tells whether the sizes below the least that one
     * expects to meet add less than a standard error to it.
     */
    public boolean showsInverseMean(double jobs) {
        double share = 0;
        double missed = 0;
        double squares = 0;
        for (Bin bin : bins) {
            share += bin.probability;
            if (share * jobs < 1) {
                missed += bin.probability / bin.size;
            } else {
                squares += bin.probability / (bin.size * bin.size);
            }
        }
        return missed <= Math.sqrt(squares / jobs);
    }

    /**
     * Where each release preempts the running job, one of size x is hit with the probability λx, and then has a slowdown
     * of the order 1/x. So each size adds the same to the mean. This tells whether the sizes that one does not expect to
     * see hit add less than a standard error.
     */
    public boolean showsPreemptions(double jobs, double load) {
        double hits = 0;
        double missed = 0;
        double squares = 0;
        for (Bin bin : bins) {
            hits += jobs * load * bin.probability * bin.size;
            if (hits < 1) {
                missed += load * bin.probability;
            } else {
                squares += load * bin.probability / bin.size;
            }
        }
        return missed <= Math.sqrt(squares / jobs);
    }
}
