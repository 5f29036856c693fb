package org.flowtime.server.sweep;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.flowtime.model.Rational;
import org.flowtime.server.instance.Recipe;
import org.flowtime.server.policy.Predictions;
import org.flowtime.server.policy.Tuning;
import org.jspecify.annotations.Nullable;

@Schema(name = "Sweep", description = "Many runs, gathered into one point for each policy, alpha and load.")
record SweepReply(
        String id,
        Instant createdAt,
        @Nullable String name,

        @Schema(description = "queued, running, done, failed or cancelled.")
        String status,

        @Schema(description = "Why it failed.") @Nullable String error,
        SweepProgress progress,
        @Nullable String instanceId,
        @Nullable Recipe workload,
        int jobCount,
        List<String> policies,
        List<Double> alphas,
        List<String> alphasExact,
        List<Double> loads,
        List<String> loadsExact,
        int replications,
        long seed,

        @Schema(
                description =
                        "Each replication's seed. To repeat one, give it as a simulation's seed and its workload's.")
        List<Long> seeds,

        String arithmetic,
        @Nullable Double speed,
        @Nullable String speedExact,
        @Nullable Double quantum,
        @Nullable String quantumExact,
        @Nullable Double signalNoise,
        @Nullable Predictions predictions,

        @Schema(
                description =
                        "By load, then policy, then alpha. They appear while it runs. A list of sweeps leaves them out.")
        @Nullable
        List<PointReply> points,

        List<String> notes) {

    @Schema(description = "In runs.")
    record SweepProgress(int done, int total) {}

    /** {@code results} is null to leave the points out. */
    static SweepReply of(SweepPlan plan, SweepStore.Progress progress, @Nullable Map<Integer, RunResult> results) {
        List<String> alphas = plan.series().stream()
                .map(SweepPlan.Series::alpha)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        Tuning tuning = plan.tuning();
        return new SweepReply(
                plan.id(),
                plan.createdAt(),
                plan.name(),
                progress.status(),
                progress.error(),
                new SweepProgress(results == null ? progress.runsDone() : results.size(), plan.runCount()),
                plan.instanceId(),
                plan.workload(),
                plan.jobCount(),
                plan.series().stream().map(SweepPlan.Series::policy).distinct().toList(),
                values(alphas),
                alphas,
                values(plan.loads()),
                plan.loads(),
                plan.seeds().size(),
                plan.seeds().get(0),
                plan.seeds(),
                plan.arithmetic().name().toLowerCase(Locale.ROOT),
                tuning.speed(),
                tuning.speedExact(),
                tuning.quantum(),
                tuning.quantumExact(),
                tuning.signalNoise(),
                tuning.predictions(),
                results == null ? null : PointReply.allOf(plan, results),
                plan.notes());
    }

    private static List<Double> values(List<String> exact) {
        return exact.stream().map(text -> Rational.parse(text).doubleValue()).toList();
    }
}
