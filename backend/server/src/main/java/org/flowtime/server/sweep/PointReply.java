package org.flowtime.server.sweep;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.flowtime.server.web.Replies;
import org.flowtime.server.wire.Declared;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "SweepPoint",
        description =
                "Means over the replications so far. Low and High are a 95 % Student-t interval, cut off at what is possible, and absent with one replication.")
record PointReply(
        String policy,
        @Nullable Double alpha,
        @Nullable String alphaExact,
        @Nullable Double load,
        @Schema(description = "How many have finished.") int replications,
        @Nullable Double guarantee,

        @Schema(description = "The steady-state M/G/1 mean, where a formula applies.") @Nullable
        Double theoryMeanFlowTime,

        @Schema(description = "theoryMeanFlowTime over SRPT's.") @Nullable
        Double theoryRatio,

        @JsonAnyGetter @Declared(CurveFields.class) Map<String, Object> curves) {

    /** Always gathered in the order of the replications, so the bits do not depend on which worker finished first. */
    static List<PointReply> allOf(SweepPlan plan, Map<Integer, RunResult> results) {
        List<PointReply> points = new ArrayList<>();
        int pointCount = plan.pointCount();
        for (int point = 0; point < pointCount; point++) {
            List<RunResult> runs = IntStream.iterate(point, run -> run + pointCount)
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
        SweepPlan.Series series = plan.seriesOf(point);
        RunResult first = runs.get(0);
        Double theory = first.theory();
        Double optimalTheory = first.optimalTheory();
        return new PointReply(
                series.policy(),
                Replies.value(series.alpha()),
                series.alpha(),
                plan.loads().isEmpty() ? plan.ownLoad() : Replies.value(plan.loadPerMachineOf(point)),
                runs.size(),
                first.guarantee(),
                theory,
                theory == null || optimalTheory == null ? null : theory / optimalTheory,
                CurveFields.of(
                        plan.specOf(point), runs, runs.size() == plan.seeds().size()));
    }
}
