package org.flowtime.fast;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.flowtime.model.Column;
import org.flowtime.model.Instance;
import org.flowtime.model.JobAttribute;
import org.flowtime.model.Rational;
import org.flowtime.model.ReleaseOrder;
import org.flowtime.model.internal.Internal;
import org.flowtime.model.internal.column.DoubleColumn;
import org.flowtime.model.internal.column.Grid;
import org.jspecify.annotations.Nullable;

/**
 * Notices when rounding may have settled a kernel's choice. {@link Kernel} reports each race with a release by itself. A
 * kernel that compares ranks reports those comparisons here, if {@link #isWatching()}.
 */
public final class CloseCalls {
    private static final double FEW_ROUNDINGS = 1e-13;

    private static final double LAST_DIGITS = 2e-15;

    private final Timeline timeline;
    private final int machines;
    private final Set<Doubt> doubts = EnumSet.noneOf(Doubt.class);
    private Resolution.Ties ties = Resolution.Ties.TRUE;
    private boolean tiesOfSizesAreTrue = true;

    /** Whether times that agree to their last digits are equal, and only a wider close call is in doubt. */
    private boolean closeOnlyByChance;

    private boolean allSizesWeighed;
    private double leastFlowShare;

    /** Null while nothing is watched. */
    private @Nullable Resolution resolution;

    /** Worked out at the first {@link #tied tie}, since most kernels report none. */
    private @Nullable Boolean tiesOfGivenAreTrue;

    private ToDoubleFunction<Instance> stepsOfRanks = CloseCalls::stepsOfFinestColumn;
    private List<Rational> options = List.of();

    /** A rounding above this could hide the least difference that the input allows. */
    private double errorThatHidesGrid = Double.POSITIVE_INFINITY;

    /** The largest amount whose rounding can reach a flow time, if that is less than the length of a busy period. */
    private double largestRounded = Double.POSITIVE_INFINITY;

    /** 0 while close calls are not watched. */
    double margin;

    /** The time from the start of the busy period to the last release. */
    double scale;

    CloseCalls(Timeline timeline, int machines) {
        this.machines = machines;
        this.timeline = timeline;
    }

    /** Drawn jobs are random to their last bit. A close call among them is chance, and either outcome a fair sample. */
    void watch(List<Rational> options) {
        if (DoubleColumn.isDrawn(timeline.instance.sizes())) {
            return;
        }
        resolution = timeline.resolution();
        this.options = options;
        errorThatHidesGrid = resolution.errorThatHidesGrid(timeline.instance, options);
        ties = resolution.tiesOfTimes(timeline.instance, options);
        if (ties != Resolution.Ties.TRUE) {
            tiesOfSizesAreTrue = resolution.tiesOfSizesAreTrue(timeline.instance, options);
            closeOnlyByChance = resolution.isStretchedAtRandom(timeline.instance, options);
            margin = resolution.margin;
            leastFlowShare = resolution.leastFlowShare;
        } else if (resolution.longestSize * resolution.leastFlowShare > resolution.shortestPossibleSize()) {
            // On a coarse grid releases are exact, and only shares of a job's size are rounded.
            leastFlowShare = resolution.leastFlowShare;
            largestRounded = timeline.inUnits(Rational.exactly(resolution.longestSize));
        }
        if (resolution.releasesAreInDoubt(ties)) {
            doubts.add(Doubt.ORDER);
        }
    }

    /** Tells by one part in how many the kernel's unequal ranks on some jobs differ at least. */
    @Internal
    public void measureRanksBy(ToDoubleFunction<Instance> steps) {
        stepsOfRanks = steps;
    }

    private static double stepsOfFinestColumn(Instance jobs) {
        return Stream.concat(
                        Stream.of(jobs.sizes()),
                        Stream.of(
                                        JobAttribute.PREDICTION,
                                        JobAttribute.SIGNAL_AT,
                                        JobAttribute.WEIGHT,
                                        JobAttribute.PRIORITY)
                                .map(jobs::attribute))
                .mapToDouble(column -> Grid.of(column).steps())
                .max()
                .orElseThrow();
    }

    /** False where the input is such that every close call is a true tie. */
    public boolean isWatching() {
        return margin > 0;
    }

    boolean watchesDigits() {
        return leastFlowShare > 0;
    }

    /** The flow time below which digits may be lost, this long after the start of a busy period. */
    double shortFlowAt(double time) {
        return leastFlowShare * Math.min(time, largestRounded);
    }

    /** Whether {@link #weigh} would take these two for a close call. */
    public boolean isClose(double amount, double other) {
        return Math.abs(amount - other) < margin * (scale + Math.abs(amount));
    }

    /** A choice hangs on which of two amounts is less, and one of them depends on the time that has passed. */
    public void weigh(double amount, double other) {
        if (isClose(amount, other)) {
            closeBy(amount - other, amount);
        }
    }

    /** Like {@link #weigh}, for amounts that follow from sizes and options alone. */
    public void weighGiven(double amount, double other) {
        if (!tiesOfSizesAreTrue && areNear(amount, other)) {
            doubts.add(Doubt.ORDER);
        }
    }

    /** A choice hangs on which of two jobs is smaller. */
    public void weighSizes(int job, int other) {
        if (!tiesOfSizesAreTrue && areNear(timeline.size[job], timeline.size[other])) {
            doubtUnlessEqual(timeline.instance.sizes(), job, other);
            if (machines > 1) {
                // These two may be equal, and a third of nearly their size be running already.
                weighAllSizes();
            }
        }
    }

    /** A choice hangs on the order of all the jobs' sizes. */
    @Internal
    public void weighAllSizes() {
        if (!tiesOfSizesAreTrue && !allSizesWeighed) {
            allSizesWeighed = true;
            Column sizes = timeline.instance.sizes();
            ReleaseOrder rising = ReleaseOrder.of(sizes);
            for (int rank = 1; rank < sizes.length(); rank++) {
                int job = rising.position(rank);
                int before = rising.position(rank - 1);
                if (areNear(sizes.doubleAt(job), sizes.doubleAt(before)) && sizes.difference(job, before) != 0) {
                    doubts.add(Doubt.ORDER);
                }
            }
        }
    }

    /** A choice hangs on which of two jobs has the smaller prediction. */
    public void weighPredictions(int job, int other) {
        Column predictions = requireNonNull(timeline.instance.predictions());
        if (areNear(
                predictions.doubleAt(timeline.order.position(job)),
                predictions.doubleAt(timeline.order.position(other)))) {
            doubtUnlessEqual(predictions, job, other);
        }
    }

    /**
     * For a kernel that bounds its own rounding: it took two amounts to be equal, as they differ by no more than that.
     *
     * @param slack the bound, in the instance's own unit
     * @param timed whether one of the two depends on the time that has passed
     */
    public void tied(double slack, boolean timed) {
        if (resolution == null) {
            return;
        }
        if (tiesOfGivenAreTrue == null) {
            tiesOfGivenAreTrue = resolution.tiesOfRanksAreTrue(stepsOfRanks, timeline.instance, options);
        }
        boolean isTrue = tiesOfGivenAreTrue && (!timed || ties == Resolution.Ties.TRUE || closeOnlyByChance);
        // Arithmetic can make unequal numbers into equal doubles, so not even a difference of 0 proves a tie.
        if (slack >= errorThatHidesGrid || !isTrue) {
            doubts.add(Doubt.ORDER);
        }
    }

    /** Many ranks have lost most digits of one of their terms. Where close calls are watched, they show whether that mattered. */
    public void ranksLostDigits() {
        if (resolution == null) {
            doubts.add(Doubt.RANK);
        }
    }

    /** A job's service is worked out as a difference between amounts of work as large as this. */
    public void weighDigits(int job, double magnitude) {
        if (resolution != null && timeline.size[job] < resolution.leastFlowShare * magnitude) {
            doubts.add(Doubt.DIGITS);
        }
    }

    private static boolean areNear(double amount, double other) {
        return Math.abs(amount - other) <= FEW_ROUNDINGS * Math.min(amount, other);
    }

    private void doubtUnlessEqual(Column values, int job, int other) {
        if (values.difference(timeline.order.position(job), timeline.order.position(other)) != 0) {
            doubts.add(Doubt.ORDER);
        }
    }

    /** {@code amount} is roughly either of the two that differ so little. */
    void closeBy(double difference, double amount) {
        if (closeOnlyByChance
                ? Math.abs(difference) > LAST_DIGITS * (scale + Math.abs(amount))
                : difference != 0 || ties == Resolution.Ties.UNKNOWN) {
            doubts.add(Doubt.ORDER);
        }
    }

    /**
     * A flow time is short beside its busy period. It has all its digits if it is whole where whole numbers are exact, or
     * if it owes nothing to earlier events: the job ran from its release on, alone or in an equal share.
     *
     * @param undisturbed whether no job was released or completed while this one was unfinished
     */
    void shortFlow(int job, double flowTime, boolean undisturbed) {
        double shares = flowTime / timeline.size[job];
        boolean releasedAlone = !timeline.releasedTogether(job, job + 1) && !timeline.releasedTogether(job - 1, job);
        boolean ownWorkAlone = undisturbed && areNear(shares, releasedAlone ? Math.rint(shares) : 1);
        if (!ownWorkAlone && !(ties != Resolution.Ties.UNKNOWN && flowTime == Math.rint(flowTime))) {
            doubts.add(Doubt.DIGITS);
        }
    }

    Set<Doubt> doubts() {
        return Collections.unmodifiableSet(doubts);
    }
}
