package org.flowtime.workload;

import java.util.Arrays;
import java.util.List;
import org.flowtime.model.Column;
import org.flowtime.model.Instance;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.JobAttribute;
import org.flowtime.model.Rational;
import org.flowtime.model.internal.column.DoubleColumn;
import org.flowtime.model.internal.column.IntColumn;

/**
 * A recipe for jobs. Sizes and gaps come from separate streams, so recipes that differ only in load share their draws.
 *
 * @param load nominal: the release rate is load / E[size], and the sample is not rescaled
 * @param widths drawn from evenly; empty for jobs without widths
 */
public record Workload(
        int jobCount, double load, long seed, Arrivals arrivals, SizeDistribution sizes, List<Integer> widths) {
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
        widths = List.copyOf(widths);
        for (int width : widths) {
            JobAttribute.WIDTH.range().checked("widths", Rational.of(width));
        }
    }

    public Workload(int jobCount, double load, long seed, Arrivals arrivals, SizeDistribution sizes) {
        this(jobCount, load, seed, arrivals, sizes, List.of());
    }

    public Workload withJobCount(int value) {
        return new Workload(value, load, seed, arrivals, sizes, widths);
    }

    public Workload withLoad(double value) {
        return new Workload(jobCount, value, seed, arrivals, sizes, widths);
    }

    public Workload withSeed(long value) {
        return new Workload(jobCount, load, value, arrivals, sizes, widths);
    }

    /** The recipe for jobs that put this load on each of so many machines. In a wide run a job counts by its width. */
    public Workload onMachines(int machines, boolean wide) {
        return arrivals.isBatch() ? this : withLoad(load * machines / meanWidth(wide));
    }

    /** The load that these jobs put on each of so many machines: the inverse of {@link #onMachines}. */
    public double loadOn(int machines, boolean wide) {
        return load * meanWidth(wide) / machines;
    }

    private double meanWidth(boolean wide) {
        return wide ? widths.stream().mapToInt(width -> width).average().orElse(1) : 1;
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
        Instance jobs = sizes instanceof Empirical listed
                ? Instance.of(DoubleColumn.drawn(release), listed.asDecimals(size))
                : Instance.of(DoubleColumn.given(release), DoubleColumn.drawn(size));
        return widths.isEmpty() ? jobs : jobs.with(JobAttribute.WIDTH, drawWidths());
    }

    private Column drawWidths() {
        Draws draws = new Draws(seed, "widths");
        int[] drawn = new int[jobCount];
        Arrays.setAll(drawn, job -> widths.get(Math.min(widths.size() - 1, (int) (draws.uniform() * widths.size()))));
        return new IntColumn(drawn);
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
