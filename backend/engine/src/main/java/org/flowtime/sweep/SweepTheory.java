package org.flowtime.sweep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.flowtime.model.Cancellation;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Warning;
import org.flowtime.model.WarningCode;
import org.flowtime.queueing.SteadyState;
import org.flowtime.simulation.Measure;
import org.flowtime.simulation.Theory;
import org.flowtime.workload.Workload;
import org.jspecify.annotations.Nullable;

/**
 * Queueing theory's values at a sweep's points, in the sweep's order, with no simulation.
 *
 * @param warnings among them, for each point without a value, the reason
 */
public record SweepTheory(List<Value> points, List<Warning> warnings) {
    /**
     * The theory at one point.
     *
     * @param load on each machine; null for jobs that are all released at once
     * @param ratio the mean over SRPT's, or over that of the series that the sweep is set against
     */
    public record Value(
            PlannedPoint point,
            @Nullable Double load,
            SteadyState steadyState,
            @Nullable Double ratio) {}

    public SweepTheory {
        points = List.copyOf(points);
        warnings = List.copyOf(warnings);
    }

    /** Throws an {@link InvalidInputException} unless the sweep draws its jobs from a workload. */
    public static SweepTheory of(SweepPlan plan) {
        return of(plan, plan.warnings());
    }

    /** {@code known} has the plan's warnings and any of the caller's own. Those that concern only simulations are dropped. */
    public static SweepTheory of(SweepPlan plan, List<Warning> known) {
        Workload own = plan.sweep.jobs.workload();
        if (own == null) {
            throw new InvalidInputException(
                    "workload",
                    "The theory needs a workload, since it works on a distribution of sizes. For listed or stored jobs, run a sweep.");
        }
        List<SteadyState> states = new ArrayList<>();
        Map<Integer, RunResult> results = new HashMap<>();
        Map<Sample, OptionalDouble> optimalMeans = new HashMap<>();
        for (int index = 0; index < plan.pointCount(); index++) {
            Cancellation.check();
            PlannedPoint point = plan.point(index);
            Sample sample = plan.sample(point, plan.sweep.seed());
            Theory theory = Theory.of(sample.of(own), point.spec());
            SteadyState state = theory.steadyState();
            String whyNone = state.whyNone();
            OptionalDouble optimal = whyNone == null
                    ? optimalMeans.computeIfAbsent(sample, key -> theory.baselineMeanFlowTime())
                    : OptionalDouble.empty();
            states.add(state);
            results.put(
                    index,
                    new RunResult(
                            Map.of(),
                            own.arrivals().isBatch() ? null : Double.valueOf(own.load()),
                            null,
                            state.meanFlowTime(),
                            state.relativeError(),
                            optimal.isPresent() ? Double.valueOf(optimal.getAsDouble()) : null,
                            whyNone == null ? List.of() : List.of(noTheory(whyNone))));
        }
        // A sweep's own fold finds each point's rival, and gives each warning once.
        SweepResult folded =
                plan.fold(known.stream().filter(SweepTheory::bearsOnTheory).toList(), results);
        List<Point> points = folded.points();
        return new SweepTheory(
                IntStream.range(0, points.size())
                        .mapToObj(index -> new Value(
                                plan.point(index),
                                points.get(index).load().orElse(null),
                                states.get(index),
                                points.get(index).theoryRatio().orElse(null)))
                        .toList(),
                folded.warnings());
    }

    static Warning noTheory(String reason) {
        return WarningCode.NO_THEORY.of(reason).withMeasure("theoryMeanFlowTime");
    }

    private static boolean bearsOnTheory(Warning warning) {
        return !warning.is(WarningCode.SEED)
                && !Measure.PEAK_BACKLOG_RATIO.name().equals(warning.measure());
    }
}
