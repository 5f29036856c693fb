package org.flowtime.server.lowerbound;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.flowtime.model.Rational;
import org.flowtime.model.Warning;
import org.flowtime.policy.Options;
import org.flowtime.server.run.OptionFields;
import org.flowtime.server.wire.Declared;
import org.flowtime.server.wire.DeclaredFields;
import org.jspecify.annotations.Nullable;

@Schema(name = "LowerBound", description = "A construction, played against a policy.")
record LowerBoundReply(
        String id,
        Instant createdAt,
        @Nullable String name,
        String construction,
        String policy,
        double alpha,
        String alphaExact,

        int k,
        int fillers,
        @Nullable Integer samples,

        @Schema(description = "Whether the counts are means over random samples, and the ratios estimates.")
        boolean estimate,

        @Schema(description = "When the play ends and the fillers start.")
        double time,

        String timeExact,
        @Schema(description = "The size of a filler.") double unit,
        String unitExact,

        @Schema(description = "The policy's jobs with at least unit left at time.")
        double unfinished,

        @Schema(description = "With unfinishedHigh, a 95 % interval for an estimate.") @Nullable
        Double unfinishedLow,

        @Nullable Double unfinishedHigh,

        @Schema(description = "All the jobs that SRPT has left at time.")
        double optimalUnfinished,

        @Nullable Double optimalUnfinishedLow,
        @Nullable Double optimalUnfinishedHigh,

        @Schema(description = "(unfinished + 1)/(optimalUnfinished + 1): what endless fillers would force.")
        double provenRatio,

        @Nullable String provenRatioExact,

        @Schema(description = "What was simulated with these fillers. It may be far below or above provenRatio.")
        double ratio,

        @Nullable String ratioExact,
        String instanceId,
        String simulationId,

        @Schema(description = "The simulated ratio against the number of fillers.")
        List<FillerPoint> curve,

        @Schema(description = "What the adversary did, for a reader.")
        List<PlayStep> steps,

        List<String> notes,
        List<Warning> warnings,

        @JsonAnyGetter
        @Declared(
                value = OptionFields.InReply.class,
                except = {"speed", "signalNoise", "predictions"})
        Map<String, Object> options) {
    record FillerPoint(int fillers, double ratio) {}

    record PlayStep(double time, String timeExact, String text, List<String> jobs) {}

    static LowerBoundReply of(StoredLowerBound stored) {
        String alpha = requireNonNull(stored.run().get(Options.ALPHA.name()));
        return new LowerBoundReply(
                stored.id(),
                stored.createdAt(),
                stored.name(),
                stored.construction(),
                requireNonNull(stored.run().get("policy")),
                Rational.parse(alpha).doubleValue(),
                alpha,
                stored.k(),
                stored.fillers(),
                stored.samples(),
                stored.samples() != null,
                Rational.parse(stored.time()).doubleValue(),
                stored.time(),
                Rational.parse(stored.unit()).doubleValue(),
                stored.unit(),
                stored.unfinished().mean(),
                stored.unfinished().low(),
                stored.unfinished().high(),
                stored.optimalUnfinished().mean(),
                stored.optimalUnfinished().low(),
                stored.optimalUnfinished().high(),
                stored.provenRatio().value(),
                stored.provenRatio().exact(),
                stored.ratio().value(),
                stored.ratio().exact(),
                stored.instanceId(),
                stored.simulationId(),
                stored.curve().stream()
                        .map(point -> new FillerPoint(point.fillers(), point.ratio()))
                        .toList(),
                stored.steps().stream()
                        .map(step -> new PlayStep(
                                Rational.parse(step.time()).doubleValue(), step.time(), step.text(), step.jobs()))
                        .toList(),
                Warning.messages(stored.warnings()),
                stored.warnings(),
                DeclaredFields.within(LowerBoundReply.class, OptionFields.of(stored.run())));
    }
}
