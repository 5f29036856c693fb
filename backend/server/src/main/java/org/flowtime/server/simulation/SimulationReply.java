package org.flowtime.server.simulation;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.flowtime.model.Rational;
import org.flowtime.model.Statistics;
import org.flowtime.policy.Options;
import org.flowtime.server.instance.Recipe;
import org.flowtime.server.policy.Predictions;
import org.flowtime.server.policy.Tuning;
import org.flowtime.server.web.Replies;
import org.flowtime.simulation.Metrics;
import org.flowtime.simulation.Simulation;
import org.jspecify.annotations.Nullable;

@Schema(name = "Simulation", description = "One policy beside the optimum, with all that is needed to repeat it.")
public record SimulationReply(
        @Schema(description = "Absent in a preview.") @Nullable
        String id,

        @Nullable Instant createdAt,
        @Nullable String name,
        @Nullable String instanceId,
        @Nullable Recipe workload,

        @Schema(description = "The load that the jobs were rescaled to.") @Nullable
        Double load,

        @Nullable String loadExact,
        String policy,
        @Nullable Double alpha,
        @Nullable String alphaExact,
        @Nullable Double speed,
        @Nullable String speedExact,
        @Nullable Double quantum,
        @Nullable String quantumExact,
        @Nullable Double signalNoise,
        @Nullable Predictions predictions,

        @Schema(description = "Present where the run drew random numbers.") @Nullable
        Long seed,

        @Schema(description = "exact or fast: the one used.")
        String arithmetic,

        int jobCount,
        double totalFlowTime,
        @Nullable String totalFlowTimeExact,
        double optimalFlowTime,
        @Nullable String optimalFlowTimeExact,

        @Schema(description = "The total flow time over SRPT's at speed 1.")
        double ratio,

        @Nullable String ratioExact,

        @Schema(description = "The most unfinished jobs that the policy ever has for each of the optimum's.")
        double peakBacklogRatio,

        @Nullable String peakBacklogRatioExact,

        @Schema(description = "The competitive ratio proven for this run. Absent where there is none.") @Nullable
        Double guarantee,

        Statistics flowTime,
        Statistics slowdown,
        @Schema(description = "Warnings, in plain words.") List<String> notes) {

    /** Computes the metrics. A preview has no id. */
    static SimulationReply of(
            @Nullable String id,
            @Nullable String name,
            @Nullable String instanceId,
            @Nullable Recipe workload,
            @Nullable Rational load,
            Tuning tuning,
            Simulation run,
            List<String> notes) {
        Metrics metrics = run.metrics();
        Rational alpha = run.policy().knowsSignals() ? run.options().alpha() : null;
        return new SimulationReply(
                id,
                id == null ? null : Replies.now(),
                name,
                instanceId,
                workload,
                Replies.value(load),
                Replies.exact(load),
                run.policy().name(),
                Replies.value(alpha),
                Replies.exact(alpha),
                tuning.speed(),
                tuning.speedExact(),
                tuning.quantum(),
                tuning.quantumExact(),
                tuning.signalNoise(),
                tuning.predictions(),
                tuning.drawsFor(run.policy()) ? run.options().seed() : null,
                run.arithmetic().name().toLowerCase(Locale.ROOT),
                run.instance().jobCount(),
                metrics.totalFlowTime().value(),
                Replies.exact(metrics.totalFlowTime()),
                metrics.optimalFlowTime().value(),
                Replies.exact(metrics.optimalFlowTime()),
                metrics.ratio().value(),
                Replies.exact(metrics.ratio()),
                metrics.peakBacklogRatio().value(),
                Replies.exact(metrics.peakBacklogRatio()),
                run.guarantee().map(Rational::doubleValue).orElse(null),
                metrics.flowTime(),
                metrics.slowdown(),
                notes);
    }

    Options toOptions() {
        return new Tuning(speedExact, quantumExact, signalNoise, predictions)
                .toOptions(alphaExact, requireNonNullElse(seed, Options.DEFAULT.seed()));
    }
}
