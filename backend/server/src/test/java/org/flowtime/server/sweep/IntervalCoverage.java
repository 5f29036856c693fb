package org.flowtime.server.sweep;

import static org.mockito.Mockito.mock;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flowtime.model.Limits;
import org.flowtime.server.Requests;
import org.flowtime.server.capacity.Capacity;
import org.flowtime.server.instance.Instances;
import org.flowtime.server.queue.Progress;
import org.flowtime.server.queue.Unit;

/** Runs the same sweep from many seeds, in memory, and counts how often its intervals miss the theory. */
record IntervalCoverage(int sweeps, int missed, int noted, int missedWithoutNote, int negativeBounds) {
    private static final SweepPlanner PLANNER =
            new SweepPlanner(mock(Instances.class), mock(Capacity.class), Requests.settings(Map.of()), Limits.DEFAULT);
    private static final UnitRunner RUNNER = new UnitRunner(mock(Instances.class), Limits.DEFAULT);

    static SweepPlan plan(String body) {
        return PLANNER.plan(
                SweepSetup.of(Requests.read(body, SweepRequest.class), Requests.CHECKS, Requests.INPUTS), null);
    }

    static SweepReply sweep(String body) {
        SweepPlan plan = plan(body);
        List<RunResult> results = new ArrayList<>();
        RUNNER.runAll(plan, new Unit(plan.id(), 0, plan.runCount()), results);
        return SweepReply.of(
                plan,
                new Progress(Progress.DONE, results.size(), null),
                IntStream.range(0, results.size()).boxed().collect(Collectors.toMap(run -> run, results::get)));
    }

    static IntervalCoverage of(String sizes, double load, int jobCount, String policy, int seeds) {
        List<SweepReply> sweeps = IntStream.rangeClosed(1, seeds)
                .mapToObj(seed -> sweep(
                        "{'workload': {'jobCount': %d, 'load': %s, 'seed': %d, 'sizes': {%s}}, 'policies': ['%s']%s}"
                                .formatted(
                                        jobCount,
                                        load,
                                        seed,
                                        sizes,
                                        policy,
                                        policy.startsWith("alpha") ? ", 'alphas': [0.5]" : "")))
                .toList();
        Predicate<SweepReply> missed =
                sweep -> bound(sweep, "Low") > theory(sweep) || bound(sweep, "High") < theory(sweep);
        Predicate<SweepReply> noted = sweep -> !sweep.notes().isEmpty();
        ToIntFunction<Predicate<SweepReply>> count =
                test -> (int) sweeps.stream().filter(test).count();
        return new IntervalCoverage(
                seeds,
                count.applyAsInt(missed),
                count.applyAsInt(noted),
                count.applyAsInt(missed.and(noted.negate())),
                count.applyAsInt(sweep -> bound(sweep, "Low") < 0));
    }

    private static double theory(SweepReply sweep) {
        return sweep.points().get(0).theoryMeanFlowTime();
    }

    private static double bound(SweepReply sweep, String side) {
        return (Double) sweep.points().get(0).curves().get("meanFlowTime" + side);
    }
}
