package org.flowtime.server.lowerbound;

import static java.util.Objects.requireNonNull;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.flowtime.lowerbound.Construction;
import org.flowtime.lowerbound.LowerBound;
import org.flowtime.model.JobIds;
import org.flowtime.model.Rational;
import org.flowtime.server.policy.Tuning;
import org.flowtime.server.simulation.SimulationReply;
import org.flowtime.server.web.Replies;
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
        @Nullable Double quantum,
        @Nullable String quantumExact,
        int k,
        int fillers,
        @Nullable Integer samples,
        @Nullable Long seed,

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

        List<String> notes) {

    record FillerPoint(int fillers, double ratio) {}

    record PlayStep(double time, String timeExact, String text, List<String> jobs) {}

    static LowerBoundReply of(
            @Nullable String name,
            Construction construction,
            Tuning tuning,
            long seed,
            LowerBound bound,
            SimulationReply simulation,
            List<String> notes) {
        Rational alpha = bound.options().alpha();
        boolean random = construction.isRandom();
        return new LowerBoundReply(
                Replies.newId(),
                Replies.now(),
                name,
                construction.name(),
                simulation.policy(),
                alpha.doubleValue(),
                alpha.toString(),
                tuning.quantum(),
                tuning.quantumExact(),
                bound.k(),
                bound.fillers(),
                random ? bound.samples() : null,
                random ? seed : null,
                random,
                bound.time().doubleValue(),
                bound.time().toString(),
                bound.unit().doubleValue(),
                bound.unit().toString(),
                bound.unfinished().mean(),
                bound.unfinished().low(),
                bound.unfinished().high(),
                bound.optimalUnfinished().mean(),
                bound.optimalUnfinished().low(),
                bound.optimalUnfinished().high(),
                bound.provenRatio().value(),
                Replies.exact(bound.provenRatio()),
                bound.ratio().value(),
                Replies.exact(bound.ratio()),
                requireNonNull(simulation.instanceId()),
                requireNonNull(simulation.id()),
                bound.curve().stream()
                        .map(point ->
                                new FillerPoint(point.fillers(), point.ratio().value()))
                        .toList(),
                bound.steps().stream()
                        .map(step -> new PlayStep(
                                step.time().doubleValue(),
                                step.time().toString(),
                                step.text(),
                                Replies.ids(step.jobs(), JobIds.POSITIONS)))
                        .toList(),
                Stream.concat(notes.stream(), bound.notes().stream()).toList());
    }
}
