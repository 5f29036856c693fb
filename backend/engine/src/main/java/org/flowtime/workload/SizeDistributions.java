package org.flowtime.workload;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.flowtime.model.InvalidInputException;

/** The size distributions, by name. */
public final class SizeDistributions {
    private static final double SMALLEST = 1e-30;
    private static final double LARGEST = 1e30;
    private static final Map<String, Function<Parameters, SizeDistribution>> ALL = new LinkedHashMap<>();

    static {
        ALL.put("exponential", given -> new Weibull(given.mean(), 1));
        ALL.put("weibull", given -> new Weibull(given.mean(), given.take("shape", 0.05, 100)));
        ALL.put("lognormal", given -> new Lognormal(given.mean(), given.take("sigma", 0.001, 6)));
        ALL.put("hyperexponential", given -> new Hyperexponential(given.mean(), given.take("cv", 1, 1000)));
        ALL.put("deterministic", given -> new Deterministic(given.mean()));
        ALL.put("uniform", given -> new Uniform(given.take("min", 0, LARGEST), given.max()));
        ALL.put(
                "bounded-pareto",
                given -> new BoundedPareto(
                        given.take("shape", 0.05, 100), given.take("min", SMALLEST, LARGEST), given.max()));
    }

    private SizeDistributions() {}

    /** The distribution of this name. Errors name the fields {@code sizes.distribution}, {@code sizes.shape} and so on. */
    public static SizeDistribution named(String name, Map<String, Double> parameters) {
        Function<Parameters, SizeDistribution> factory = ALL.get(name);
        if (factory == null) {
            throw new InvalidInputException(
                    "sizes.distribution",
                    InvalidInputException.quote(name) + " is not a distribution. Use one of: "
                            + String.join(", ", ALL.keySet()) + ".");
        }
        Parameters given = new Parameters(name, parameters, new LinkedHashSet<>());
        SizeDistribution distribution = factory.apply(given);
        for (String parameter : parameters.keySet()) {
            if (!given.taken.contains(parameter)) {
                throw new InvalidInputException(
                        "sizes." + parameter,
                        name + " sizes have no " + parameter + ". They take: " + String.join(", ", given.taken) + ".");
            }
        }
        return distribution;
    }

    private record Parameters(String distribution, Map<String, Double> values, Set<String> taken) {
        double mean() {
            taken.add("mean");
            return values.containsKey("mean") ? take("mean", SMALLEST, LARGEST) : 1;
        }

        double max() {
            double max = take("max", SMALLEST, LARGEST);
            if (max <= values.getOrDefault("min", 0.0) * (1 + 1e-9)) {
                throw new InvalidInputException("sizes.max", "max must be above min. For one size, use deterministic.");
            }
            return max;
        }

        double take(String name, double least, double most) {
            taken.add(name);
            Double value = values.get(name);
            if (value == null || !(value >= least && value <= most)) {
                throw new InvalidInputException(
                        "sizes." + name,
                        distribution + " sizes need a " + name + " from " + text(least) + " to " + text(most) + ".");
            }
            return value;
        }

        private static String text(double bound) {
            return Double.toString(bound).replace(".0E", "e").replaceAll("\\.0$", "");
        }
    }
}
