package org.flowtime.server.sweep;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.flowtime.model.Rational;
import org.flowtime.server.instance.Recipe;
import org.flowtime.server.queue.Progress;
import org.flowtime.server.run.OptionFields;
import org.flowtime.server.wire.Declared;
import org.flowtime.server.wire.DeclaredFields;
import org.jspecify.annotations.Nullable;

@Schema(name = "Sweep", description = "Many runs, gathered into one point for each policy, alpha and load.")
record SweepReply(
        String id,
        Instant createdAt,
        @Nullable String name,

        @Schema(description = "queued, running, done, failed or cancelled.")
        String status,

        @Schema(description = "Why it failed.") @Nullable String error,

        @Schema(description = "While it is queued: what it waits for.") @Nullable
        String waitingFor,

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

        @Schema(
                description =
                        "By load, then policy, then alpha. They appear while it runs. A list of sweeps leaves them out.")
        @Nullable
        List<PointReply> points,

        List<String> notes,

        @JsonAnyGetter @Declared(value = OptionFields.InReply.class, except = "alpha")
        Map<String, Object> options) {
    @Schema(description = "In runs.")
    record SweepProgress(int done, int total) {}

    /** {@code results} is null to leave the points out. */
    static SweepReply of(SweepPlan plan, Progress progress, @Nullable Map<Integer, RunResult> results) {
        Map<String, String> options = new HashMap<>();
        plan.policies().forEach(options::putAll);
        Set<String> notes = new LinkedHashSet<>(plan.notes());
        List<PointReply> points = null;
        if (results != null) {
            points = PointReply.allOf(plan, results);
            new TreeMap<>(results).values().forEach(result -> notes.addAll(result.notes()));
            TheoryAlarm.note(plan, points).ifPresent(notes::add);
        }

        return new SweepReply(
                plan.id(),
                plan.createdAt(),
                plan.name(),
                progress.status(),
                progress.failure(),
                progress.waitingFor(),
                new SweepProgress(results == null ? progress.runsDone() : results.size(), plan.runCount()),
                plan.instanceId(),
                plan.workload(),
                plan.jobCount(),
                plan.policies().stream()
                        .map(policy -> requireNonNull(policy.get("policy")))
                        .toList(),
                values(plan.alphas()),
                plan.alphas(),
                values(plan.loads()),
                plan.loads(),
                plan.seeds().size(),
                plan.seeds().get(0),
                plan.seeds(),
                requireNonNull(options.get("arithmetic")),
                points,
                List.copyOf(notes),
                DeclaredFields.within(SweepReply.class, OptionFields.of(options)));
    }

    private static List<Double> values(List<String> exact) {
        return exact.stream().map(text -> Rational.parse(text).doubleValue()).toList();
    }
}
