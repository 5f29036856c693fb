package org.flowtime.simulation;

import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import java.util.function.Supplier;
import org.flowtime.fast.FastOptimum;
import org.flowtime.fast.Kernel;
import org.flowtime.fast.Timeline;
import org.flowtime.model.Instance;
import org.flowtime.model.LimitExceededException;
import org.flowtime.model.Limits;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policies;
import org.flowtime.policy.Policy;

/**
 * Runs policies on one instance. It sorts the jobs and computes their optimum once, so keep it for as long as there are
 * policies or α values to try. Safe to share between threads.
 */
public final class Simulator {
    private static final int FEWEST_JOBS_FOR_SECOND_CORE = 50_000;
    /** Past this, two kernels' queues at once would cost more memory than the time is worth. */
    private static final int MOST_JOBS_FOR_SECOND_CORE = 4_000_000;

    private final Instance instance;
    private final Limits limits;
    private final Executor secondCore;
    private final Once<Timeline> timeline;
    private final Once<FastOptimum> fastOptimum;
    private final Once<ExactOutcome> exactOptimum;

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
        this.fastOptimum = new Once<>(() -> new FastOptimum(FastSimulation.optimalKernel(timeline.get())));
        this.exactOptimum = new Once<>(() -> ExactOutcome.of(instance, Policies.SRPT, Options.DEFAULT, limits));
    }

    public Instance instance() {
        return instance;
    }

    /** The jobs in order of release, with their busy periods. */
    public Timeline timeline() {
        return timeline.get();
    }

    /** Fails as {@link #simulate} would for options that do not suit these jobs, but runs nothing. */
    public void check(Policy<?> policy, Options options, Arithmetic arithmetic) {
        Hints.apply(instance, policy, options);
        checkExactJobs(instance.jobCount(), policy, options, arithmetic, limits);
    }

    /** Fails if this many jobs would have to run in exact arithmetic, and are too many for it. */
    public static void checkExactJobs(
            int jobCount, Policy<?> policy, Options options, Arithmetic arithmetic, Limits limits) {
        boolean hasKernel = policy.kernel(options).isPresent();
        if (jobCount > limits.exactJobs() && (arithmetic == Arithmetic.EXACT || !hasKernel)) {
            throw new LimitExceededException(
                    "arithmetic",
                    String.format(
                            Locale.ROOT,
                            "Exact arithmetic takes at most %,d jobs, and here are %,d. %s",
                            limits.exactJobs(),
                            jobCount,
                            hasKernel ? "Use \"arithmetic\": \"fast\"." : policy.name() + " has no fast kernel."));
        }
    }

    /** Runs in {@link Arithmetic#AUTO} arithmetic. */
    public Simulation simulate(Policy<?> policy, Options options) {
        return simulate(policy, options, Arithmetic.AUTO);
    }

    /** A policy without a kernel runs in exact arithmetic whatever is asked; {@link Simulation#arithmetic()} tells. */
    public Simulation simulate(Policy<?> policy, Options options, Arithmetic arithmetic) {
        checkExactJobs(instance.jobCount(), policy, options, arithmetic, limits);
        Instance hinted = Hints.apply(instance, policy, options);
        Optional<Function<Timeline, Kernel>> kernel = policy.kernel(options);
        boolean mustBeExact = arithmetic == Arithmetic.EXACT || kernel.isEmpty();
        boolean fewJobs = instance.jobCount() <= Math.min(Arithmetic.MOST_JOBS_AUTO_EXACT, limits.exactJobs());
        if (mustBeExact || (arithmetic == Arithmetic.AUTO && fewJobs)) {
            try {
                return new ExactSimulation(
                        hinted, policy, options, ExactOutcome.of(hinted, policy, options, limits), exactOptimum.get());
            } catch (LimitExceededException tooMuchWork) {
                if (mustBeExact) {
                    throw tooMuchWork;
                }
            }
        }
        return new FastSimulation(hinted, policy, options, timeline.get(), this::startFastOptimum);
    }

    private Supplier<FastOptimum> startFastOptimum() {
        int jobs = instance.jobCount();
        if (jobs > MOST_JOBS_FOR_SECOND_CORE) {
            fastOptimum.get();
        } else if (jobs >= FEWEST_JOBS_FOR_SECOND_CORE && !fastOptimum.isReady()) {
            secondCore.execute(fastOptimum::get);
        }
        return fastOptimum;
    }
}
