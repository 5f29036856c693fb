package org.flowtime.workload;

/** A Pareto distribution from {@code min}, cut off at {@code max}. */
final class BoundedPareto implements SizeDistribution {
    private final double shape;
    private final double min;
    private final double max;
    /** The share of the uncut distribution that lies below {@code max}. */
    private final double kept;

    BoundedPareto(double shape, double min, double max) {
        this.shape = shape;
        this.min = min;
        this.max = max;
        this.kept = -StrictMath.expm1(shape * StrictMath.log(min / max));
    }

    @Override
    public double draw(Draws draws) {
        return Math.min(max, min * PortableMath.pow(1 - kept * draws.uniform(), -1 / shape));
    }

    @Override
    public double mean() {
        return partialMoment(1, max);
    }

    @Override
    public double tail(double x) {
        return Math.max(
                0,
                Math.min(
                        1, -StrictMath.pow(min / x, shape) * StrictMath.expm1(shape * StrictMath.log(x / max)) / kept));
    }

    @Override
    public double density(double x) {
        return shape / x * StrictMath.pow(min / x, shape) / kept;
    }

    @Override
    public double partialMoment(int power, double x) {
        double logRange = StrictMath.log(Math.min(x, max) / min);
        double excess = power - shape;
        double integral = excess == 0 ? logRange : StrictMath.expm1(excess * logRange) / excess;
        return shape * StrictMath.pow(min, power) * integral / kept;
    }

    @Override
    public double min() {
        return min;
    }

    @Override
    public double max() {
        return max;
    }
}
