package org.flowtime.fast;

import java.util.function.Function;
import org.flowtime.model.Column;
import org.flowtime.model.Instance;
import org.flowtime.model.Rational;
import org.flowtime.model.internal.Internal;
import org.flowtime.model.internal.column.DoubleColumn;
import org.jspecify.annotations.Nullable;

/**
 * Runs one policy on instance after instance of a few jobs, by writing over the numbers of one timeline. Releases, sizes
 * and predictions are given as counts of one unit, which keeps most ties exact. Nothing is checked, and nothing is
 * watched for {@link Doubt}s, so confirm what matters in exact arithmetic. Not safe to share between threads.
 */
@Internal
public final class Trials {
    private final Function<Timeline, Kernel> kernels;
    private final Timeline timeline;
    private final double unitNumerator;
    private final double unitDenominator;
    private final double perRelease;
    private final double perSize;
    private final double[] releases;
    private final double[] sizes;
    private final double[] predictions;
    private final double[] signalFractions;
    private final double[] finishTimes;
    private final StepBudget budget = new StepBudget();

    /** The kernel of the last run, if that ended well. */
    private @Nullable Kernel kept;

    /**
     * Prepares for instances like {@code sample}: with as many jobs, and with predictions or signals if it has them.
     *
     * @param timelines makes the timeline that the kernel needs, with its speed
     */
    public Trials(
            Instance sample,
            Rational unit,
            Function<Instance, Timeline> timelines,
            Function<Timeline, Kernel> kernels) {
        int count = sample.jobCount();
        this.kernels = kernels;
        unitNumerator = unit.numerator().doubleValue();
        unitDenominator = unit.denominator().doubleValue();
        releases = new double[count];
        sizes = sample.sizes().toDoubles();
        predictions = valuesOf(sample.predictions());
        signalFractions = valuesOf(sample.signalFractions());
        finishTimes = new double[count];
        // Jobs that are released together make one busy period, and a kernel may idle within one.
        timeline = timelines
                .apply(Instance.of(Column.repeating(Rational.ZERO, count), Column.repeating(unit, count)))
                .withHintsOf(Instance.of(DoubleColumn.drawn(releases), DoubleColumn.drawn(sizes))
                        .withPredictions(predictions.length == 0 ? null : DoubleColumn.drawn(predictions))
                        .withSignalFractions(signalFractions.length == 0 ? null : DoubleColumn.drawn(signalFractions)));
        perRelease = timeline.until(0, unit);
        perSize = timeline.inUnits(unit);
    }

    private static double[] valuesOf(@Nullable Column column) {
        return column == null ? new double[0] : column.toDoubles();
    }

    /** The first job is released at 0, and each other one no earlier than the one before it. */
    public void setJob(int job, double release, double size) {
        releases[job] = inOwnUnit(release);
        sizes[job] = inOwnUnit(size);
        timeline.size[job] = size * perSize;
        if (job > 0) {
            timeline.release[job] = release * perRelease;
        }
    }

    /** Does nothing where the sample had no predictions. */
    public void setPrediction(int job, double prediction) {
        if (predictions.length > 0) {
            predictions[job] = inOwnUnit(prediction);
        }
    }

    /** 0 stands for α. Does nothing where the sample had no signals of its own. */
    public void setSignalFraction(int job, double fraction) {
        if (signalFractions.length > 0) {
            signalFractions[job] = fraction;
        }
    }

    private double inOwnUnit(double count) {
        return count * unitNumerator / unitDenominator;
    }

    /**
     * Runs the jobs as they now are, and returns their total flow time.
     *
     * @throws LimitExceededException once it has taken more than this many steps
     */
    public double run(long mostSteps) {
        Kernel last = kept;
        kept = null;
        budget.most = mostSteps;
        budget.taken = 0;
        Kernel kernel = last != null && last.rewind() ? last : kernels.apply(timeline);
        kernel.used = false;
        kernel.finishTimes = finishTimes;
        kernel.listener = budget;
        double total = kernel.runFrom(0);
        kept = kernel;
        return total;
    }

    /** Has the next run make a new kernel, as it must where the rule itself depends on the jobs. */
    public void dropKernel() {
        kept = null;
    }

    /** How many times the last run gave out the machines, whether or not it ended well. */
    public long steps() {
        return budget.taken;
    }

    /** When the last run had completed one job more than this many, in counts of the unit. */
    public double finishTime(int completedBefore) {
        return finishTimes[completedBefore] / perRelease;
    }
}
