package org.flowtime.simulation;

import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.flowtime.model.Statistics;
import org.jspecify.annotations.Nullable;

/** A value that each job has, without the jobs of the warm-up. */
final class JobValues {
    private final int count;
    private final IntToDoubleFunction values;
    private @Nullable Function<Boolean, Statistics> shortCut;

    /** {@code values} numbers all jobs, from earlier to later. */
    JobValues(int warmUp, int jobCount, IntToDoubleFunction values) {
        this.count = jobCount - warmUp;
        this.values = warmUp == 0 ? values : index -> values.applyAsDouble(warmUp + index);
    }

    /** Gives another way to the {@link #statistics(boolean) statistics}. */
    JobValues withStatistics(Function<Boolean, Statistics> way) {
        shortCut = way;
        return this;
    }

    int count() {
        return count;
    }

    /** {@code index} counts from the first job after the warm-up. */
    double at(int index) {
        return values.applyAsDouble(index);
    }

    /** Without {@code all}, those that take long to find may be NaN. */
    Statistics statistics(boolean all) {
        return shortCut == null ? Statistics.of(count, values) : shortCut.apply(all);
    }
}
