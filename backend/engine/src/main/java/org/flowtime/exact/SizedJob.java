package org.flowtime.exact;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.flowtime.model.Rational;

/** A job as a clairvoyant policy sees it. */
public final class SizedJob extends JobView {
    SizedJob(JobState state) {
        super(state);
    }

    public Rational size() {
        return requireNonNull(state.size, "A policy that knows sizes cannot be given an open one");
    }

    public Rational remaining() {
        return state.leftOf(size());
    }

    /** The same job with its signal; empty unless the policy also knows signals. */
    public Optional<SignalJob> withSignals() {
        return state.listens ? Optional.of(new SignalJob(state)) : Optional.empty();
    }

    /** The same job with its prediction; empty where it has none. */
    public Optional<PredictedJob> withPrediction() {
        return state.prediction != null ? Optional.of(new PredictedJob(state)) : Optional.empty();
    }
}
