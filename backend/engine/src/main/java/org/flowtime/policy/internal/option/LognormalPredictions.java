package org.flowtime.policy.internal.option;

import java.util.Arrays;
import org.flowtime.model.Column;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.internal.column.DoubleColumn;
import org.flowtime.policy.PredictionModel;
import org.flowtime.workload.Draws;

/** p·exp(σZ) for a standard normal Z. */
public record LognormalPredictions(double sigma) implements PredictionModel {
    public LognormalPredictions {
        if (!(sigma >= 0 && sigma <= 10)) {
            throw new InvalidInputException("predictions.sigma", "The lognormal model needs a sigma from 0 to 10.");
        }
    }

    @Override
    public Column predict(Column sizes, long seed) {
        if (sigma == 0) {
            return sizes;
        }
        Draws draws = new Draws(seed, "predictions");
        double[] values = new double[sizes.length()];
        Arrays.setAll(values, job -> sizes.doubleAt(job) * StrictMath.exp(sigma * draws.normal()));
        return DoubleColumn.drawn(values);
    }
}
