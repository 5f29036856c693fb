package org.flowtime.policy.internal.option;

import java.util.Arrays;
import org.flowtime.model.Column;
import org.flowtime.model.internal.column.DoubleColumn;
import org.flowtime.policy.PredictionModel;

/** 2^⌊log₂ p⌋: the semi-clairvoyant model. */
public record ClassPredictions() implements PredictionModel {
    @Override
    public Column predict(Column sizes, long seed) {
        double[] values = new double[sizes.length()];
        Arrays.setAll(values, job -> Math.scalb(1.0, sizes.floorLog2(job)));
        return DoubleColumn.drawn(values);
    }
}
