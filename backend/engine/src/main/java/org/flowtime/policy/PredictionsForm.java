package org.flowtime.policy;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Limits;
import org.flowtime.model.NumberText;
import org.flowtime.policy.internal.option.LognormalPredictions;

/** The option {@code predictions} as text: a model's name and its parameter. */
final class PredictionsForm implements Option.Form<PredictionModel> {
    private static final String MODEL = "predictions.model";
    private static final String SIGMA = "predictions.sigma";

    private static final Map<String, PredictionModel> WITHOUT_SIGMA =
            Map.of("class", PredictionModel.sizeClass(), "exponential", PredictionModel.exponential());

    private PredictionsForm() {}

    static Option<PredictionModel> option() {
        return Option.ofParts(
                "predictions",
                "Predictions",
                "Makes up a prediction for each job that brings none.",
                List.of(
                        new Option.Field(
                                MODEL,
                                Option.Kind.NAME,
                                "lognormal gives size·exp(sigma·Z); class gives the size rounded down to a power of two; exponential draws with the size as its mean."),
                        new Option.Field(SIGMA, Option.Kind.REAL, "For lognormal.")),
                new PredictionsForm());
    }

    @Override
    public PredictionModel read(Map<String, String> texts, Limits limits) {
        String model = texts.get(MODEL);
        String sigma = texts.get(SIGMA);
        if ("lognormal".equals(model)) {
            return PredictionModel.lognormal(
                    sigma == null
                            ? Double.NaN
                            : NumberText.parse(SIGMA, sigma, limits).doubleValue());
        }
        PredictionModel plain = WITHOUT_SIGMA.get(requireNonNullElse(model, ""));
        if (plain == null) {
            throw new InvalidInputException(MODEL, "Name a model. Use one of: lognormal, class, exponential.");
        }
        if (sigma != null) {
            throw new InvalidInputException(SIGMA, "The " + model + " model has no sigma.");
        }
        return plain;
    }

    @Override
    public Map<String, String> write(PredictionModel value) {
        if (value instanceof LognormalPredictions lognormal) {
            return Map.of(MODEL, "lognormal", SIGMA, Double.toString(lognormal.sigma()));
        }
        return WITHOUT_SIGMA.entrySet().stream()
                .filter(model -> model.getValue().equals(value))
                .map(model -> Map.of(MODEL, model.getKey()))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "predictions", "Only a built-in model of predictions can be written as text."));
    }
}
