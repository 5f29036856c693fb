package org.flowtime.server.policy;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import org.flowtime.model.InvalidInputException;
import org.flowtime.policy.PredictionModel;
import org.jspecify.annotations.Nullable;

@Schema(description = "The model that gave predictions to jobs without their own.")
public record Predictions(String model, @Nullable Double sigma) {
    PredictionModel toModel() {
        if ("lognormal".equals(model)) {
            return PredictionModel.lognormal(requireNonNullElse(sigma, Double.NaN));
        }
        if (!"class".equals(model)) {
            throw new InvalidInputException("predictions.model", "Name a model. Use one of: lognormal, class.");
        }
        if (sigma != null) {
            throw new InvalidInputException("predictions.sigma", "The class model has no sigma.");
        }
        return PredictionModel.sizeClass();
    }
}
