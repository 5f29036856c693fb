package org.flowtime.server.sweep;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.flowtime.model.Warning;
import org.flowtime.policy.Options;
import org.flowtime.queueing.SteadyState;
import org.flowtime.server.capacity.Capacity;
import org.flowtime.server.web.Replies;
import org.flowtime.sweep.SweepTheory;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Theory", description = "Long-run means from queueing theory, with no simulation.")
class TheoryController {
    /** What the finest solution of one point takes. */
    private static final long MOST_BYTES = 200L << 20;

    private final SweepPlanner planner;
    private final Capacity capacity;

    @Schema(name = "Theory")
    record TheoryReply(
            @Schema(description = "In the order of the sweep's points.")
            List<TheoryPoint> points,

            List<String> notes,
            List<Warning> warnings) {}

    record TheoryPoint(
            String policy,
            @Schema(description = "That of its series.") String label,

            @Schema(description = "Its value of each varied name that it reads.")
            Map<String, Double> settings,

            Map<String, String> settingsExact,
            @Nullable Double alpha,
            @Nullable String alphaExact,
            @Nullable Double load,

            @Schema(description = "The steady-state mean. Where it is absent, a warning says why.") @Nullable
            Double theoryMeanFlowTime,

            @Schema(description = "theoryMeanFlowTime over SRPT's, or over that of the series in against.") @Nullable
            Double theoryRatio,

            @Schema(description = "The mean flow time at some sizes, in rising order.") @Nullable
            List<SteadyState.SizeMean> bySize) {

        static TheoryPoint of(SweepTheory.Value value) {
            Map<String, Double> rounded = new LinkedHashMap<>();
            Map<String, String> exact = new LinkedHashMap<>();
            value.point().settings().forEach((name, setting) -> {
                rounded.put(name, setting.doubleValue());
                exact.put(name, setting.toString());
            });
            String alpha = value.point().spec().toFields().get(Options.ALPHA.name());
            SteadyState state = value.steadyState();
            return new TheoryPoint(
                    value.point().spec().policy().name(),
                    value.point().label(),
                    rounded,
                    exact,
                    Replies.value(alpha),
                    alpha,
                    value.load(),
                    state.meanFlowTime(),
                    value.ratio(),
                    state.bySize().isEmpty() ? null : state.bySize());
        }
    }

    TheoryController(SweepPlanner planner, Capacity capacity) {
        this.planner = planner;
        this.capacity = capacity;
    }

    @PostMapping(path = "/theory", consumes = MediaType.APPLICATION_JSON_VALUE)
    @Operation(
            summary = "Give queueing theory's values at a sweep's points",
            description = "The sweep needs a workload. Nothing is simulated or stored.")
    TheoryReply computeTheory(@RequestBody SweepRequest request) {
        SweepPlanner.Planned planned = planner.planForTheory(request);
        capacity.admit(MOST_BYTES);
        SweepTheory theory = SweepTheory.of(planned.plan(), planned.stored().warnings());
        return new TheoryReply(
                theory.points().stream().map(TheoryPoint::of).toList(),
                Warning.messages(theory.warnings()),
                theory.warnings());
    }
}
