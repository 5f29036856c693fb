package org.flowtime.simulation;

import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.flowtime.fast.FastOptimum;
import org.flowtime.fast.Kernel;
import org.flowtime.fast.Timeline;
import org.flowtime.model.Instance;
import org.flowtime.model.Limits;
import org.flowtime.simulation.internal.Once;

/** The run that others on the same jobs are set beside. Each arithmetic's is computed when it is first needed. */
@SuppressWarnings("deprecation") // FastOptimum is public for this package alone.
final class Baseline {
    private static final int FEWEST_JOBS_FOR_SECOND_CORE = 50_000;

    /** Past this, two kernels' queues at once would cost more memory than the time is worth. */
    private static final int MOST_JOBS_FOR_SECOND_CORE = 4_000_000;

    final Once<ExactOutcome> exact;
    private final Instance hinted;
    private final RunSpec spec;
    private final Supplier<Timeline> timeline;
    private final Executor secondCore;
    private final Once<FastOptimum> fast;

    Baseline(Instance instance, RunSpec spec, Supplier<Timeline> timeline, Limits limits, Executor secondCore) {
        Instance jobs = Hints.apply(instance, spec);
        this.hinted = jobs;
        this.spec = spec;
        this.timeline = timeline;
        this.secondCore = secondCore;
        this.exact = new Once<>(() -> ExactOutcome.of(jobs, spec, limits));
        this.fast = new Once<>(() -> new FastOptimum(kernel()));
    }

    Kernel kernel() {
        return FastSimulation.kernel(timeline.get(), hinted, spec);
    }

    /** Starts on the fast run, and gives the way to wait for it. */
    Supplier<FastOptimum> startFast() {
        int jobs = hinted.jobCount();
        if (jobs > MOST_JOBS_FOR_SECOND_CORE) {
            fast.get();
        } else if (jobs >= FEWEST_JOBS_FOR_SECOND_CORE && !fast.isReady()) {
            secondCore.execute(fast::get);
        }
        return fast;
    }
}
