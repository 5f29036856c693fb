package org.flowtime.workload;

import org.apache.commons.numbers.gamma.IncompleteGamma;

/** Weibull sizes; shape 1 is the exponential distribution, and smaller shapes have heavier tails. */
final class Weibull implements SizeDistribution {
    private final double mean;
    private final double shape;
    private final double inverseShape;
    private final double scale;

    Weibull(double mean, double shape) {
        this.mean = mean;
        this.shape = shape;
        this.inverseShape = 1 / shape;
        this.scale = shape == 1 ? mean : mean / PortableMath.gamma(1 + inverseShape);
    }

    @Override
    public double draw(Draws draws) {
        return scale * PortableMath.pow(draws.exponential(), inverseShape);
    }

    @Override
    public double mean() {
        return mean;
    }

    private double hazard(double x) {
        return StrictMath.pow(x / scale, shape);
    }

    @Override
    public double tail(double x) {
        return StrictMath.exp(-hazard(x));
    }

    @Override
    public double density(double x) {
        return shape / x * hazard(x) * tail(x);
    }

    @Override
    public double partialMoment(int power, double x) {
        return StrictMath.pow(scale, power) * IncompleteGamma.Lower.value(1 + power / shape, Math.min(hazard(x), 1e4));
    }
}
