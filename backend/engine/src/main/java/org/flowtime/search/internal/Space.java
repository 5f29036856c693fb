package org.flowtime.search.internal;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowtime.model.Column;
import org.flowtime.model.Instance;
import org.flowtime.model.Rational;
import org.flowtime.policy.Options;
import org.flowtime.simulation.RunSpec;

/** The instances that one restart may try. */
public final class Space {
    /** A size starts near this many units, which leaves room both for far smaller jobs and for a hair's difference. */
    static final double TYPICAL_SIZE = 1e6;

    private static final int TYPICAL_DIGITS = 6;

    /** The last release of 40 jobs then has at most 15 digits. */
    private static final double LARGEST_COUNT = 1e13;

    /** Up to this many units, the kernels tell a tie from a difference. */
    private static final double LARGEST_SAFE_COUNT = 1e10;

    private static final int FARTHEST_DECADE = 60;

    final Problem problem;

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
    private final int exponent;

    public Space(Problem problem, int restart) {
        this.problem = problem;
        sizeRatio = roundedDown(problem.maxSizeRatio());
        distortion = roundedDown(problem.maxDistortion());
        largestSize = Math.min(LARGEST_COUNT, Math.max(LARGEST_SAFE_COUNT, Math.rint(1000 * sizeRatio)));
        leastSize = Math.min(1000, Math.floor(largestSize / sizeRatio));
        List<Integer> decades = decadesOfInterest(problem);
        exponent = decades.get(restart % decades.size()) - TYPICAL_DIGITS;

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

    /** A policy with a quantum, or a formula with a constant, behaves differently for sizes on either side of it. */
    private static List<Integer> decadesOfInterest(Problem problem) {
        RunSpec spec = problem.spec();
        return Stream.concat(
                        Stream.of(
                                spec.dependsOn(Options.QUANTUM) ? spec.options().quantum() : Rational.ONE),
                        problem.sides().flatMap(side -> side.constants().stream()))
                .filter(number -> number.signum() != 0)
                .map(Space::decadeOf)
                .distinct()
                .toList();
    }

    private static int decadeOf(Rational number) {
        double decade = Math.floor(StrictMath.log10(Math.abs(number.doubleValue())));
        return (int) Math.max(-FARTHEST_DECADE, Math.min(FARTHEST_DECADE, decade));
    }

    /** Equal jobs with true hints, half a size apart. */
    public Candidate plain() {
        Candidate plain = new Candidate(this, exponent);
        Arrays.fill(plain.sizes, 2 * TYPICAL_SIZE);
        Arrays.fill(plain.predictions, 2 * TYPICAL_SIZE);
        Arrays.fill(plain.gaps, 1, plain.jobCount(), TYPICAL_SIZE);
        return plain;
    }

    /**
     * Rounds a candidate's numbers, and brings them within bounds.
     *
     * @param keepLargest which end stays, where the sizes lie too far apart
     */
    void mend(Candidate candidate, double least, boolean keepLargest) {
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

    /** Whether the bounds hold exactly, which {@link #mend} sees to only as far as doubles can. */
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
