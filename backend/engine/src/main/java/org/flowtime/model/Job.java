package org.flowtime.model;

import static java.util.Objects.requireNonNull;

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
        requireNonNull(release, "A job needs a release");
        checkedSize(size);
        if (prediction != null) {
            JobAttribute.PREDICTION.checked(prediction);
        }
        if (signalAt != null) {
            JobAttribute.SIGNAL_AT.checked(signalAt);
        }
    }

    static Rational checkedSize(Rational size) {
        if (size.signum() <= 0) {
            throw new InvalidInputException("size", "A size must be above 0.");
        }
        return size;
    }

    public Job(String id, Rational release, Rational size) {
        this(id, release, size, null, null);
    }
}
