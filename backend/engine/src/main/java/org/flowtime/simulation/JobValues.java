package org.flowtime.simulation;

import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.flowtime.model.Statistics;

/** A value that each job has, without the jobs of the warm-up. Jobs are numbered from earlier to later. */
final class JobValues {
    private final int count;
    private final IntToDoubleFunction values;
    private final OptionalDouble knownMean;

    JobValues(int warmUp, int jobCount, IntToDoubleFunction values) {
        this(
                jobCount - warmUp,
                warmUp == 0 ? values : index -> values.applyAsDouble(warmUp + index),
                OptionalDouble.empty());
    }

    private JobValues(int count, IntToDoubleFunction values, OptionalDouble knownMean) {
        this.count = count;
        this.values = values;
        this.knownMean = knownMean;
    }

    /** For a mean that is known without rounding. */
    JobValues withMean(double mean) {
        return new JobValues(count, values, OptionalDouble.of(mean));
    }

    int count() {
        return count;
    }

    /** {@code index} counts from the first job after the warm-up. */
    double at(int index) {
        return values.applyAsDouble(index);
    }

    /** The mean of the {@link #statistics()}, at a fraction of their cost. */
    double mean() {
        return knownMean.orElseGet(() -> sum(count, values) / count);
    }

    static double sum(int count, IntToDoubleFunction values) {
        double sum = 0;
        double lost = 0;
        for (int index = 0; index < count; index++) {
            double term = values.applyAsDouble(index) - lost;
            double next = sum + term;
            lost = (next - sum) - term;
            sum = next;
        }
        return sum;
    }

    Statistics statistics() {
        Statistics all = Statistics.of(count, values);
        return new Statistics(knownMean.orElse(all.mean()), all.p50(), all.p95(), all.p99(), all.max());
    }
}
