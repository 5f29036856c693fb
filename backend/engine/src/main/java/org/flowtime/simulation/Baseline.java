package org.flowtime.simulation;

import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.flowtime.dispatch.internal.kernel.DispatchKernel;
import org.flowtime.fast.Doubt;
import org.flowtime.fast.FastOptimum;
import org.flowtime.fast.Kernel;
import org.flowtime.model.Cancellation;
import org.flowtime.model.Instance;
import org.flowtime.model.Limits;
import org.flowtime.model.Rational;
import org.flowtime.policy.Policies;
import org.flowtime.simulation.internal.Once;

/** The run that others on the same jobs are set beside. Each arithmetic's is computed when it is first needed. */
@SuppressWarnings("deprecation") // FastOptimum is public for this package alone.
final class Baseline {
    private static final int FEWEST_JOBS_FOR_SECOND_CORE = 50_000;

    /** Past this, two kernels' queues at once would cost more memory than the time is worth. */
    private static final int MOST_JOBS_FOR_SECOND_CORE = 4_000_000;

    final Once<ExactOutcome> exact;
    final Once<FastOptimum> fast;

    /** The fast run as the dispatcher's simulations need it. */
    final Once<JobTimes> times;

    /** Why the fast run may be wrong. In the fluid model SRPT's total does not jump with a rounding, so it has none. */
    final Once<Set<Doubt>> doubts;

    private final Instance hinted;
    private final RunSpec spec;
    private final SortedJobs sorted;
    private final Executor secondCore;

    Baseline(Instance instance, RunSpec spec, SortedJobs sorted, Limits limits, Executor secondCore) {
        Instance jobs = Hints.apply(instance, spec);
        this.hinted = jobs;
        this.spec = spec;
        this.sorted = sorted;
        this.secondCore = secondCore;
        this.exact = new Once<>(() -> ExactOutcome.of(jobs, spec, limits));
        this.fast = new Once<>(() -> new FastOptimum(kernel()));
        Supplier<JobTimes> run = () -> JobTimes.of(jobs, spec, sorted, limits, DispatchKernel.Detail.WAITS);
        Once<JobTimes> kept = new Once<>(run);
        this.times = kept;
        this.doubts = new Once<>(() -> spec.policy().equals(Policies.SRPT) && !spec.usesDispatcher()
                ? Set.of()
                : (kept.isReady() || spec.usesDispatcher() ? kept : run).get().doubts());
    }

    Kernel kernel() {
        return FastOutcome.kernel(sorted.timeline(), hinted, spec);
    }

    /** For a policy without options of its own. */
    boolean isRunOf(RunSpec other) {
        return other.policy().equals(spec.policy())
                && other.machines() == spec.machines()
                && other.options().isWide() == spec.options().isWide()
                && other.options().speed().equals(Rational.ONE);
    }

    /** Starts on one of its fast runs where a second core pays, and gives the way to get it. */
    <T> Supplier<T> start(Once<T> run) {
        int jobs = hinted.jobCount();
        if (jobs >= FEWEST_JOBS_FOR_SECOND_CORE && jobs <= MOST_JOBS_FOR_SECOND_CORE && !run.isReady()) {
            secondCore.execute(Cancellation.propagatedTo(run::get));
        }
        return run;
    }
}
