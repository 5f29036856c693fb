package org.flowtime.search.internal;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowtime.model.Column;
import org.flowtime.model.Instance;
import org.flowtime.model.Rational;
import org.flowtime.policy.Options;
import org.flowtime.simulation.RunSpec;
import org.flowtime.workload.Draws;

/** The instances that a search may try. */
public final class SearchSpace {
    /** Sizes around 10 to this power leave room both for far smaller jobs and for tiny differences. */
    private static final int TYPICAL_DIGITS = 6;

    /** A number that a policy minds is put in the middle of the sizes, or near one of their ends. */
    private static final int[] DIGITS_OF_INTEREST = {TYPICAL_DIGITS, TYPICAL_DIGITS + 3, TYPICAL_DIGITS - 3};

    /** The last release of 40 jobs then has at most 15 digits. */
    private static final double LARGEST_COUNT = 1e13;

    /** Up to this many units, the kernels tell a tie from a difference. */
    private static final double LARGEST_SAFE_COUNT = 1e10;

    private static final int FARTHEST_DECADE = 60;

    final SearchProblem problem;

    /** While annealing. A shrunk instance goes down to 1. */
    final double leastSize;

    final int signalExponent;
    final double signalsPerWhole;
    final double earliestSignal;
    final double latestSignal;
    final double trueSignal;
    final double distortion;

    private final double sizeRatio;
    private final double largestSize;
    private final List<Integer> decades;

    public SearchSpace(SearchProblem problem) {
        this.problem = problem;
        sizeRatio = roundedDown(problem.maxSizeRatio());
        distortion = roundedDown(problem.maxDistortion());
        largestSize = Math.min(LARGEST_COUNT, Math.max(LARGEST_SAFE_COUNT, Math.rint(1000 * sizeRatio)));
        leastSize = Math.min(1000, Math.floor(largestSize / sizeRatio));
        decades = decadesOfInterest(problem);

        Rational alpha = problem.listsSignals() ? problem.spec().options().alpha() : Rational.ONE;
        Rational earliest = alpha.divide(problem.maxDistortion());
        Rational latest = alpha.multiply(problem.maxDistortion()).min(Rational.ONE);
        signalExponent = Math.max(decadeOf(earliest) - TYPICAL_DIGITS, decadeOf(latest) - 14);
        Rational signalUnit = Candidate.exact(1, signalExponent);
        signalsPerWhole = Rational.ONE.divide(signalUnit).doubleValue();
        earliestSignal = earliest.divide(signalUnit).ceiling().doubleValue();
        latestSignal = latest.divide(signalUnit).floor().doubleValue();
        trueSignal = alpha.divide(signalUnit).doubleValue();
    }

    /** The double of a long fraction may lie above it, and would then let in what the exact bound does not. */
    private static double roundedDown(Rational bound) {
        return bound.bitLength() <= 41 && bound.denominator().bitLength() <= 10
                ? bound.doubleValue()
                : Math.max(1, bound.doubleValue() * (1 - 1e-15));
    }

    /**
     * A policy behaves differently for sizes on either side of its quantum, slice or costs, of a constant in its formula, or of 1
     * over that.
     */
    private static List<Integer> decadesOfInterest(SearchProblem problem) {
        RunSpec spec = problem.spec();
        List<Rational> times = Stream.of(Options.QUANTUM, Options.SLICE, Options.SWITCH_COST, Options.RESUME_COST)
                .filter(spec::dependsOn)
                .flatMap(option -> spec.options().find(option).stream())
                .filter(time -> time.signum() > 0)
                .toList();
        return Stream.concat(
                        times.isEmpty() ? Stream.of(Rational.ONE) : times.stream(),
                        problem.sides()
                                .flatMap(side -> side.constants().stream())
                                .filter(constant -> constant.signum() != 0)
                                .flatMap(constant -> Stream.of(constant, Rational.ONE.divide(constant))))
                .map(SearchSpace::decadeOf)
                .distinct()
                .toList();
    }

    private static int decadeOf(Rational number) {
        double decade = Math.floor(StrictMath.log10(Math.abs(number.doubleValue())));
        return (int) Math.max(-FARTHEST_DECADE, Math.min(FARTHEST_DECADE, decade));
    }

    /** Equal jobs with true hints, half a size apart. */
    public Candidate plain() {
        Candidate plain = new Candidate(this, Collections.min(decades));
        Arrays.fill(plain.sizes, 2);
        Arrays.fill(plain.predictions, 2);
        Arrays.fill(plain.gaps, 1, plain.jobCount(), 1);
        return plain;
    }

    /** A random candidate with true hints. Its sizes are alike or far apart, and grow, shrink or stay. Most may be tiny. */
    Candidate scattered(Draws draws) {
        int digits = DIGITS_OF_INTEREST[(int) (DIGITS_OF_INTEREST.length * draws.uniform())];
        Candidate candidate = new Candidate(this, decades.get((int) (decades.size() * draws.uniform())) - digits);
        double spread = StrictMath.pow(2, 2 - 12 * draws.uniform());
        double trend = draws.uniform() < 0.5 ? 1 : 0.5 + 0.7 * draws.uniform();
        double load = draws.uniform();
        double tinyShare = draws.uniform() < 0.25 ? 0.8 : 0;
        double typical = StrictMath.pow(10, Math.max(TYPICAL_DIGITS - 1, digits - 0.5) + 1.2 * draws.uniform());
        for (int job = 0; job < candidate.jobCount(); job++) {
            boolean tiny = job > 0 && draws.uniform() < tinyShare;
            candidate.sizes[job] = typical * (1 + spread * draws.exponential()) / (tiny ? 100 : 1);
            candidate.gaps[job] = job == 0 ? 0 : candidate.sizes[job - 1] * Math.min(1, 2 * load * draws.uniform());
            typical *= trend;
        }
        System.arraycopy(candidate.sizes, 0, candidate.predictions, 0, candidate.predictions.length);
        repair(candidate, leastSize, true);
        return candidate;
    }

    /**
     * Rounds a candidate's numbers, and brings them within bounds.
     *
     * @param keepLargest which end stays, where the sizes lie too far apart
     */
    void repair(Candidate candidate, double least, boolean keepLargest) {
        double low = clamp(Math.rint(candidate.smallestSize()), least, largestSize);
        double high = clamp(Math.rint(candidate.largestSize()), least, largestSize);
        if (high > low * sizeRatio) {
            low = keepLargest ? Math.ceil(high / sizeRatio) : low;
            high = keepLargest ? high : Math.floor(low * sizeRatio);
        }
        double work = 0;
        for (int job = 0; job < candidate.jobCount(); job++) {
            // Once all work could be done, a longer gap changes nothing.
            candidate.gaps[job] =
                    clamp(Math.rint(candidate.gaps[job]), 0, work < largestSize * 2 ? work : largestSize * 2);
            candidate.sizes[job] = clamp(Math.rint(candidate.sizes[job]), low, high);
            work += candidate.sizes[job];
        }
        for (int job = 0; job < candidate.predictions.length; job++) {
            double size = candidate.sizes[job];
            candidate.predictions[job] = clamp(
                    Math.rint(candidate.predictions[job]),
                    Math.ceil(size / distortion),
                    Math.floor(Math.min(size * distortion, 10 * LARGEST_COUNT)));
        }
        for (int job = 0; job < candidate.signals.length; job++) {
            boolean isTrue = candidate.signals[job] == 0 || earliestSignal > latestSignal;
            candidate.signals[job] =
                    isTrue ? 0 : clamp(Math.rint(candidate.signals[job]), earliestSignal, latestSignal);
        }
    }

    private static double clamp(double value, double least, double most) {
        return value <= least ? least : value > most ? most : value;
    }

    /** Whether the bounds hold exactly, which {@link #repair} sees to only as far as doubles can. */
    boolean holds(Instance jobs) {
        Column sizes = jobs.sizes();
        return isWithin(sizes.get(sizes.indexOfMax()), sizes.get(sizes.indexOfMin()), problem.maxSizeRatio())
                && IntStream.range(0, jobs.jobCount())
                        .mapToObj(jobs::job)
                        .allMatch(job -> isWithin(
                                requireNonNullElse(job.prediction(), job.size()), job.size(), problem.maxDistortion()));
    }

    private static boolean isWithin(Rational first, Rational second, Rational factor) {
        return first.max(second).isAtMost(first.min(second).multiply(factor));
    }
}
