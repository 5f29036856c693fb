package org.flowtime.server.sweep;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.flowtime.model.Estimate;
import org.flowtime.server.web.Replies;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "SweepPoint",
        description =
                "Means over the replications so far. Low and High are a 95 % Student-t interval, absent with one replication.")
record PointReply(
        String policy,
        @Nullable Double alpha,
        @Nullable String alphaExact,
        @Nullable Double load,
        @Schema(description = "How many have finished.") int replications,
        double ratio,
        @Nullable Double ratioLow,
        @Nullable Double ratioHigh,
        double meanFlowTime,
        @Nullable Double meanFlowTimeLow,
        @Nullable Double meanFlowTimeHigh,
        double p99FlowTime,
        @Nullable Double p99FlowTimeLow,
        @Nullable Double p99FlowTimeHigh,
        double meanSlowdown,
        @Nullable Double meanSlowdownLow,
        @Nullable Double meanSlowdownHigh,

        @Schema(description = "The largest of any replication.")
        double peakBacklogRatio,

        @Nullable Double guarantee,

        @Schema(description = "The steady-state M/G/1 mean, where a formula applies.") @Nullable
        Double theoryMeanFlowTime,

        @Schema(description = "theoryMeanFlowTime over SRPT's.") @Nullable
        Double theoryRatio,

        @Schema(description = "Each replication's total, in the order of seeds, once all have finished.") @Nullable
        List<Double> totalFlowTimes) {

    /** Always gathered in the order of the replications, so the bits do not depend on which worker finished first. */
    static List<PointReply> allOf(SweepPlan plan, Map<Integer, RunResult> results) {
        List<PointReply> points = new ArrayList<>();
        for (int point = 0; point < plan.pointCount(); point++) {
            List<RunResult> runs = IntStream.iterate(point, run -> run + plan.pointCount())
                    .limit(plan.seeds().size())
                    .mapToObj(results::get)
                    .filter(Objects::nonNull)
                    .toList();
            if (!runs.isEmpty()) {
                points.add(of(plan, point, runs));
            }
        }
        return points;
    }

    private static PointReply of(SweepPlan plan, int point, List<RunResult> runs) {
        Function<ToDoubleFunction<RunResult>, Estimate> estimate =
                measure -> Estimate.of(runs.stream().mapToDouble(measure).toArray());
        Estimate ratio = estimate.apply(RunResult::ratio);
        Estimate mean = estimate.apply(RunResult::mean);
        Estimate p99 = estimate.apply(RunResult::p99);
        Estimate slowdown = estimate.apply(RunResult::slowdown);
        SweepPlan.Series series = plan.seriesOf(point);
        RunResult first = runs.get(0);
        Double theory = first.theory();
        Double optimalTheory = first.optimalTheory();
        return new PointReply(
                series.policy(),
                Replies.value(series.alpha()),
                series.alpha(),
                plan.loads().isEmpty() ? plan.ownLoad() : Replies.value(plan.loadOf(point)),
                runs.size(),
                ratio.mean(),
                ratio.low(),
                ratio.high(),
                mean.mean(),
                mean.low(),
                mean.high(),
                p99.mean(),
                p99.low(),
                p99.high(),
                slowdown.mean(),
                slowdown.low(),
                slowdown.high(),
                runs.stream().mapToDouble(RunResult::peak).max().orElseThrow(),
                first.guarantee(),
                theory,
                theory == null || optimalTheory == null ? null : theory / optimalTheory,
                runs.size() == plan.seeds().size()
                        ? runs.stream().map(RunResult::total).toList()
                        : null);
    }
}
