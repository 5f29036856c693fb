package org.flowtime.search.internal;

import java.util.Arrays;
import java.util.List;
import org.flowtime.simulation.Arithmetic;

/** Makes a record readable: small whole numbers, equal sizes and equal gaps, wherever they cost little of its ratio. */
final class Shrinker {
    /** All changes together cost under a thousandth of the ratio. */
    private static final double KEPT = 1 - 0.00099;

    private static final int SMALL_NUMBERS = 60;
    private static final int REPAIR_STEPS_PER_JOB = 150;
    private static final double[] DIVISORS = {10, 3, 2, 1.5, 1.2};

    private final Scorer scorer;
    private final Referee referee;
    private final Annealer annealer;
    private double wanted;
    private boolean confirmsEachChange;

    Shrinker(Scorer scorer, Referee referee, Annealer annealer) {
        this.scorer = scorer;
        this.referee = referee;
        this.annealer = annealer;
    }

    /** The kernels are trusted at first, as they are nearly always right and a hundred times as fast. */
    Candidate shrink(Candidate record, double ratio) {
        wanted = ratio * KEPT;
        confirmsEachChange = false;
        Candidate shrunk = shrink(record.copy());
        if (isConfirmed(shrunk)) {
            return shrunk;
        }
        confirmsEachChange = true;
        return shrink(record.copy());
    }

    private Candidate shrink(Candidate best) {
        boolean shrinks = true;
        while (shrinks) {
            shrinks = best.largestSize() >= 10 && rescale(best, 0.1, best.exponent + 1, true);
        }
        if (!toSmallNumbers(best) && rescale(best, 1, 0, false)) {
            for (double divisor : DIVISORS) {
                do {
                    shrinks = best.largestSize() > SMALL_NUMBERS / 4.0 && rescale(best, 1 / divisor, 0, true);
                } while (shrinks);
            }
        }
        Tidying tidying = new Tidying(best, this::keepsRatio);
        do {
            tidying.tidy();
        } while (toSmallNumbers(best));
        return best;
    }

    /** Tries each small whole number for the largest size, and then for the smallest. */
    private boolean toSmallNumbers(Candidate best) {
        for (double size : new double[] {best.largestSize(), best.smallestSize()}) {
            for (int target = 1;
                    target <= SMALL_NUMBERS && (target < size || (target == size && best.exponent != 0));
                    target++) {
                if (rescale(best, target / size, 0, false)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Rounding breaks the near ties that an instance lives on, so with {@code repairs} a short climb may mend them. */
    private boolean rescale(Candidate best, double factor, int exponent, boolean repairs) {
        Candidate coarse = best.copy();
        coarse.exponent = exponent;
        for (double[] column : List.of(coarse.sizes, coarse.gaps, coarse.predictions)) {
            Arrays.setAll(column, job -> column[job] * factor);
        }
        coarse.space.mend(coarse, 1, true);
        double largest = Math.min(best.largestSize(), 1.1 * coarse.largestSize() + best.jobCount());
        boolean works = repairs
                ? annealer.climb(coarse, wanted, (long) REPAIR_STEPS_PER_JOB * best.jobCount())
                        && coarse.largestSize() < largest
                        && keepsRatio(coarse)
                : keepsRatio(coarse);
        if (works) {
            best.set(coarse);
        }
        return works;
    }

    private boolean keepsRatio(Candidate candidate) {
        return scorer.ratio(candidate) >= wanted && (!confirmsEachChange || isConfirmed(candidate));
    }

    private boolean isConfirmed(Candidate candidate) {
        return referee.ratio(candidate, Arithmetic.EXACT) >= wanted;
    }
}
