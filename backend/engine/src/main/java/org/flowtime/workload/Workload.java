package org.flowtime.workload;

import org.flowtime.model.Instance;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.internal.column.DoubleColumn;

/**
 * A recipe for jobs. Sizes and gaps come from separate streams, so recipes that differ only in load share their draws.
 *
 * @param load nominal: the release rate is load / E[size], and the sample is not rescaled
 */
public record Workload(int jobCount, double load, long seed, Arrivals arrivals, SizeDistribution sizes) {
    /** Draws are multiples of this, so that even the tiniest is a fraction short enough to export and import. */
    private static final double FINEST = 0x1p-200;

    public Workload {
        if (jobCount < 1) {
            throw new InvalidInputException("jobCount", "jobCount must be at least 1.");
        }
        if (!(load >= 1e-9 && load <= 1e9)) {
            throw new InvalidInputException("load", "A workload's load must be from 1e-9 to 1e9, such as 0.9.");
        }
        Draws.checkedSeed("seed", seed);
    }

    /** The jobs, of which the first is released at 0. */
    public Instance generate() {
        double[] release = new double[jobCount];
        if (!arrivals.isBatch()) {
            fill(release, 1, arrivals.gaps(sizes.mean() / load), new Draws(seed, "gaps"));
            accumulate(release);
        }
        double[] size = new double[jobCount];
        fill(size, 0, sizes, new Draws(seed, "sizes"));
        return sizes instanceof Empirical listed
                ? Instance.of(DoubleColumn.drawn(release), listed.asDecimals(size))
                : Instance.of(DoubleColumn.given(release), DoubleColumn.drawn(size));
    }

    private static void fill(double[] values, int from, SizeDistribution distribution, Draws draws) {
        if (distribution instanceof Weibull weibull) {
            weibull.fill(values, from, draws);
            return;
        }
        for (int job = from; job < values.length; job++) {
            values[job] = onGrid(distribution.draw(draws));
        }
    }

    private static void accumulate(double[] gaps) {
        double time = 0;
        for (int job = 0; job < gaps.length; job++) {
            time += gaps[job];
            gaps[job] = time;
        }
    }

    static double onGrid(double value) {
        if (value > FINEST * 0x1p53 && value <= Double.MAX_VALUE) {
            return value;
        }
        if (!(value >= 0 && Double.isFinite(value))) {
            throw new InvalidInputException("sizes", "The distribution drew " + value + ", which is no size.");
        }
        return Math.max(1, Math.rint(value / FINEST)) * FINEST;
    }
}
