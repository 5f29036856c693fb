package org.flowtime.server.policy;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Arrays;
import java.util.List;
import org.flowtime.model.JobAttribute;
import org.flowtime.model.Range;
import org.flowtime.model.Reason;
import org.flowtime.policy.Feature;
import org.flowtime.policy.Option;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policies;
import org.flowtime.policy.Policy;
import org.flowtime.server.run.OptionFields;
import org.flowtime.simulation.Curve;
import org.flowtime.simulation.Measure;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Policies", description = "The scheduling rules.")
class PolicyController {
    @Schema(name = "Policy")
    record PolicyReply(
            String name,

            @Schema(description = "Other names that requests may use. Case does not matter.")
            List<String> aliases,

            String summary,

            @Schema(description = "nothing, signals, sizes or predictions.")
            String knows,

            @Schema(description = "The request fields that it uses.")
            List<String> options,

            @Schema(description = "Some of fast-arithmetic, lower-bounds, queueing-theory and borrow-graph.")
            List<String> supports,

            @Schema(description = "Whether it is kept only for old requests. Its summary names what to use instead.")
            boolean deprecated,

            @Schema(description = "The reasons that its schedules give.")
            List<Reason> reasons) {
        static PolicyReply of(Policy<?> policy) {
            return new PolicyReply(
                    policy.name(),
                    Policies.aliasesOf(policy),
                    policy.summary(),
                    policy.knowledge().name(),
                    policy.options(),
                    Arrays.stream(Feature.values())
                            .filter(policy::supports)
                            .map(Feature::key)
                            .toList(),
                    policy.deprecation().isPresent(),
                    policy.reasons());
        }
    }

    @Schema(description = "A field of a request.")
    record OptionDescription(
            String name,
            String label,
            String description,

            @Schema(description = "In words. Absent where the value is an object.") @Nullable
            String range,

            @Nullable String defaultValue) {
        static OptionDescription of(Option<?> option) {
            return new OptionDescription(
                    option.name(),
                    option.label(),
                    option.description(),
                    option.range().map(Range::toString).orElse(null),
                    OptionFields.defaultText(option).orElse(null));
        }
    }

    @Schema(description = "A field of a job, besides its id, release and size.")
    record JobAttributeDescription(
            String name,
            String label,
            String description,
            @Schema(description = "In words.") String range,
            @Nullable String defaultValue,

            @Schema(description = "What a policy must know for it to count.")
            String knows) {
        static JobAttributeDescription of(JobAttribute attribute) {
            return new JobAttributeDescription(
                    attribute.key(),
                    attribute.label(),
                    attribute.description(),
                    attribute.range().toString(),
                    attribute.defaultText(),
                    attribute.knowledge());
        }
    }

    @Schema(description = "A field of a sweep's points that comes with an interval.")
    record CurveDescription(
            String name,
            String label,
            String description,

            @Schema(description = "Whether it is in the unit of the sizes.")
            boolean time) {}

    record PolicyList(
            List<PolicyReply> items,
            int total,
            List<OptionDescription> options,
            List<JobAttributeDescription> jobAttributes,
            List<CurveDescription> curves) {}

    @GetMapping("/policies")
    @Operation(summary = "List the policies, with the options, job attributes and curves that go with them")
    PolicyList listPolicies() {
        return new PolicyList(
                Policies.all().stream().map(PolicyReply::of).toList(),
                Policies.all().size(),
                Options.declared().stream().map(OptionDescription::of).toList(),
                Arrays.stream(JobAttribute.values())
                        .map(JobAttributeDescription::of)
                        .toList(),
                Measure.declared().stream()
                        .flatMap(measure -> measure.curves().stream())
                        .filter(curve -> curve.gathering() == Curve.Gathering.MEAN)
                        .map(curve ->
                                new CurveDescription(curve.name(), curve.label(), curve.description(), curve.isTime()))
                        .toList());
    }
}
