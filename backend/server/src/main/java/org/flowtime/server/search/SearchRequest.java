package org.flowtime.server.search;

import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.flowtime.server.run.OptionFields;
import org.flowtime.server.web.Inputs;
import org.flowtime.server.wire.Declared;
import org.flowtime.server.wire.RequestReader;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.annotation.JsonDeserialize;

@Schema(description = "One finding is sought for each pair of an alpha and a count of jobs.", example = """
                {"policy": "alpha-clairvoyant", "alphas": [0.5], "jobCounts": [6, 12]}""")
@JsonDeserialize(using = RequestReader.class)
record SearchRequest(
        @Nullable String name,

        @Schema(
                description =
                        "A name from /policies, or a formula such as rank(age / size). Default alpha-clairvoyant.")
        @Nullable
        String policy,

        @Schema(description = "The policy in the denominator, at speed 1. Default srpt.") @Nullable
        String against,

        @Schema(
                description =
                        "What to make large: ratio (default), which is of the total flow times, or peakBacklogRatio.")
        @Nullable
        String objective,

        @ArraySchema(
                schema = @Schema(format = Inputs.EXACT),
                arraySchema = @Schema(description = "Needed where one of the two policies knows signals."))
        @Nullable
        List<String> alphas,

        @ArraySchema(
                schema = @Schema(format = Inputs.WHOLE),
                arraySchema = @Schema(description = "Each from 2 to 40. Default: 8."))
        @Nullable
        List<String> jobCounts,

        @Schema(format = Inputs.EXACT, description = "The largest size over the smallest: from 1 to 1e12. Default 1e6.")
        @Nullable
        String maxSizeRatio,

        @Schema(
                format = Inputs.EXACT,
                description =
                        "A prediction, or the size that a signal implies, may be wrong by this factor either way, and is searched too: from 1 to 1e6. Default 1.")
        @Nullable
        String maxDistortion,

        @Schema(
                format = Inputs.WHOLE,
                description = "How many instances to try for each finding. By default, as many as take a few seconds.")
        @Nullable
        String effort,

        @Declared(value = OptionFields.InRequest.class, except = "alpha")
        Map<String, String> options) {}
