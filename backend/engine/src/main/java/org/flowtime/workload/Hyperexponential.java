package org.flowtime.workload;

import java.util.function.ToDoubleFunction;

/** A mix of two exponentials that each bring half of the work. */
final class Hyperexponential implements SizeDistribution {
    private final double mean;
    private final double shareOfLarge;
    private final Weibull small;
    private final Weibull large;

    Hyperexponential(double mean, double cv) {
        this.mean = mean;
        this.shareOfLarge = (1 - StrictMath.sqrt((cv * cv - 1) / (cv * cv + 1))) / 2;
        this.small = new Weibull(mean / (2 * (1 - shareOfLarge)), 1);
        this.large = new Weibull(mean / (2 * shareOfLarge), 1);
    }

    @Override
    public double draw(Draws draws) {
        return (draws.uniform() < shareOfLarge ? large : small).draw(draws);
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double tail(double x) {
        return mixed(part -> part.tail(x));
    }

    @Override
    public double density(double x) {
        return mixed(part -> part.density(x));
    }

    @Override
    public double partialMoment(int power, double x) {
        return mixed(part -> part.partialMoment(power, x));
    }

    @Override
    public boolean isExponential() {
        return shareOfLarge == 0.5;
    }

    private double mixed(ToDoubleFunction<Weibull> quantity) {
        return (1 - shareOfLarge) * quantity.applyAsDouble(small) + shareOfLarge * quantity.applyAsDouble(large);
    }
}
