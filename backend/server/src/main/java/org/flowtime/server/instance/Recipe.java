package org.flowtime.server.instance;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Rational;
import org.flowtime.workload.Arrivals;
import org.flowtime.workload.SizeDistribution;
import org.flowtime.workload.SizeDistributions;
import org.flowtime.workload.Workload;
import org.jspecify.annotations.Nullable;

@Schema(name = "Workload", description = "The recipe that gave the jobs, with its defaults filled in.")
public record Recipe(
        int jobCount,
        double load,
        long seed,
        String arrivals,
        @Nullable Double burstiness,
        Sizes sizes,
        @Nullable List<Integer> widths) {
    public record Sizes(
            String distribution,
            @Nullable Double mean,
            @Nullable Double shape,
            @Nullable Double sigma,
            @Nullable Double cv,
            @Nullable Double min,
            @Nullable Double max,
            @Nullable List<Double> values) {
        SizeDistribution toDistribution() {
            Map<String, Double> parameters = new TreeMap<>();
            BiConsumer<String, @Nullable Double> putIfGiven =
                    (name, value) -> parameters.compute(name, (key, old) -> value);
            putIfGiven.accept("mean", mean);
            putIfGiven.accept("shape", shape);
            putIfGiven.accept("sigma", sigma);
            putIfGiven.accept("cv", cv);
            putIfGiven.accept("min", min);
            putIfGiven.accept("max", max);
            return SizeDistributions.named(distribution, parameters, requireNonNullElse(values, List.of()));
        }
    }

    public Workload toWorkload() {
        return new Workload(
                jobCount,
                load,
                seed,
                Arrivals.named(arrivals, burstiness),
                sizes.toDistribution(),
                requireNonNullElse(widths, List.of()));
    }

    /** The same recipe at another load. */
    public Recipe atLoad(Rational value) {
        if (toWorkload().arrivals().isBatch()) {
            throw new InvalidInputException(
                    "load", "A batch is released at once, so it has no load. Leave the load out.");
        }
        Recipe recipe = new Recipe(jobCount, value.doubleValue(), seed, arrivals, burstiness, sizes, widths);
        recipe.toWorkload();
        return recipe;
    }

    /** The recipe for jobs that put this load on each of so many machines. */
    public Recipe onMachines(int machines, boolean wide) {
        return new Recipe(
                jobCount, toWorkload().onMachines(machines, wide).load(), seed, arrivals, burstiness, sizes, widths);
    }

    public Recipe withSeed(long value) {
        return new Recipe(jobCount, load, value, arrivals, burstiness, sizes, widths);
    }
}
