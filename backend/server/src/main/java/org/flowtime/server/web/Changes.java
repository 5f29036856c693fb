package org.flowtime.server.web;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(
        description = "What can be changed on a stored resource. A field that is not given stays as it is.",
        example = """
        {"name": "March, on 64 machines", "step": false}""")
public record Changes(
        @Schema(description = "An empty one removes the name. A change of name also ends the scratch mark.") @Nullable
        String name,

        @Schema(
                description =
                        "Whether it was only a step on the way to another. Lists leave steps out with step=false.")
        @Nullable
        Boolean step) {}
