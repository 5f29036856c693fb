package org.flowtime.search.internal;

import java.util.List;

/** Makes a record readable: small whole numbers, equal sizes and equal gaps, wherever they cost little of its ratio. */
final class Shrinker {
    /** All changes together cost under a thousandth of the ratio. */
    private static final double KEPT = 1 - 0.00099;

    /** What clearing away the annealer's noise may cost, before the rest is spent on smaller numbers. */
    private static final double KEPT_AT_FIRST = 1 - 0.00005;

    private static final int SMALL_NUMBERS = 60;
    private static final int REPAIR_STEPS_PER_JOB = 100;
    private static final int[] LEADING_DIGITS = {1, 2, 3, 5};
    private static final int MOST_DOUBLINGS = 30;
    private static final int MOST_PASSES = 3;

    private final Scorer scorer;
    private final ExactEvaluator evaluator;
    private final Annealer annealer;
    private final double ratio;
    private double wanted;
    private boolean confirmsEachChange;

    /** {@code ratio} is that of the record, from an exact run. */
    Shrinker(Scorer scorer, ExactEvaluator evaluator, Annealer annealer, double ratio) {
        this.scorer = scorer;
        this.evaluator = evaluator;
        this.annealer = annealer;
        this.ratio = ratio;
    }

    /** The kernels are trusted at first, as they are nearly always right and a hundred times as fast. */
    Candidate shrink(Candidate record) {
        Candidate shrunk = shrinkCopyOf(record);
        if (isConfirmed(shrunk)) {
            return shrunk;
        }
        confirmsEachChange = true;
        return shrinkCopyOf(record);
    }

    private Candidate shrinkCopyOf(Candidate record) {
        Candidate best = record.copy();
        Simplifier simplifier = new Simplifier(best, this::keepsRatio);
        wanted = ratio * KEPT_AT_FIRST;
        simplifier.simplify();
        wanted = ratio * KEPT;
        if (toSmallNumbers(best) || rescale(best, 1, 0, false)) {
            toRoundScale(best);
        } else {
            toFewerDecimals(best);
            toWholeNumbersByDoubling(best);
        }
        // Simplifying may round up what rescaling has rounded down, so the two could take turns for ever.
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            simplifier.simplify();
            if (!toSmallNumbers(best)) {
                break;
            }
        }
        return best;
    }

    /** Tries each small whole number for the largest size, and then for the smallest. */
    private boolean toSmallNumbers(Candidate best) {
        for (double size : new double[] {best.largestSize(), best.smallestSize()}) {
            double most = Math.min(SMALL_NUMBERS, best.exponent == 0 ? size - 1 : size);
            for (int target = 1; target <= most; target++) {
                if (rescale(best, target / size, 0, false)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Tries 10, 20, 30, 50, 100 and so on for the largest size. A repair spoils a pattern, so it has to save a digit. */
    private void toRoundScale(Candidate best) {
        toRoundScaleBelow(best.largestSize(), best, false);
        toRoundScaleBelow(best.largestSize() / 9, best, true);
    }

    private void toRoundScaleBelow(double bound, Candidate best, boolean repairs) {
        for (double power = 10; power < bound; power *= 10) {
            for (int digit : LEADING_DIGITS) {
                if (digit * power < bound && rescale(best, digit * power / best.largestSize(), 0, repairs)) {
                    return;
                }
            }
        }
    }

    /** For a policy that minds the scale, the numbers keep their values and lose digits. */
    private void toFewerDecimals(Candidate best) {
        for (int dropped = Long.toString((long) best.largestSize()).length() - 1; dropped > 0; dropped--) {
            if (rescale(best, StrictMath.pow(10, -dropped), best.exponent + dropped, true)) {
                return;
            }
        }
    }

    /** A policy with classes of size does not mind a power of two. */
    private void toWholeNumbersByDoubling(Candidate best) {
        double unit = best.unit().doubleValue();
        for (int doublings = -MOST_DOUBLINGS; doublings <= MOST_DOUBLINGS; doublings++) {
            double factor = Math.scalb(unit, doublings);
            if (factor <= 2 && factor * best.largestSize() >= 2 && rescale(best, factor, 0, true)) {
                return;
            }
        }
    }

    /** Rounding breaks the near ties that an instance lives on, so with {@code repairs} a short climb may repair them. */
    private boolean rescale(Candidate best, double factor, int exponent, boolean repairs) {
        for (Candidate coarse : List.of(Rounding.toNearest(best, factor), Rounding.keepingOrder(best, factor))) {
            coarse.exponent = exponent;
            if ((!repairs || annealer.climb(coarse, wanted, (long) REPAIR_STEPS_PER_JOB * best.jobCount()))
                    && (exponent != best.exponent || factor == 1 || coarse.largestSize() < best.largestSize())
                    && keepsRatio(coarse)) {
                best.set(coarse);
                return true;
            }
        }
        return false;
    }

    private boolean keepsRatio(Candidate candidate) {
        return scorer.ratio(candidate) >= wanted && (!confirmsEachChange || isConfirmed(candidate));
    }

    private boolean isConfirmed(Candidate candidate) {
        return evaluator.ratio(candidate) >= wanted;
    }
}
