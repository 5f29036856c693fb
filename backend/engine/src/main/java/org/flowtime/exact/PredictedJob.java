package org.flowtime.exact;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.flowtime.model.Rational;

/** A job with an estimate of its size. */
public final class PredictedJob extends JobView {
    PredictedJob(JobState state) {
        super(state);
    }

    public Rational prediction() {
        return requireNonNull(state.prediction, "A policy that knows predictions needs one for every job");
    }

    /** The prediction less the service, which is negative once the job has outlived it. */
    public Rational predictedRemaining() {
        return state.leftOf(prediction());
    }

    /** The same job with its signal; empty unless the policy also knows signals. */
    public Optional<SignalJob> withSignals() {
        return state.listens ? Optional.of(new SignalJob(state)) : Optional.empty();
    }
}
