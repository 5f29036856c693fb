package org.flowtime.server.instance;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Map;
import org.flowtime.model.InstanceBuilder;
import org.flowtime.model.Job;
import org.flowtime.model.JobAttribute;
import org.flowtime.model.Rational;
import org.flowtime.server.web.Inputs;
import org.flowtime.server.wire.Declared;
import org.flowtime.server.wire.RequestReader;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.annotation.JsonDeserialize;

@Schema(description = "One job.")
@JsonDeserialize(using = RequestReader.class)
public record JobRequest(
        @Schema(description = "Defaults to the position, from \"1\".") @Nullable
        String id,

        @Schema(format = Inputs.EXACT) String release,

        @Schema(format = Inputs.EXACT, description = "Above 0.")
        String size,

        @Declared(AttributeFields.InRequest.class) Map<String, String> attributes) {
    void addTo(InstanceBuilder jobs, Inputs inputs) {
        jobs.add(new Job(
                requireNonNullElse(Inputs.blankToNull(Inputs.text("id", id)), String.valueOf(jobs.jobCount() + 1)),
                inputs.number("release", release),
                inputs.number("size", size)));
        attributes.forEach((key, text) -> {
            JobAttribute attribute = JobAttribute.withKey(key).orElseThrow();
            Rational value = attribute.checked(inputs.number(key, text));
            jobs.addToLast(attribute, column -> column.add(value));
        });
    }
}
