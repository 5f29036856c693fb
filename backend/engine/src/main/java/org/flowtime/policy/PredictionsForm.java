package org.flowtime.policy;

import java.util.List;
import java.util.Map;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Limits;
import org.flowtime.model.NumberText;
import org.flowtime.policy.internal.option.ClassPredictions;
import org.flowtime.policy.internal.option.LognormalPredictions;

/** The option {@code predictions} as text: a model's name and its parameter. */
final class PredictionsForm implements Option.Form<PredictionModel> {
    private static final String MODEL = "predictions.model";
    private static final String SIGMA = "predictions.sigma";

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
                                "lognormal gives size·exp(sigma·Z); class gives the size rounded down to a power of two."),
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
        if (!"class".equals(model)) {
            throw new InvalidInputException(MODEL, "Name a model. Use one of: lognormal, class.");
        }
        if (sigma != null) {
            throw new InvalidInputException(SIGMA, "The class model has no sigma.");
        }
        return PredictionModel.sizeClass();
    }

    @Override
    public Map<String, String> write(PredictionModel value) {
        if (value instanceof LognormalPredictions lognormal) {
            return Map.of(MODEL, "lognormal", SIGMA, Double.toString(lognormal.sigma()));
        }
        if (value instanceof ClassPredictions) {
            return Map.of(MODEL, "class");
        }
        throw new InvalidInputException("predictions", "Only a built-in model of predictions can be written as text.");
    }
}
