package org.flowtime.workload;

/** Sizes spread evenly from {@code min} to {@code max}. */
record Uniform(double min, double max) implements SizeDistribution {
    @Override
    public double draw(Draws draws) {
        return min + (max - min) * draws.uniform();
    }

    @Override
    public double mean() {
        return (min + max) / 2;
    }

    @Override
    public double tail(double x) {
        return Math.max(0, Math.min(1, (max - x) / (max - min)));
    }

    @Override
    public double density(double x) {
        return 1 / (max - min);
    }

    @Override
    public double partialMoment(int power, double x) {
        return (StrictMath.pow(Math.min(x, max), power + 1) - StrictMath.pow(min, power + 1))
                / ((power + 1) * (max - min));
    }
}
