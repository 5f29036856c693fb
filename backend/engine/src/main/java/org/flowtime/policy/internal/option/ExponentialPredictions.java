package org.flowtime.policy.internal.option;

import java.util.Arrays;
import org.flowtime.model.Column;
import org.flowtime.model.internal.column.DoubleColumn;
import org.flowtime.policy.PredictionModel;
import org.flowtime.workload.Draws;

/** Exponential, with the job's size as its mean. */
public record ExponentialPredictions() implements PredictionModel {
    @Override
    public Column predict(Column sizes, long seed) {
        Draws draws = new Draws(seed, "predictions");
        double[] values = new double[sizes.length()];
        Arrays.setAll(values, job -> sizes.doubleAt(job) * draws.exponential());
        return DoubleColumn.drawn(values);
    }
}
