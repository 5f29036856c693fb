package org.flowtime.server.instance;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import org.flowtime.model.Job;
import org.flowtime.server.web.Inputs;
import org.jspecify.annotations.Nullable;

@Schema(description = "One job.")
public record JobRequest(
        @Schema(description = "Defaults to the position, from \"1\".") @Nullable
        String id,

        @Schema(format = Inputs.EXACT) String release,

        @Schema(format = Inputs.EXACT, description = "Above 0.")
        String size,

        @Schema(format = Inputs.EXACT, description = "An estimate of the size, above 0.") @Nullable
        String prediction,

        @Schema(
                format = Inputs.EXACT,
                description = "The fraction of its size, in (0, 1], at which the job really signals.")
        @Nullable
        String signalAt) {

    Job toJob(int position, Inputs inputs) {
        return new Job(
                requireNonNullElse(Inputs.blankToNull(Inputs.text("id", id)), String.valueOf(position + 1)),
                inputs.number("release", release),
                inputs.number("size", size),
                inputs.optionalNumber("prediction", prediction),
                inputs.optionalNumber("signalAt", signalAt));
    }
}
