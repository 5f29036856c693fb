package org.flowtime.queueing.internal.soap;

import org.flowtime.workload.SizeDistribution;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/** A narrow range of sizes, the probability of a size in it, and the mean of those sizes. */
public record SizeCell(double from, double to, double probability, double mean) {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(3);

    /** By quadrature, since a difference of partial moments has no digits left far out in a tail. */
    static SizeCell of(SizeDistribution sizes, double from, double to) {
        double probability = 0;
        double offset = 0;
        for (int point = 0; point < RULE.getNumberOfPoints(); point++) {
            double distance = (to - from) / 2 * (1 + RULE.getPoint(point));
            double mass = (to - from) / 2 * RULE.getWeight(point) * sizes.density(from + distance);
            probability += mass;
            offset += mass * distance;
        }
        return new SizeCell(from, to, probability, probability > 0 ? from + offset / probability : (from + to) / 2);
    }
}
