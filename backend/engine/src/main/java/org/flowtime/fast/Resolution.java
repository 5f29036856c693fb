package org.flowtime.fast;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.flowtime.model.Instance;
import org.flowtime.model.Rational;
import org.flowtime.model.internal.column.Grid;
import org.flowtime.model.internal.column.StretchedColumn;
import org.jspecify.annotations.Nullable;

/**
 * How finely an instance's numbers are written, which decides whether two events that doubles cannot tell apart are
 * really simultaneous. On a coarse grid they are, since distinct ones would lie far apart. On a fine one, nobody knows.
 */
final class Resolution {
    /** Up to this many steps of the grid in a busy period, the kernels' tolerance is a ten-thousandth of a step. */
    private static final double COARSE_STEPS = 1e10;

    /** Up to this many, whole numbers are still computed exactly, so a difference of 0 is a tie. */
    private static final double WHOLE_STEPS = 1e12;

    /** Up to this many, with the finer grid that α and the other options make, numbers that differ do so in doubles. */
    private static final double DISTINCT_STEPS = 1e13;

    /** Exact arithmetic can take over from a run this small, so a doubt is cheap, and is raised early. */
    private static final int MOST_JOBS_HELD_STRICTLY = 5000;

    private static final int SIMPLE_DENOMINATOR = 1000;

    enum Ties {
        /** Every close call is a tie. */
        TRUE,
        /** A close call is a tie if the doubles are equal. */
        TRUE_IF_EQUAL,
        UNKNOWN
    }

    /** How close any release comes to another one, or to the end of the busy period before it. */
    private enum Closest {
        APART,
        EQUAL,
        NEAR
    }

    /** Two events this close, relative to the time since their busy period began, may have been swapped. */
    final double margin;

    /** A flow time below this share of the time since its busy period began may have lost too many digits. */
    final double leastFlowShare;

    final double longestSize;

    private final Timeline timeline;
    private final double longest;
    private final @Nullable Rational sizeGrain;
    private final @Nullable Rational releaseGrain;
    private final @Nullable Rational predictionGrain;
    private final @Nullable Rational signalGrain;
    private volatile @Nullable Closest closestRelease;

    Resolution(Timeline timeline) {
        this.timeline = timeline;
        Instance instance = timeline.instance;
        boolean strict =
                instance.jobCount() <= MOST_JOBS_HELD_STRICTLY && !(instance.releases() instanceof StretchedColumn);
        margin = strict ? 1e-12 : 1e-13;
        leastFlowShare = strict ? 1e-6 : 1e-9;
        longestSize = timeline.duration(largest(timeline.size));
        longest = Math.max(longestSize, timeline.duration(largest(timeline.release)));
        sizeGrain = Grid.grainOf(instance.sizes());
        releaseGrain = Grid.grainOf(instance.releases());
        predictionGrain = Grid.grainOf(instance.predictions());
        signalGrain = Grid.grainOf(instance.signalFractions());
    }

    private static double largest(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = value > largest ? value : largest;
        }
        return largest;
    }

    double shortestPossibleSize() {
        return sizeGrain == null ? 0 : sizeGrain.doubleValue();
    }

    /** What a close call between times means, in a run with the hints of {@code hinted} and these options. */
    Ties tiesOfTimes(Instance hinted, List<Rational> options) {
        Rational grain =
                common(releaseGrain, common(sizeGrain, hinted.predictions() == null ? Rational.ZERO : predictionGrain));
        double steps = grain == null ? Double.POSITIVE_INFINITY : longest / grain.doubleValue();
        if (grain == null || steps > WHOLE_STEPS || steps * refinement(grain, hinted, options) > DISTINCT_STEPS) {
            return Ties.UNKNOWN;
        }
        return steps <= COARSE_STEPS ? Ties.TRUE : Ties.TRUE_IF_EQUAL;
    }

    /**
     * Whether this is a log on a coarse grid whose gaps were stretched by a factor far from any simple fraction. Two events then
     * either differ by sums of sizes, which lie well apart or tie, or else come close by mere chance.
     */
    boolean isStretchedAtRandom(Instance hinted, List<Rational> options) {
        if (!(timeline.instance.releases() instanceof StretchedColumn) || releaseGrain == null || sizeGrain == null) {
            return false;
        }
        double steps = longest / sizeGrain.doubleValue();
        double stretch = releaseGrain.divide(sizeGrain).doubleValue();
        return Math.max(steps, steps / stretch) <= COARSE_STEPS
                && steps * refinement(sizeGrain, hinted, options) <= DISTINCT_STEPS
                && IntStream.rangeClosed(1, SIMPLE_DENOMINATOR)
                        .allMatch(gap -> Math.abs(gap * stretch - Math.rint(gap * stretch))
                                > Math.max(1e-9, Timeline.TOLERANCE * steps));
    }

    /** Whether amounts that come from sizes and options alone are equal wherever their doubles nearly are. */
    boolean tiesOfSizesAreTrue(Instance hinted, List<Rational> options) {
        return sizeGrain != null
                && longestSize / sizeGrain.doubleValue() * refinement(sizeGrain, hinted, options) <= DISTINCT_STEPS;
    }

    /** Whether every close call is a tie between amounts that are computed from the jobs' sizes and attributes alone. */
    boolean tiesOfRanksAreTrue(ToDoubleFunction<Instance> steps, Instance hinted, List<Rational> options) {
        return sizeGrain != null
                && steps.applyAsDouble(timeline.instance) * refinement(sizeGrain, hinted, options) <= DISTINCT_STEPS;
    }

    /** The rounding that would hide the grid of the sizes; infinite where they lie on none that doubles could show. */
    double errorThatHidesGrid(Instance hinted, List<Rational> options) {
        return sizeGrain != null && tiesOfSizesAreTrue(hinted, options)
                ? sizeGrain.doubleValue() / 100
                : Double.POSITIVE_INFINITY;
    }

    private static @Nullable Rational common(@Nullable Rational first, @Nullable Rational second) {
        return first == null || second == null ? null : first.gcd(second);
    }

    /** How much finer than the grain the options make the grid. Each is either a factor or an amount of work. */
    private double refinement(Rational grain, Instance hinted, List<Rational> options) {
        double factor = 1;
        if (hinted.signalFractions() != null) {
            factor = signalGrain == null
                    ? Double.POSITIVE_INFINITY
                    : signalGrain.denominator().doubleValue();
        }
        for (Rational option : options) {
            double asFactor = option.numerator().abs().max(option.denominator()).doubleValue();
            factor *= Math.min(asFactor, option.divide(grain).denominator().doubleValue());
        }
        return factor;
    }

    /** Whether rounding may have put a release into the wrong busy period, or joined it to another release. */
    boolean releasesAreInDoubt(Ties ties) {
        if (ties == Ties.TRUE) {
            return false;
        }
        Closest known = closestRelease;
        if (known == null) {
            known = scanReleases();
            closestRelease = known;
        }
        return known == Closest.NEAR || (known == Closest.EQUAL && ties == Ties.UNKNOWN);
    }

    private Closest scanReleases() {
        double[] release = timeline.release;
        Closest closest = Closest.APART;
        int first = 0;
        double work = timeline.size[0];
        for (int job = 1; job < timeline.jobCount(); job++) {
            if (timeline.startsPeriod(job)) {
                double idle = timeline.between(first, job) - work;
                if (Math.abs(idle) <= margin * work) {
                    if (idle != 0) {
                        return Closest.NEAR;
                    }
                    closest = Closest.EQUAL;
                }
                first = job;
                work = 0;
            } else if (release[job] - release[job - 1] <= margin * release[job]
                    && timeline.between(job - 1, job) != 0) {
                return Closest.NEAR;
            }
            work += timeline.size[job];
        }
        return closest;
    }
}
