package org.flowtime.exact;

import org.flowtime.model.LimitExceededException;
import org.flowtime.model.Rational;

/** Bounds the work of an exact run, whose numbers can grow without limit. It counts steps, not time, so it repeats. */
final class WorkBudget {
    private static final int LONG_BITS = 62;

    private long left;

    WorkBudget(long steps) {
        this.left = steps;
    }

    void spend(long steps) {
        left -= steps;
        if (left < 0) {
            throw new LimitExceededException(
                    "arithmetic",
                    "This run needs more work than exact arithmetic may spend: it has too many events, or its fractions grow too long. Use \"arithmetic\": \"fast\".");
        }
    }

    /** Charges for a sum of numbers like this one, whose gcd takes quadratic time. */
    Rational charged(Rational result) {
        long words = result.bitLength() / LONG_BITS;
        spend(words == 0 ? 10 : 150 + words * (100 + words));
        return result;
    }

    /** Charges for one term of a sum whose denominator has grown to this many bits. */
    void sumTerm(int bits) {
        long words = bits / LONG_BITS;
        spend(words * words / 4);
    }
}
