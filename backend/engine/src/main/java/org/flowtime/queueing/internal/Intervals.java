package org.flowtime.queueing.internal;

import org.apache.commons.statistics.distribution.TDistribution;

/** Whether a value lies outside a Student-t interval by more than chance would explain. */
public final class Intervals {
    /** A sweep has tens of points, so a single one must be this unlikely before it says anything. */
    private static final double RARELY = 1e-4;

    private Intervals() {}

    /** How many times as wide as the 95 % interval one is that misses only once in ten thousand. */
    public static double wideningToRarelyMiss(int samples) {
        TDistribution t = TDistribution.of(samples - 1);
        return t.inverseSurvivalProbability(RARELY / 2) / t.inverseSurvivalProbability(0.025);
    }
}
