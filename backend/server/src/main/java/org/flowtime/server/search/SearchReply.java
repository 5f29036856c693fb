package org.flowtime.server.search;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.flowtime.model.Rational;
import org.flowtime.model.Warning;
import org.flowtime.server.queue.Progress;
import org.flowtime.server.queue.WorkStatus;
import org.flowtime.server.run.OptionFields;
import org.flowtime.server.web.Replies;
import org.flowtime.server.wire.Declared;
import org.flowtime.server.wire.DeclaredFields;
import org.jspecify.annotations.Nullable;

@Schema(name = "Search", description = "A search for the instances on which a policy does worst.")
record SearchReply(
        @JsonUnwrapped WorkStatus work,
        SearchProgress progress,
        String policy,
        String against,
        String objective,
        List<Double> alphas,
        List<String> alphasExact,
        List<Integer> jobCounts,
        double maxSizeRatio,
        String maxSizeRatioExact,
        double maxDistortion,
        String maxDistortionExact,

        @Schema(description = "If it was given. Each finding has the effort that is spent on it.") @Nullable
        Long effort,

        long seed,

        @Schema(
                description =
                        "By alpha, then count of jobs. They appear and improve while it runs. A list of searches leaves them out.")
        @Nullable
        List<FindingReply> findings,

        List<String> notes,
        List<Warning> warnings,

        @JsonAnyGetter @Declared(value = OptionFields.InReply.class, except = "alpha")
        Map<String, Object> options) {

    @Schema(description = "In restarts.")
    record SearchProgress(int done, int total) {}

    /** {@code records} is null to leave the findings out. */
    static SearchReply of(SearchPlan plan, Progress progress, @Nullable List<SearchStore.Best> records) {
        List<String> alphas = plan.targets().stream()
                .flatMap(target -> Stream.ofNullable(target.alpha()))
                .distinct()
                .toList();
        List<Warning> warnings = Stream.concat(
                        requireNonNullElse(records, List.<SearchStore.Best>of()).stream()
                                .flatMap(best -> best.finding().alarm(plan.describe(best.target())).stream()),
                        plan.warnings().stream())
                .toList();
        return new SearchReply(
                WorkStatus.of(plan, progress),
                new SearchProgress(progress.runsDone(), plan.runCount()),
                requireNonNull(plan.run().get("policy")),
                requireNonNull(plan.run().get("baseline")),
                plan.objective(),
                Replies.values(alphas),
                alphas,
                plan.targets().stream()
                        .map(SearchPlan.Target::jobCount)
                        .distinct()
                        .toList(),
                value(plan.maxSizeRatio()),
                plan.maxSizeRatio(),
                value(plan.maxDistortion()),
                plan.maxDistortion(),
                plan.effort(),
                plan.seed(),
                records == null
                        ? null
                        : records.stream()
                                .map(best -> FindingReply.of(plan, best))
                                .toList(),
                Warning.messages(warnings),
                warnings,
                DeclaredFields.within(SearchReply.class, OptionFields.of(plan.run())));
    }

    private static double value(String exact) {
        return Rational.parse(exact).doubleValue();
    }
}
