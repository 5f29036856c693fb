package org.flowtime.server.simulation;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.flowtime.model.Warning;
import org.flowtime.server.instance.Recipe;
import org.flowtime.server.run.OptionFields;
import org.flowtime.server.web.Replies;
import org.flowtime.server.wire.Declared;
import org.flowtime.simulation.RunSpec;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "Simulation",
        description =
                "One policy beside its baseline, with all that is needed to repeat it. The baseline is the policy in against, or else SRPT on the same machines, which on one machine is the optimum.")
@JsonPropertyOrder({
    "id",
    "createdAt",
    "name",
    "instanceId",
    "workload",
    "load",
    "loadExact",
    "policy",
    "against",
    "arithmetic",
    "jobCount",
    "declared"
})
record SimulationReply(
        @Schema(description = "Absent in a preview.") @Nullable
        String id,

        @Nullable Instant createdAt,
        @Nullable String name,
        @Nullable String instanceId,
        @Nullable Recipe workload,

        @Schema(description = "The load on each machine that the jobs were rescaled to.") @Nullable
        Double load,

        @Nullable String loadExact,
        String policy,

        @Schema(
                description =
                        "The policy that takes SRPT's place in the ratio and the backlog, where one was asked for.")
        @Nullable
        String against,

        @Schema(description = "exact or fast: the one used.")
        String arithmetic,

        int jobCount,

        @Schema(description = "The competitive ratio proven for this run. Absent where there is none.") @Nullable
        Double guarantee,

        @Schema(description = "The messages of the warnings.")
        List<String> notes,

        List<Warning> warnings,

        @JsonAnyGetter @Declared({OptionFields.InReply.class, MeasureFields.class})
        Map<String, Object> declared) {
    static SimulationReply of(StoredSimulation stored) {
        Map<String, Object> declared = OptionFields.of(stored.run());
        declared.putAll(MeasureFields.of(stored.figures()));
        String baseline = stored.run().get("baseline");
        return new SimulationReply(
                stored.id(),
                stored.createdAt(),
                stored.name(),
                stored.instanceId(),
                stored.workload(),
                Replies.value(stored.load()),
                stored.load(),
                requireNonNull(stored.run().get("policy")),
                RunSpec.DEFAULT_BASELINE.name().equals(baseline) ? null : baseline,
                requireNonNull(stored.run().get("arithmetic")),
                stored.jobCount(),
                stored.guarantee(),
                Warning.messages(stored.warnings()),
                stored.warnings(),
                declared);
    }
}
