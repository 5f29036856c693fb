package org.flowtime.simulation;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import org.flowtime.fast.Timeline;
import org.flowtime.model.Instance;
import org.flowtime.model.LimitExceededException;
import org.flowtime.model.Limits;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policy;
import org.flowtime.simulation.internal.Once;

/**
 * Runs policies on one instance. It sorts the jobs and computes their optimum once, so keep it for as long as there are
 * policies or α values to try. Safe to share between threads.
 */
public final class Simulator {
    private final Instance instance;
    private final Limits limits;
    private final Executor secondCore;
    private final Once<Timeline> timeline;
    private final Baseline optimum;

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
        this.timeline = new Once<>(() -> Timeline.of(instance));
        this.optimum = new Baseline(
                instance, RunSpec.of(RunSpec.DEFAULT_BASELINE, Options.DEFAULT), timeline, limits, secondCore);
    }

    public Instance instance() {
        return instance;
    }

    /** The jobs in order of release, with their busy periods. */
    public Timeline timeline() {
        return timeline.get();
    }

    /** Fails as {@link #run} would for a run that does not suit these jobs, but runs nothing. */
    public void check(RunSpec spec) {
        spec.check(instance.jobCount(), limits);
        Hints.apply(instance, spec);
        Hints.apply(instance, spec.baselineRun());
    }

    /** A policy without a kernel runs in exact arithmetic whatever is asked; {@link Simulation#arithmetic()} tells. */
    public Simulation run(RunSpec asked) {
        asked.check(instance.jobCount(), limits);
        RunSpec spec = asked.knowing(instance.sizes());
        Instance hinted = Hints.apply(instance, spec);
        Baseline baseline = spec.baseline().equals(RunSpec.DEFAULT_BASELINE)
                ? optimum
                : new Baseline(instance, spec.baselineRun().knowing(instance.sizes()), timeline, limits, secondCore);
        if (spec.mustBeExact()) {
            return exact(
                    hinted,
                    spec,
                    baseline,
                    spec.arithmetic() == Arithmetic.FAST
                            ? List.of(spec.withoutKernel().orElseThrow()
                                    + " has no fast kernel, so it ran in exact arithmetic.")
                            : List.of());
        }
        if (!spec.startsExact(instance.jobCount())) {
            Simulation fast = new FastSimulation(hinted, spec, List.of(), timeline.get(), baseline);
            boolean mayRunAgain = spec.arithmetic() == Arithmetic.AUTO && instance.jobCount() <= limits.exactJobs();
            return mayRunAgain && !fast.doubts().isEmpty()
                    ? exactWithinLimits(
                                    hinted,
                                    spec,
                                    baseline,
                                    List.of(
                                            "Rounding could have changed a fast run of these jobs, so this ran in exact arithmetic."))
                            .orElse(fast)
                    : fast;
        }
        return exactWithinLimits(hinted, spec, baseline, List.of())
                .orElseGet(() -> new FastSimulation(
                        hinted,
                        spec,
                        List.of("Exact arithmetic would have passed its limit, so this ran in fast arithmetic."),
                        timeline.get(),
                        baseline));
    }

    private Simulation exact(Instance hinted, RunSpec spec, Baseline baseline, List<String> notes) {
        return new ExactSimulation(hinted, spec, notes, ExactOutcome.of(hinted, spec, limits), baseline.exact.get());
    }

    private Optional<Simulation> exactWithinLimits(
            Instance hinted, RunSpec spec, Baseline baseline, List<String> notes) {
        try {
            return instance.jobCount() > limits.exactJobs()
                    ? Optional.empty()
                    : Optional.of(exact(hinted, spec, baseline, notes));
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
