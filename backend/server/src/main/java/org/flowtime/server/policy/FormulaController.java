package org.flowtime.server.policy;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Map;
import org.flowtime.model.Job;
import org.flowtime.model.Rational;
import org.flowtime.policy.Formulas;
import org.flowtime.policy.Options;
import org.flowtime.server.run.OptionFields;
import org.flowtime.server.run.RunChecks;
import org.flowtime.server.web.Inputs;
import org.flowtime.server.wire.Declared;
import org.flowtime.server.wire.RequestReader;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.annotation.JsonDeserialize;

@RestController
@Tag(name = "Policies")
class FormulaController {
    private static final int MOST_STRETCHES = 200;

    private final Inputs inputs;
    private final RunChecks checks;

    @Schema(example = """
    {"formula": "rank(if(signalled, revealedSize - age, age))"}""")
    @JsonDeserialize(using = RequestReader.class)
    record FormulaRequest(
            String formula,

            @Schema(format = Inputs.EXACT, description = "Of the sample job. Default 10.") @Nullable
            String size,

            @Schema(format = Inputs.EXACT, description = "Of the sample job. Default: its size.") @Nullable
            String prediction,

            @Schema(format = Inputs.EXACT, description = "Default 0.5.") @Nullable
            String alpha,

            @Schema(format = Inputs.EXACT, description = "Default 1.") @Nullable
            String quantum,

            @Schema(
                    format = Inputs.EXACT,
                    description = "With a slice, a rank may read wait and need not be linear in age.")
            @Nullable
            String slice,

            @Declared(OptionFields.ParametersInRequest.class)
            Map<String, String> fields) {}

    record FormulaProblem(
            @Schema(
                    description =
                            "Of the character at fault, from 1. Absent where the formula fails only on the sample job.")
            @Nullable
            Integer position,

            String message) {}

    @Schema(description = "Ages between which the rank's last part goes in a line, and its other parts stand still.")
    record RankStretch(
            double from,
            double to,

            @Schema(description = "All parts, just after the first age.")
            List<Double> rank,

            double lastPartAtEnd) {}

    record FormulaCheck(
            @Schema(description = "Absent where the formula cannot be read.") @Nullable
            PolicyReply policy,

            @Nullable FormulaProblem problem,

            @Schema(
                    description =
                            "The rank against age of a sample job of release 0 and priority 1 that never waits, in at most 200 stretches. A rank that is not linear is sampled.")
            List<RankStretch> stretches,

            @Schema(description = "Whether the stretches end before the sample job does.")
            boolean truncated) {}

    FormulaController(Inputs inputs, RunChecks checks) {
        this.checks = checks;
        this.inputs = inputs;
    }

    @PostMapping("/policies/check")
    @Operation(
            summary = "Check a formula, and get its rank against age",
            description = "A fault in the formula is an answer here, so that an editor can ask as one types.")
    FormulaCheck checkFormula(@RequestBody FormulaRequest request) {
        String text = requireNonNullElse(Inputs.text("formula", request.formula()), "");
        Job sample = new Job(
                "sample",
                Rational.ZERO,
                inputs.number("size", requireNonNullElse(request.size(), "10")),
                inputs.optionalNumber("prediction", request.prediction()),
                null);
        Options options = Options.DEFAULT
                .withAlpha(inputs.number("alpha", requireNonNullElse(request.alpha(), "0.5")))
                .withQuantum(inputs.number("quantum", requireNonNullElse(request.quantum(), "1")));
        Rational slice = inputs.optionalNumber("slice", request.slice());
        Options asked = slice == null ? options : options.with(Options.SLICE, slice);
        Formulas.Check check = Formulas.check(text, checks.parameters(request.fields()), asked, sample, MOST_STRETCHES);
        PolicyReply policy = check.policy() == null ? null : PolicyReply.of(check.policy());
        Formulas.Fault fault = check.fault();
        if (fault != null) {
            return new FormulaCheck(policy, new FormulaProblem(fault.position(), fault.message()), List.of(), false);
        }
        List<RankStretch> stretches =
                check.stretches().stream().map(FormulaController::inDoubles).toList();
        boolean plottable = stretches.stream()
                .allMatch(stretch -> Double.isFinite(stretch.lastPartAtEnd)
                        && stretch.rank.stream().allMatch(Double::isFinite));
        return plottable
                ? new FormulaCheck(
                        policy,
                        null,
                        stretches,
                        check.stretches().get(stretches.size() - 1).to().isLessThan(sample.size()))
                : new FormulaCheck(
                        policy,
                        new FormulaProblem(null, "The sample job's rank is too large to plot."),
                        List.of(),
                        false);
    }

    private static RankStretch inDoubles(Formulas.Stretch stretch) {
        return new RankStretch(
                stretch.from().doubleValue(),
                stretch.to().doubleValue(),
                stretch.rankAtStart().stream().map(Rational::doubleValue).toList(),
                stretch.lastPartAtEnd().doubleValue());
    }
}
