package org.flowtime.model;

import java.util.function.IntToDoubleFunction;
import org.flowtime.model.internal.number.Percentiles;
import org.flowtime.model.internal.number.Sum;

/** The mean and the nearest-rank percentiles of values that are not negative. */
public record Statistics(double mean, double p50, double p95, double p99, double max) {
    /** Takes linear time on most inputs, and copies only the values that lie near a percentile. */
    public static Statistics of(int count, IntToDoubleFunction values) {
        Percentiles percentiles = new Percentiles(count);
        Sum sum = new Sum();
        for (int index = 0; index < count; index++) {
            double value = values.applyAsDouble(index);
            percentiles.count(value);
            sum.add(value);
        }
        Percentiles.Selection selection = percentiles.select(50);
        for (int index = 0; index < count; index++) {
            selection.offer(values.applyAsDouble(index));
        }
        return selection.withMean(sum.total() / count);
    }
}
