package org.flowtime.server.policy;

import io.swagger.v3.oas.annotations.media.Schema;
import org.flowtime.server.web.Inputs;
import org.jspecify.annotations.Nullable;

@Schema(description = "Makes up a prediction for each job that brings none.")
public record PredictionsRequest(
        @Schema(description = "lognormal gives size·exp(sigma·Z); class gives the size rounded down to a power of two.")
        String model,

        @Schema(format = Inputs.EXACT, description = "For lognormal.") @Nullable
        String sigma) {}
