package org.flowtime.server.lowerbound;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Map;
import org.flowtime.server.run.OptionFields;
import org.flowtime.server.web.Inputs;
import org.flowtime.server.wire.Declared;
import org.flowtime.server.wire.RequestReader;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.annotation.JsonDeserialize;

@Schema(example = """
        {"construction": "ceiling", "alpha": 0.6, "k": 2, "fillers": 1000}""")
@JsonDeserialize(using = RequestReader.class)
record LowerBoundRequest(
        @Nullable String name,

        @Schema(description = "A name from /lower-bounds/constructions.")
        String construction,

        @Schema(
                description =
                        "The opponent: a name or a formula, which may know neither sizes nor predictions. Default alpha-clairvoyant.")
        @Nullable
        String policy,

        @Schema(format = Inputs.EXACT, description = "Within the construction's range.")
        String alpha,

        @Schema(format = Inputs.WHOLE, description = "The jobs, phases or rounds. The default depends on alpha.")
        @Nullable
        String k,

        @Schema(
                format = Inputs.WHOLE,
                description = "Small jobs that follow the play: at most 1,000,000. By default, enough to outlast it.")
        @Nullable
        String fillers,

        @Schema(
                format = Inputs.WHOLE,
                description = "For a random construction. Default 100, or fewer where those would take long.")
        @Nullable
        String samples,

        @Declared(
                value = OptionFields.InRequest.class,
                except = {"speed", "signalNoise", "predictions", "warmUp"})
        Map<String, String> options) {}
