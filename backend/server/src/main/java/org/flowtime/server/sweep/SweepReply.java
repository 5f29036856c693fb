package org.flowtime.server.sweep;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.flowtime.model.Warning;
import org.flowtime.policy.Options;
import org.flowtime.server.instance.Recipe;
import org.flowtime.server.queue.Progress;
import org.flowtime.server.queue.WorkStatus;
import org.flowtime.server.run.OptionFields;
import org.flowtime.server.web.Replies;
import org.flowtime.server.wire.Declared;
import org.flowtime.server.wire.DeclaredFields;
import org.flowtime.sweep.Axis;
import org.flowtime.sweep.RunResult;
import org.flowtime.sweep.SweepResult;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "Sweep",
        description = "Many runs, gathered into one point for each series and combination of varied values.")
record SweepReply(
        @JsonUnwrapped WorkStatus work,

        @Schema(description = "If it failed in a run: the label of that run's series.") @Nullable
        String failedSeries,

        SweepProgress progress,
        @Nullable String instanceId,
        @Nullable Recipe workload,
        int jobCount,
        List<SeriesReply> series,

        @Schema(description = "All that is varied, alpha and load included.")
        List<Varied> vary,

        @Schema(description = "The label of the series that ratios are set against, if that is not SRPT.") @Nullable
        String against,

        @Schema(description = "That of each series.") List<String> policies,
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
                        "By load, then series, then the other varied names. They appear while it runs. A list of sweeps leaves them out, and the warnings about them.")
        @Nullable
        List<PointReply> points,

        List<String> notes,
        List<Warning> warnings,

        @JsonAnyGetter @Declared(OptionFields.InReply.class) Map<String, Object> options) {
    @Schema(description = "In runs.")
    record SweepProgress(int done, int total) {}

    @Schema(name = "Series", description = "A policy, with the options and parameters that are its own.")
    record SeriesReply(
            String policy,
            String label,

            @JsonAnyGetter @Declared(OptionFields.InReply.class)
            Map<String, Object> options) {
        static SeriesReply of(Map<String, String> fields) {
            return new SeriesReply(
                    requireNonNull(fields.get("policy")), requireNonNull(fields.get("label")), OptionFields.of(fields));
        }
    }

    record Varied(String name, List<Double> values, List<String> valuesExact) {}

    /** {@code results} is null to leave the points out. */
    static SweepReply of(StoredSweep sweep, Progress progress, @Nullable Map<Integer, RunResult> results) {
        SweepResult result = results == null ? null : sweep.plan().fold(sweep.warnings(), results);
        List<Warning> warnings = result == null ? sweep.warnings() : result.warnings();
        List<SeriesReply> series = sweep.series().stream().map(SeriesReply::of).toList();
        List<String> alphas = sweep.valuesOf(Options.ALPHA.name());
        List<String> loads = sweep.valuesOf(Axis.LOAD);
        Integer failedRun = progress.failedRun();
        return new SweepReply(
                WorkStatus.of(sweep, progress),
                failedRun == null ? null : sweep.plan().point(failedRun).label(),
                new SweepProgress(results == null ? progress.runsDone() : results.size(), sweep.runCount()),
                sweep.instanceId(),
                sweep.workload(),
                sweep.jobCount(),
                series,
                sweep.vary().stream()
                        .map(axis -> new Varied(axis.axis(), Replies.values(axis.values()), axis.values()))
                        .toList(),
                sweep.against(),
                series.stream().map(SeriesReply::policy).toList(),
                Replies.values(alphas),
                alphas,
                Replies.values(loads),
                loads,
                sweep.seeds().size(),
                sweep.seeds().get(0),
                sweep.seeds(),
                sweep.arithmetic(),
                result == null
                        ? null
                        : result.points().stream()
                                .map(point -> PointReply.of(point, sweep))
                                .toList(),
                Warning.messages(warnings),
                warnings,
                DeclaredFields.within(SweepReply.class, OptionFields.of(sweep.options())));
    }
}
