package org.flowtime.exact;

import org.flowtime.model.Cancellation;
import org.flowtime.model.LimitExceededException;
import org.flowtime.model.Rational;

/** Bounds the work of an exact run, whose numbers can grow without limit. It counts steps, not time, so it repeats. */
final class WorkBudget {
    private static final int LONG_BITS = 62;

    /** A few hundredths of a second. */
    private static final long STEPS_BETWEEN_REPORTS = 5_000_000;

    private final Runnable onLongWork;
    private long left;
    private long nextReport;

    WorkBudget(long steps, Runnable onLongWork) {
        this.left = steps;
        this.nextReport = steps - STEPS_BETWEEN_REPORTS;
        this.onLongWork = onLongWork;
    }

    void spend(long steps) {
        left -= steps;
        require(0);
        if (left < nextReport) {
            nextReport = left - STEPS_BETWEEN_REPORTS;
            Cancellation.check();
            onLongWork.run();
        }
    }

    /** Fails unless this many steps are left. */
    void require(double steps) {
        if (left < steps) {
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
