package org.flowtime.workload;

import org.apache.commons.statistics.distribution.NormalDistribution;

/** Sizes whose logarithm is normal with deviation {@code sigma}. */
record Lognormal(double mean, double sigma) implements SizeDistribution {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    @Override
    public double draw(Draws draws) {
        return mean * StrictMath.exp(sigma * (draws.normal() - sigma / 2));
    }

    private double standardised(double x) {
        return StrictMath.log(x / mean) / sigma + sigma / 2;
    }

    @Override
    public double tail(double x) {
        return NORMAL.survivalProbability(standardised(x));
    }

    @Override
    public double density(double x) {
        return NORMAL.density(standardised(x)) / (sigma * x);
    }

    @Override
    public double partialMoment(int power, double x) {
        double moment = StrictMath.pow(mean, power) * StrictMath.exp(power * (power - 1) * sigma * sigma / 2);
        return moment * NORMAL.cumulativeProbability(standardised(x) - power * sigma);
    }
}
