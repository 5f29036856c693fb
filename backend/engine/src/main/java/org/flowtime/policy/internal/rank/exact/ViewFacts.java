package org.flowtime.policy.internal.rank.exact;

import org.flowtime.exact.JobView;
import org.flowtime.exact.PredictedJob;
import org.flowtime.exact.SignalJob;
import org.flowtime.exact.SizedJob;
import org.flowtime.model.JobAttribute;
import org.flowtime.model.Rational;
import org.flowtime.policy.internal.rank.formula.Variable;
import org.jspecify.annotations.Nullable;

/** A formula's variables, read from what its knowledge shows of a job. */
final class ViewFacts implements ExactEvaluation.Facts {
    private final JobView job;
    private final @Nullable SignalJob signals;

    ViewFacts(JobView job) {
        this.job = job;
        if (job instanceof SizedJob sized) {
            signals = sized.withSignals().orElse(null);
        } else if (job instanceof PredictedJob predicted) {
            signals = predicted.withSignals().orElse(null);
        } else {
            signals = job instanceof SignalJob own ? own : null;
        }
    }

    @Override
    public int index() {
        return job.index();
    }

    @Override
    public Rational valueOf(Variable variable) {
        SignalJob signalled = signals != null && signals.hasSignalled() ? signals : null;
        return switch (variable) {
            case RELEASE -> job.release();
            case WEIGHT -> job.attribute(JobAttribute.WEIGHT).orElse(Rational.ONE);
            case PRIORITY -> job.attribute(JobAttribute.PRIORITY).orElse(Rational.ZERO);
            case SIGNALLED -> signalled == null ? Rational.ZERO : Rational.ONE;
            case REVEALED_SIZE -> signalled == null ? Rational.ZERO : signalled.believedSize();
            case PREDICTION ->
                (job instanceof SizedJob sized ? sized.withPrediction().orElseThrow() : (PredictedJob) job)
                        .prediction();
            case SIZE -> ((SizedJob) job).size();
            default -> throw new IllegalArgumentException(variable + " is no fact of a job");
        };
    }
}
