package org.flowtime.simulation;

import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.flowtime.dispatch.internal.kernel.DispatchKernel;
import org.flowtime.fast.Doubt;
import org.flowtime.fast.FastRun;
import org.flowtime.fast.Kernel;
import org.flowtime.fast.Timeline;
import org.flowtime.model.Figure;
import org.flowtime.model.Instance;
import org.flowtime.model.Limits;
import org.flowtime.model.Rational;
import org.flowtime.model.internal.number.Sum;

/** The {@link Yardsticks}' runs in doubles. Only the weighted flow time can jump with a rounding, so it alone is watched. */
@SuppressWarnings("deprecation") // FastOptimum is public for this package alone.
final class FastRuns implements Yardsticks.Runs {
    private final Instance instance;
    private final Baseline srpt;

    /** Of the jobs as the one fast machine sees them, which differs only in a wide run. */
    private final SortedJobs sorted;

    private final Limits limits;

    /** Those of the weighted flow time, once that has been asked for. */
    volatile Set<Doubt> doubts = Set.of();

    FastRuns(Instance instance, Baseline srpt, SortedJobs sorted, Limits limits) {
        this.limits = limits;
        this.instance = instance;
        this.srpt = srpt;
        this.sorted = sorted;
    }

    private Kernel kernel(RunSpec spec) {
        return FastOutcome.kernel(sorted.timeline(), Hints.apply(instance, spec), spec);
    }

    @Override
    public Figure totalFlowTime(RunSpec spec) {
        return Figure.of(srpt.isRunOf(spec) ? srpt.fast.get().totalFlowTime() : FastRun.totalFlowTime(kernel(spec)));
    }

    @Override
    public Figure leastMakespan(int machines) {
        if (machines == 1) {
            return Figure.of(srpt.fast.get().makespan());
        }
        LeastMakespanKernel kernel = new LeastMakespanKernel(sorted.timeline(), machines);
        double unhindered = FastRun.makespan(kernel);
        return Figure.of(unhindered + kernel.excess() / sorted.timeline().inUnits(Rational.ONE));
    }

    @Override
    public Figure weightedFlowTime(RunSpec spec) {
        JobTimes outcome = JobTimes.of(Hints.apply(instance, spec), spec, sorted, limits, DispatchKernel.Detail.WAITS);
        doubts = outcome.doubts();
        return outcome.weightedFlowTime();
    }

    @Override
    public Figure serviceBound(int speed, boolean weighted) {
        Timeline jobs = sorted.timeline();
        IntToDoubleFunction weights = weighted ? Weights.of(jobs) : job -> 1;
        double work = Sum.of(
                jobs.jobCount(),
                job -> weights.applyAsDouble(job)
                        * instance.sizes().doubleAt(jobs.order().position(job)));
        MeanServiceKernel kernel = new MeanServiceKernel(jobs.atSpeed(Rational.of(speed)), weights);
        FastRun.totalFlowTime(kernel);
        double meanTimes = kernel.weightedMeanTimes() / jobs.inUnits(Rational.ONE) / speed;
        return Figure.of(Math.max(work, meanTimes + work / 2));
    }
}
