package org.flowtime.simulation;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import java.util.stream.Stream;
import org.flowtime.dispatch.internal.Dispatch;
import org.flowtime.fast.Timeline;
import org.flowtime.model.Instance;
import org.flowtime.model.LimitExceededException;
import org.flowtime.model.Limits;
import org.flowtime.model.Warning;
import org.flowtime.model.WarningCode;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policy;
import org.jspecify.annotations.Nullable;

/**
 * Runs policies on one instance. It sorts the jobs once, and keeps SRPT's run on the last number of machines, so keep
 * it for as long as there are policies or α values to try. Safe to share between threads.
 */
public final class Simulator {
    private static final int STEPS_PER_EVENT = 1000;

    private final Instance instance;
    private final Limits limits;
    private final Executor secondCore;
    private final SortedJobs sorted;
    /** That of the last run. Each holds a good part of the memory that the jobs do, so only one is kept. */
    private @Nullable Cluster lastCluster;

    public Simulator(Instance instance) {
        this(instance, Limits.DEFAULT, ForkJoinPool.commonPool());
    }

    /**
     * Prepares nothing until a run needs it.
     *
     * @param secondCore computes a large instance's optimum while the caller runs the policy; {@code Runnable::run} keeps
     *     all work on the calling thread
     */
    public Simulator(Instance instance, Limits limits, Executor secondCore) {
        this.instance = instance;
        this.limits = limits;
        this.secondCore = secondCore;
        this.sorted = new SortedJobs(instance);
    }

    private synchronized Cluster cluster(Options options) {
        if (lastCluster == null || !lastCluster.suits(options)) {
            lastCluster = new Cluster(instance, options, sorted, limits, secondCore);
        }
        return lastCluster;
    }

    public Instance instance() {
        return instance;
    }

    /** The jobs in order of release, with their busy periods. */
    public Timeline timeline() {
        return sorted.timeline();
    }

    /** Fails as {@link #run} would for a run that does not suit these jobs, but runs nothing. */
    public void check(RunSpec spec) {
        spec.check(instance.jobCount(), limits);
        Dispatch.checkWidths(instance, spec.options());
        Hints.apply(instance, spec);
        Hints.apply(instance, spec.baselineRun());
        extraEvents(spec);
    }

    /** The dispatcher watches its own work. */
    private double extraEvents(RunSpec spec) {
        return Stream.of(spec, spec.baselineRun())
                .filter(side -> !side.usesDispatcher())
                .mapToDouble(side -> side.policy().extraEvents(sorted::timeline, side.options()))
                .max()
                .orElse(0);
    }

    /** A policy without a kernel runs in exact arithmetic whatever is asked; {@link Simulation#arithmetic()} tells. */
    public Simulation run(RunSpec asked) {
        asked.check(instance.jobCount(), limits);
        Dispatch.checkWidths(instance, asked.options());
        RunSpec spec = asked.knowing(instance.sizes());
        Instance hinted = Hints.apply(instance, spec);
        Cluster cluster = cluster(spec.options());
        Baseline baseline = spec.baseline().equals(RunSpec.DEFAULT_BASELINE)
                ? cluster.srpt
                : new Baseline(instance, spec.baselineRun().knowing(instance.sizes()), sorted, limits, secondCore);
        double events = extraEvents(spec);
        List<Warning> ofJobs = Warnings.ofJobs(instance, spec);
        Function<List<Warning>, Simulation> exact = switched -> {
            if (events * STEPS_PER_EVENT > limits.exactWork()) {
                throw new LimitExceededException(
                        "arithmetic",
                        "This run has too many events for exact arithmetic. Use \"arithmetic\": \"fast\".");
            }
            return new ExactSimulation(
                    hinted,
                    spec,
                    concat(ofJobs, switched),
                    ExactOutcome.of(hinted, spec, limits),
                    baseline.exact.get(),
                    cluster);
        };
        Function<List<Warning>, Simulation> fast = switched -> spec.involvesDispatcher()
                ? new DispatchSimulation(hinted, spec, concat(ofJobs, switched), sorted, baseline, cluster, limits)
                : new FastSimulation(hinted, spec, concat(ofJobs, switched), sorted.timeline(), baseline, cluster);
        if (spec.mustBeExact()) {
            return exact.apply(
                    spec.arithmetic() == Arithmetic.FAST
                            ? switchedArithmetic(spec.withoutKernel().orElseThrow()
                                    + " has no fast kernel, so it ran in exact arithmetic.")
                            : List.of());
        }
        if (spec.startsExact(instance.jobCount())) {
            return withinLimits(exact, List.of())
                    .orElseGet(() -> fast.apply(switchedArithmetic(
                            "Exact arithmetic would have passed its limit, so this ran in fast arithmetic.")));
        }
        Simulation rough = fast.apply(List.of());
        boolean mayRunAgain = spec.arithmetic() == Arithmetic.AUTO && instance.jobCount() <= limits.exactJobs();
        return mayRunAgain && !rough.doubts().isEmpty()
                ? withinLimits(
                                exact,
                                switchedArithmetic(
                                        "Rounding could have changed a fast run of these jobs, so this ran in exact arithmetic."))
                        .orElse(rough)
                : rough;
    }

    private static List<Warning> switchedArithmetic(String message) {
        return List.of(WarningCode.ARITHMETIC.of(message));
    }

    private static List<Warning> concat(List<Warning> first, List<Warning> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private Optional<Simulation> withinLimits(Function<List<Warning>, Simulation> exact, List<Warning> switched) {
        try {
            return instance.jobCount() > limits.exactJobs() ? Optional.empty() : Optional.of(exact.apply(switched));
        } catch (LimitExceededException tooMuchWork) {
            return Optional.empty();
        }
    }

    /** Short for {@link #check(RunSpec)}. */
    public void check(Policy<?> policy, Options options, Arithmetic arithmetic) {
        check(RunSpec.of(policy, options).withArithmetic(arithmetic));
    }

    /** Short for {@link RunSpec#check}. */
    public static void checkExactJobs(
            int jobCount, Policy<?> policy, Options options, Arithmetic arithmetic, Limits limits) {
        RunSpec.of(policy, options).withArithmetic(arithmetic).check(jobCount, limits);
    }

    /** Short for {@link #run}, in {@link Arithmetic#AUTO} arithmetic. */
    public Simulation simulate(Policy<?> policy, Options options) {
        return run(RunSpec.of(policy, options));
    }

    /** Short for {@link #run}. */
    public Simulation simulate(Policy<?> policy, Options options, Arithmetic arithmetic) {
        return run(RunSpec.of(policy, options).withArithmetic(arithmetic));
    }
}
