package org.flowtime.server.policy;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.flowtime.model.JobAttribute;
import org.flowtime.model.Range;
import org.flowtime.model.Reason;
import org.flowtime.policy.Formulas;
import org.flowtime.policy.Option;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policies;
import org.flowtime.server.run.OptionFields;
import org.flowtime.simulation.Curve;
import org.flowtime.simulation.Measure;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Policies", description = "The scheduling rules.")
class PolicyController {
    @Schema(description = "A name that a formula can read.")
    record VariableDescription(
            String name,
            String description,

            @Schema(description = "What a policy that reads it knows.")
            String knows,

            @Schema(description = "The request fields that such a policy uses.")
            List<String> options) {
        static VariableDescription of(Formulas.VariableInfo variable) {
            return new VariableDescription(
                    variable.name(),
                    variable.description(),
                    variable.knowledge(),
                    Policies.named("rank(" + variable.name() + ")").options());
        }
    }

    @Schema(description = "What all formulas share.")
    record FormulaLanguage(List<VariableDescription> variables, List<Reason> reasons) {
        static final FormulaLanguage ONLY = new FormulaLanguage(
                Formulas.variables().stream().map(VariableDescription::of).toList(),
                Stream.of("rank(0)", "backfill(1)")
                        .flatMap(text -> PolicyReply.reasonsOf(Policies.named(text)).stream())
                        .distinct()
                        .toList());
    }

    @Schema(description = "A field of a request.")
    record OptionDescription(
            String name,
            String label,
            String description,

            @Schema(description = "In words. Absent where the value is not a number.") @Nullable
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
            List<CurveDescription> curves,
            FormulaLanguage formulas) {}

    @GetMapping("/policies")
    @Operation(
            summary =
                    "List the policies, with the options, job attributes, curves and formula variables that go with them")
    PolicyList listPolicies() {
        return new PolicyList(
                Policies.all().stream().map(PolicyReply::of).toList(),
                Policies.all().size(),
                Options.declared().stream().map(OptionDescription::of).toList(),
                Arrays.stream(JobAttribute.values())
                        .map(JobAttributeDescription::of)
                        .toList(),
                Measure.declaredCurves().stream()
                        .filter(curve -> curve.gathering() == Curve.Gathering.MEAN)
                        .map(curve ->
                                new CurveDescription(curve.name(), curve.label(), curve.description(), curve.isTime()))
                        .toList(),
                FormulaLanguage.ONLY);
    }
}
