package org.flowtime.workload;

import java.util.List;

/** One size for all jobs. */
record Deterministic(double mean) implements SizeDistribution {
    @Override
    public double draw(Draws draws) {
        return mean;
    }

    @Override
    public double tail(double x) {
        return x < mean ? 1 : 0;
    }

    @Override
    public double density(double x) {
        throw new UnsupportedOperationException("A single size has no density");
    }

    @Override
    public double partialMoment(int power, double x) {
        return x < mean ? 0 : StrictMath.pow(mean, power);
    }

    @Override
    public boolean isContinuous() {
        return false;
    }

    @Override
    public List<Double> values() {
        return List.of(mean);
    }
}
