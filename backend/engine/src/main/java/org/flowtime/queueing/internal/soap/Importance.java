package org.flowtime.queueing.internal.soap;

import org.flowtime.workload.SizeDistribution;

/** How much the jobs of a size can bear on a mean flow time: by their number, by their work, and by its square. */
record Importance(double mean, double meanSquare) {
    Importance(SizeDistribution sizes) {
        this(sizes.mean(), sizes.partialMoment(2, Double.POSITIVE_INFINITY));
    }

    /** Their share of the three, on average. The shares of all sizes add up to 1. */
    double share(double size, double probability) {
        return probability * (1 + size / mean + size * size / meanSquare) / 3;
    }

    /** Whether they are negligible under any policy, even one that lets no other large job hold anything up. */
    boolean isBelow(double threshold, double size, double probability) {
        return probability * (1 + size / mean * (1 + size / mean)) < threshold;
    }
}
