package org.flowtime.workload;

import java.util.List;

/** A distribution of job sizes S: how to draw from it, and what queueing formulas need of it. */
public interface SizeDistribution {
    double draw(Draws draws);

    double mean();

    /** P(S > x). */
    double tail(double x);

    /** The density, within the support of a {@link #isContinuous() continuous} distribution. */
    double density(double x);

    /** E[S^power; S ≤ x], for x within the support or infinite. */
    double partialMoment(int power, double x);

    default double min() {
        return 0;
    }

    default double max() {
        return Double.POSITIVE_INFINITY;
    }

    default boolean isContinuous() {
        return true;
    }

    /** The sizes of a discrete distribution, each entry as likely as any other; empty where there is no such list. */
    default List<Double> values() {
        return List.of();
    }

    default boolean isExponential() {
        return false;
    }
}
