package org.flowtime.sweep;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.flowtime.model.Cancellation;
import org.flowtime.model.Figure;
import org.flowtime.model.Instance;
import org.flowtime.model.Rational;
import org.flowtime.model.Warning;
import org.flowtime.policy.Options;
import org.flowtime.simulation.Curve;
import org.flowtime.simulation.Measure;
import org.flowtime.simulation.SampleWarnings;
import org.flowtime.simulation.Simulation;
import org.flowtime.simulation.Simulator;
import org.flowtime.simulation.Theory;
import org.flowtime.simulation.Warnings;
import org.flowtime.workload.Workload;
import org.jspecify.annotations.Nullable;

/** Does consecutive runs of a sweep on one thread, and keeps what neighbours share. */
final class SweepRunner {
    private final SweepPlan plan;
    private final SweepJobs jobs;
    private final Map<Sample, OptionalDouble> optimalTheories = new HashMap<>();
    private final Map<Boolean, Optional<Rational>> listedLoadsByWide = new HashMap<>();
    private @Nullable SampleWarnings sampleWarnings;

    SweepRunner(SweepPlan plan) {
        this.plan = plan;
        this.jobs = plan.sweep.jobs;
    }

    /** Runs that share drawn jobs are one task. After a failure, tasks that have not started never do. */
    static Map<Integer, RunResult> runAll(SweepPlan plan, Executor executor) {
        Map<Integer, RunResult> results = new ConcurrentHashMap<>();
        int together = plan.sweep.jobs.redrawn ? plan.pointsAtEachLoad() : 1;
        List<CompletableFuture<?>> tasks = new ArrayList<>();
        for (int start = 0; start < plan.runCount(); start += together) {
            AtomicInteger next = new AtomicInteger(start);
            Runnable task =
                    () -> plan.run(next.get(), next.get() + together, run -> results.put(next.getAndIncrement(), run));
            tasks.add(CompletableFuture.runAsync(Cancellation.propagatedTo(task), executor));
        }
        try {
            tasks.forEach(CompletableFuture::join);
        } catch (CompletionException failure) {
            tasks.forEach(task -> task.cancel(false));
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
        // A cancelled task ends quietly, and a part of the runs must not pass for all.
        Cancellation.check();
        return results;
    }

    void run(int first, int end, Consumer<RunResult> results) {
        List<Long> seeds = plan.seeds();
        Sample last = null;
        Simulator simulator = null;
        for (int run = first; run < end; run++) {
            Cancellation.check();
            long seed = seeds.get(run / plan.pointCount());
            PlannedPoint point = plan.point(run, seed);
            Sample sample = plan.sample(point, seed);
            if (simulator == null || !sample.equals(last)) {
                // Frees the last jobs before the next are drawn.
                simulator = null;
                simulator = jobs.simulators.apply(sample);
                last = sample;
            }
            results.accept(resultOf(simulator.run(point.spec()), sample, run < plan.pointCount()));
        }
    }

    private RunResult resultOf(Simulation run, Sample sample, boolean isFirstReplication) {
        Map<String, Double> values = curves(run);
        Workload drawn = jobs.drawnFrom == null ? null : sample.of(jobs.drawnFrom);
        List<Warning> warnings = new ArrayList<>();
        if (drawn != null && isFirstReplication) {
            if (sampleWarnings == null) {
                sampleWarnings = new SampleWarnings(drawn, jobs.redrawn ? plan.sweep.replications : 1);
            }
            warnings.addAll(sampleWarnings.of(
                    run.spec(),
                    drawn.loadOn(run.spec().machines(), run.options().isWide())));
        }
        warnings.addAll(Warnings.ofResult(run, drawn));
        Double load = load(sample, run.instance(), run.options());
        Double guarantee = run.guarantee().map(Rational::doubleValue).orElse(null);
        if (drawn == null || !jobs.redrawn || !isFirstReplication) {
            return new RunResult(values, load, guarantee, null, null, null, warnings);
        }
        Theory theory = Theory.of(drawn, run.spec());
        if (theory.meanFlowTime().isEmpty()) {
            if (theory.isWithheld()) {
                warnings.add(
                        SweepTheory.noTheory(requireNonNull(theory.steadyState().whyNone())));
            }
            return new RunResult(values, load, guarantee, null, null, null, warnings);
        }
        OptionalDouble optimal = optimalTheories.computeIfAbsent(sample, key -> theory.baselineMeanFlowTime());
        return new RunResult(
                values,
                load,
                guarantee,
                theory.meanFlowTime().orElseThrow(),
                theory.relativeError(),
                optimal.isPresent() ? Double.valueOf(optimal.getAsDouble()) : null,
                warnings);
    }

    private static Map<String, Double> curves(Simulation run) {
        Map<String, Figure> figures = run.measureCurves();
        Map<String, Double> values = new LinkedHashMap<>();
        for (Curve curve : Measure.declaredCurves()) {
            Figure figure = figures.get(curve.figure());
            if (figure != null) {
                values.put(curve.name(), figure.value());
            }
        }
        return values;
    }

    private @Nullable Double load(Sample sample, Instance instance, Options options) {
        Rational asked = sample.load();
        Workload workload = jobs.workload();
        if (asked != null) {
            return asked.doubleValue();
        }
        if (workload != null) {
            return workload.arrivals().isBatch() ? null : workload.load();
        }
        return listedLoadsByWide
                .computeIfAbsent(options.isWide(), wide -> wide ? instance.wideLoad() : instance.load())
                .map(load -> load.doubleValue() / options.machines())
                .orElse(null);
    }
}
