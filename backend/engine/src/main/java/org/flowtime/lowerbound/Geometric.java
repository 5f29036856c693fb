package org.flowtime.lowerbound;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Rational;

/**
 * Theorem E.4: a batch of memoryless sizes, in which service so far says nothing of what is left.
 *
 * <p>Shortly before the work runs out, the optimum holds a few large jobs and the policy many.
 */
final class Geometric extends Construction {
    private static final int LEAST_DEFAULT = 4;
    private static final int MOST_DEFAULT = 2048;

    Geometric() {
        super(
                "geometric",
                "Theorem E.4",
                "Releases k jobs of geometric size at once, and stops a little before they could all be done. Grows like 1/(1−α), against randomised policies too.",
                new AlphaRange(Rational.of(1, 2), false),
                "jobs");
    }

    @Override
    public boolean isRandom() {
        return true;
    }

    /** ⌊2^(1/(2−2α))⌋, up to twice the largest default. The exponent's whole part is taken exactly. */
    private static int paperK(Rational alpha) {
        Rational exponent =
                Rational.ONE.divide(Rational.ONE.subtract(alpha).multiply(2)).min(Rational.of(12));
        int whole = exponent.floor().intValue();
        double power = Math.scalb(
                StrictMath.pow(2, exponent.subtract(Rational.of(whole)).doubleValue()), whole);
        return Math.min((int) power, (2 << whole) - 1);
    }

    @Override
    public int defaultK(Rational alpha) {
        return Math.max(LEAST_DEFAULT, Math.min(MOST_DEFAULT, paperK(alpha)));
    }

    @Override
    Optional<String> noteOnDefaultK(Rational alpha) {
        return defaultK(alpha) == paperK(alpha)
                ? Optional.empty()
                : Optional.of("The paper's k = ⌊2^(1/(2−2α))⌋ lies outside 4 to 2,048, so k = " + defaultK(alpha)
                        + " was used.");
    }

    /** ⌊3(k − k^¾)⌋, in whole numbers. */
    private static long stoppingTime(int k) {
        BigInteger fourthPower = BigInteger.valueOf(k).pow(3).multiply(BigInteger.valueOf(81));
        BigInteger root = fourthPower.sqrt().sqrt();
        return 3L * k - root.longValue() - (root.pow(4).equals(fourthPower) ? 0 : 1);
    }

    @Override
    Rational play(Game game, int k) {
        if (stoppingTime(k) <= 0) {
            throw new InvalidInputException(
                    "k", "With k = " + k + " the play would stop at time 0. geometric needs a k of at least 3.");
        }
        List<Integer> jobs = game.release(k);
        for (int job : jobs) {
            int size = 2;
            while (game.draws.uniform() < 0.5) {
                size++;
            }
            game.fixSize(job, Rational.of(size));
        }
        game.tell(
                jobs,
                "Release %s jobs at once. Each has the size 1 + Y, where Y counts the tosses of a fair coin until heads, so its service so far says nothing of what it still needs.",
                k);
        game.waitFor(Rational.of(stoppingTime(k)));
        return Rational.ONE;
    }
}
