package org.flowtime.simulation;

import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import org.flowtime.model.Statistics;
import org.flowtime.model.internal.number.Sum;
import org.jspecify.annotations.Nullable;

/** A value that each job has, without the jobs of the warm-up. */
final class JobValues {
    private final int count;
    private final IntToDoubleFunction values;
    private @Nullable DoubleSupplier mean;
    private @Nullable DoubleSupplier p99;

    /** {@code values} numbers all jobs, from earlier to later. */
    JobValues(int warmUp, int jobCount, IntToDoubleFunction values) {
        this.count = jobCount - warmUp;
        this.values = warmUp == 0 ? values : index -> values.applyAsDouble(warmUp + index);
    }

    /** Gives a way to the mean alone. */
    JobValues withMean(DoubleSupplier shortCut) {
        mean = shortCut;
        return this;
    }

    JobValues withP99(DoubleSupplier shortCut) {
        p99 = shortCut;
        return this;
    }

    int count() {
        return count;
    }

    /** {@code index} counts from the first job after the warm-up. */
    double at(int index) {
        return values.applyAsDouble(index);
    }

    double mean() {
        return mean == null ? Sum.of(count, values) / count : mean.getAsDouble();
    }

    double p99() {
        return p99 == null ? statistics().p99() : p99.getAsDouble();
    }

    Statistics statistics() {
        Statistics all = Statistics.of(count, values);
        return mean == null ? all : new Statistics(mean(), all.p50(), all.p95(), all.p99(), all.max());
    }
}
