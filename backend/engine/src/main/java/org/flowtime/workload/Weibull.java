package org.flowtime.workload;

import org.apache.commons.numbers.gamma.IncompleteGamma;

/** Weibull sizes; shape 1 is the exponential distribution, and smaller shapes have heavier tails. */
final class Weibull implements SizeDistribution {
    private static final int BLOCK = 512;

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

    /** What {@link #draw} would give one by one, in short passes over blocks, which the processor overlaps far better. */
    void fill(double[] values, int from, Draws draws) {
        double[] block = new double[Math.min(BLOCK, values.length)];
        double[] spare = new double[block.length];
        for (int start = from; start < values.length; start += BLOCK) {
            int count = Math.min(BLOCK, values.length - start);
            for (int index = 0; index < count; index++) {
                block[index] = draws.uniform();
            }
            PortableMath.logs(block, count, spare);
            for (int index = 0; index < count; index++) {
                values[start + index] = Workload.onGrid(scale * PortableMath.pow(-block[index], inverseShape));
            }
        }
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public boolean isExponential() {
        return shape == 1;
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
