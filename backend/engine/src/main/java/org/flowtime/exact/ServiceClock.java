package org.flowtime.exact;

import org.flowtime.model.Rational;
import org.jspecify.annotations.Nullable;

/**
 * The service that each running job has gained. A running job's service is its base plus this clock, so a step of time
 * costs one addition however many jobs share it.
 */
final class ServiceClock {
    private final WorkBudget budget;
    private Rational reading = Rational.ZERO;
    private final Shift forward = new Shift(false);
    private final Shift backward = new Shift(true);

    ServiceClock(WorkBudget budget) {
        this.budget = budget;
    }

    Rational reading() {
        return reading;
    }

    void set(Rational value) {
        reading = value;
        forward.forget();
        backward.forget();
    }

    Rational servedFrom(Rational base) {
        return forward.apply(base);
    }

    Rational baseFor(Rational served) {
        return backward.apply(served);
    }

    Rational difference(Rational minuend, Rational subtrahend) {
        return budget.charged(minuend.subtract(subtrahend));
    }

    Rational charged(Rational result) {
        return budget.charged(result);
    }

    /** Remembers its last answer, as equally served jobs tend to be neighbours. */
    private final class Shift {
        private final boolean subtracts;
        private @Nullable Rational lastInput;
        private Rational lastResult = Rational.ZERO;

        Shift(boolean subtracts) {
            this.subtracts = subtracts;
        }

        void forget() {
            lastInput = null;
        }

        Rational apply(Rational value) {
            if (!value.equals(lastInput)) {
                lastInput = value;
                lastResult = budget.charged(subtracts ? value.subtract(reading) : value.add(reading));
            }
            return lastResult;
        }
    }
}
