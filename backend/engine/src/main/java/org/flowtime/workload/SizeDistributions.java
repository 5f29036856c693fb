package org.flowtime.workload;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.flowtime.model.InvalidInputException;

/** The size distributions, by name. */
public final class SizeDistributions {
    private static final double SMALLEST = 1e-30;
    private static final double LARGEST = 1e30;
    private static final int MOST_VALUES = 10_000;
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
        ALL.put("empirical", given -> new Empirical(given.sizes()));
    }

    private SizeDistributions() {}

    /** The distribution of this name. Errors name the fields {@code sizes.distribution}, {@code sizes.shape} and so on. */
    public static SizeDistribution named(String name, Map<String, Double> parameters) {
        return named(name, parameters, List.of());
    }

    /** Like {@link #named(String, Map)}, with the list that {@code empirical} draws from. */
    public static SizeDistribution named(String name, Map<String, Double> parameters, List<Double> values) {
        Function<Parameters, SizeDistribution> factory = ALL.get(name);
        if (factory == null) {
            throw new InvalidInputException(
                    "sizes.distribution",
                    InvalidInputException.quote(name) + " is not a distribution. Use one of: "
                            + String.join(", ", ALL.keySet()) + ".");
        }
        Parameters given = new Parameters(name, parameters, values, new LinkedHashSet<>());
        SizeDistribution distribution = factory.apply(given);
        for (String parameter : Stream.concat(
                        parameters.keySet().stream(), values.stream().limit(1).map(value -> "values"))
                .toList()) {
            if (!given.taken.contains(parameter)) {
                throw new InvalidInputException(
                        "sizes." + parameter,
                        name + " sizes have no " + parameter + ". They take: " + String.join(", ", given.taken) + ".");
            }
        }
        return distribution;
    }

    private record Parameters(String distribution, Map<String, Double> values, List<Double> list, Set<String> taken) {
        double[] sizes() {
            taken.add("values");
            if (list.isEmpty() || list.size() > MOST_VALUES) {
                throw new InvalidInputException(
                        "sizes.values", "empirical sizes need values: a list of 1 to 10,000 sizes, such as [2, 14].");
            }
            for (int index = 0; index < list.size(); index++) {
                if (!(list.get(index) >= SMALLEST && list.get(index) <= LARGEST)) {
                    throw new InvalidInputException(
                            "sizes.values[" + index + "]", "A size here must be from 1e-30 to 1e30.");
                }
            }
            return list.stream().mapToDouble(value -> value).toArray();
        }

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
