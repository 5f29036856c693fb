package org.flowtime.policy;

import java.util.Arrays;
import org.flowtime.model.Column;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.internal.column.DoubleColumn;
import org.flowtime.workload.Draws;

/** A way to make up predictions from true sizes. */
@FunctionalInterface
public interface PredictionModel {
    /** One prediction for each size. */
    Column predict(Column sizes, long seed);

    /** p·exp(σZ) for a standard normal Z. */
    static PredictionModel lognormal(double sigma) {
        if (!(sigma >= 0 && sigma <= 10)) {
            throw new InvalidInputException("predictions.sigma", "The lognormal model needs a sigma from 0 to 10.");
        }
        return (sizes, seed) -> {
            if (sigma == 0) {
                return sizes;
            }
            Draws draws = new Draws(seed, "predictions");
            double[] values = new double[sizes.length()];
            Arrays.setAll(values, job -> sizes.doubleAt(job) * StrictMath.exp(sigma * draws.normal()));
            return DoubleColumn.drawn(values);
        };
    }

    /** 2^⌊log₂ p⌋: the semi-clairvoyant model. */
    static PredictionModel sizeClass() {
        return (sizes, seed) -> {
            double[] values = new double[sizes.length()];
            Arrays.setAll(values, job -> Math.scalb(1.0, sizes.floorLog2(job)));
            return DoubleColumn.drawn(values);
        };
    }
}
