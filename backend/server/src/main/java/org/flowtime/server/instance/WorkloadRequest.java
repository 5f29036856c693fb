package org.flowtime.server.instance;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Limits;
import org.flowtime.server.web.Inputs;
import org.flowtime.server.web.Replies;
import org.flowtime.server.wire.ShortList;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.annotation.JsonDeserialize;

@Schema(description = "A recipe for jobs. The same recipe always gives the same jobs.")
public record WorkloadRequest(
        @Schema(format = Inputs.WHOLE) String jobCount,

        @Schema(format = Inputs.EXACT, description = "The release rate times the mean size. Default 0.9.") @Nullable
        String load,

        @Schema(format = Inputs.WHOLE, description = "From 0 to 2^53. Defaults to the request's seed, or else 1.")
        @Nullable
        String seed,

        @Schema(description = "poisson (default), bursty or batch.") @Nullable
        String arrivals,

        @Schema(
                format = Inputs.EXACT,
                description = "For bursty arrivals: the Weibull shape of the gaps. Smaller is burstier.")
        @Nullable
        String burstiness,

        @Nullable SizesRequest sizes,

        @ArraySchema(
                schema = @Schema(format = Inputs.WHOLE),
                arraySchema =
                        @Schema(
                                description =
                                        "Widths, which are drawn uniformly. In a wide run, the release rate is divided by their mean."))
        @JsonDeserialize(using = WidthsReader.class)
        @Nullable
        List<String> widths) {

    @Schema(description = "The distribution of sizes. Default: exponential of mean 1.")
    record SizesRequest(
            @Schema(
                    description =
                            "exponential (default), weibull, lognormal, hyperexponential, deterministic, uniform, bounded-pareto or empirical.")
            @Nullable
            String distribution,

            @Schema(
                    format = Inputs.EXACT,
                    description = "For all but uniform, bounded-pareto and empirical. Default 1.")
            @Nullable
            String mean,

            @Schema(format = Inputs.EXACT, description = "For weibull and bounded-pareto.") @Nullable
            String shape,

            @Schema(format = Inputs.EXACT, description = "For lognormal.") @Nullable
            String sigma,

            @Schema(format = Inputs.EXACT, description = "For hyperexponential: the coefficient of variation.")
            @Nullable
            String cv,

            @Schema(format = Inputs.EXACT, description = "For uniform and bounded-pareto.") @Nullable
            String min,

            @Schema(format = Inputs.EXACT, description = "For uniform and bounded-pareto.") @Nullable
            String max,

            @ArraySchema(
                    schema = @Schema(format = Inputs.EXACT),
                    arraySchema =
                            @Schema(description = "For empirical: up to 10,000 sizes, which are drawn uniformly."))
            @JsonDeserialize(using = ValuesReader.class)
            @Nullable
            List<String> values) {
        private @Nullable List<Double> numbers(Inputs inputs) {
            return values == null
                    ? null
                    : IntStream.range(0, values.size())
                            .mapToObj(index -> inputs.number("sizes.values[" + index + "]", values.get(index))
                                    .doubleValue())
                            .toList();
        }
    }

    static final class ValuesReader extends ValueDeserializer<List<String>> {
        @Override
        public List<String> deserialize(JsonParser parser, DeserializationContext context) {
            return ShortList.read("workload.sizes.values", parser);
        }
    }

    static final class WidthsReader extends ValueDeserializer<List<String>> {
        @Override
        public List<String> deserialize(JsonParser parser, DeserializationContext context) {
            return ShortList.read("workload.widths", parser);
        }
    }

    private @Nullable List<Integer> wholeWidths(Inputs inputs) {
        return widths == null || widths.isEmpty()
                ? null
                : IntStream.range(0, widths.size())
                        .mapToObj(index -> inputs.count("widths[" + index + "]", widths.get(index)))
                        .toList();
    }

    /** Checks the recipe, and fills in what it leaves out. */
    public Recipe toRecipe(Inputs inputs, Limits limits, long defaultSeed) {
        return InvalidInputException.at(field -> "workload." + field, () -> {
            BiFunction<String, @Nullable String, @Nullable Double> number =
                    (field, text) -> Replies.value(inputs.optionalNumber(field, text));
            SizesRequest given =
                    requireNonNullElse(sizes, new SizesRequest(null, null, null, null, null, null, null, null));
            int count = inputs.count("jobCount", jobCount);
            limits.checkJobCount("jobCount", count);
            Recipe recipe = new Recipe(
                    count,
                    requireNonNullElse(number.apply("load", load), 0.9),
                    seed == null ? defaultSeed : inputs.seed("seed", seed),
                    requireNonNullElse(arrivals, "poisson"),
                    number.apply("burstiness", burstiness),
                    new Recipe.Sizes(
                            requireNonNullElse(given.distribution, "exponential"),
                            number.apply("sizes.mean", given.mean),
                            number.apply("sizes.shape", given.shape),
                            number.apply("sizes.sigma", given.sigma),
                            number.apply("sizes.cv", given.cv),
                            number.apply("sizes.min", given.min),
                            number.apply("sizes.max", given.max),
                            given.numbers(inputs)),
                    wholeWidths(inputs));
            recipe.toWorkload();
            return recipe;
        });
    }
}
