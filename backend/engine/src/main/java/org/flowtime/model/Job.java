package org.flowtime.model;

import org.jspecify.annotations.Nullable;

/**
 * One job, as a user gives it.
 *
 * @param prediction an estimate of the size, for policies that know predictions
 * @param signalAt the fraction of the size at which the job really signals, where that is not α
 */
public record Job(
        String id,
        Rational release,
        Rational size,
        @Nullable Rational prediction,
        @Nullable Rational signalAt) {
    public Job {
        if (size.signum() <= 0) {
            throw new InvalidInputException("size", "A size must be above 0.");
        }
        if (prediction != null && prediction.signum() <= 0) {
            throw new InvalidInputException("prediction", "A prediction must be above 0.");
        }
        if (signalAt != null && (signalAt.signum() <= 0 || Rational.ONE.isLessThan(signalAt))) {
            throw new InvalidInputException("signalAt", "signalAt is a fraction of the size: above 0 and at most 1.");
        }
    }

    public Job(String id, Rational release, Rational size) {
        this(id, release, size, null, null);
    }
}
