package org.flowtime.exact;

import static java.util.Objects.requireNonNull;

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
}
