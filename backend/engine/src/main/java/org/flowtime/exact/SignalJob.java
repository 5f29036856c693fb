package org.flowtime.exact;

import static java.util.Objects.requireNonNull;

import org.flowtime.model.Rational;

/** A job as an α-clairvoyant policy sees it: nothing of its size is known until it signals. */
public final class SignalJob extends JobView {
    SignalJob(JobState state) {
        super(state);
    }

    public boolean hasSignalled() {
        return state.signalTime != null;
    }

    /** When the job signalled. Only for a job that has. */
    public Rational signalTime() {
        return requireNonNull(state.signalTime, "The job has not signalled");
    }

    /** The size that the signal implies, less the service. Only for a job that has signalled. */
    public Rational believedRemaining() {
        return state.leftOf(requireNonNull(state.believedSize, "The job has not signalled"));
    }

    /** The size that the signal implies. Only for a job that has signalled. */
    public Rational believedSize() {
        return requireNonNull(state.believedSize, "The job has not signalled");
    }
}
