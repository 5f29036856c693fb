package org.flowtime.policy;

import org.flowtime.model.Column;
import org.flowtime.policy.internal.option.ClassPredictions;
import org.flowtime.policy.internal.option.ExponentialPredictions;
import org.flowtime.policy.internal.option.LognormalPredictions;

/** A way to make up predictions from true sizes. */
@FunctionalInterface
public interface PredictionModel {
    /** One prediction for each size. */
    Column predict(Column sizes, long seed);

    /** p·exp(σZ) for a standard normal Z. */
    static PredictionModel lognormal(double sigma) {
        return new LognormalPredictions(sigma);
    }

    /** 2^⌊log₂ p⌋: the semi-clairvoyant model. */
    static PredictionModel sizeClass() {
        return new ClassPredictions();
    }

    /** Exponential, with the job's size as its mean. */
    static PredictionModel exponential() {
        return new ExponentialPredictions();
    }
}
