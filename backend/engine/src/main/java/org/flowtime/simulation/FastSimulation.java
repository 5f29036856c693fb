package org.flowtime.simulation;

import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.flowtime.fast.FastOptimum;
import org.flowtime.fast.FastRun;
import org.flowtime.fast.Kernel;
import org.flowtime.fast.Timeline;
import org.flowtime.model.BacklogStep;
import org.flowtime.model.Figure;
import org.flowtime.model.Instance;
import org.flowtime.model.Piece;
import org.flowtime.model.Statistics;
import org.flowtime.model.Window;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policies;
import org.flowtime.policy.Policy;

/** A {@link Simulation} in doubles. */
final class FastSimulation extends Simulation {
    private final Timeline timeline;
    /** Starts on the optimum, and gives the way to wait for it. */
    private final Supplier<Supplier<FastOptimum>> optimumStarter;

    FastSimulation(
            Instance instance,
            Policy<?> policy,
            Options options,
            Timeline timeline,
            Supplier<Supplier<FastOptimum>> optimumStarter) {
        super(instance, policy, options);
        this.timeline = timeline;
        this.optimumStarter = optimumStarter;
    }

    static Kernel optimalKernel(Timeline timeline) {
        return Policies.SRPT.kernel(Options.DEFAULT).orElseThrow().apply(timeline);
    }

    private Kernel kernel() {
        return policy.kernel(options)
                .orElseThrow()
                .apply(timeline.withHintsOf(instance).atSpeed(options.speed()));
    }

    @Override
    public Arithmetic arithmetic() {
        return Arithmetic.FAST;
    }

    @Override
    public Metrics metrics() {
        Supplier<FastOptimum> pending = optimumStarter.get();
        FastRun run = FastRun.of(kernel());
        Statistics flowTimes = run.flowTimeStatistics();
        Statistics slowdowns = run.slowdownStatistics();
        FastOptimum optimum = pending.get();
        return new Metrics(
                Figure.of(run.totalFlowTime()),
                Figure.of(optimum.totalFlowTime()),
                Figure.of(optimum.peakBacklog(run).ratio()),
                flowTimes,
                slowdowns);
    }

    @Override
    public int releasedByPeak() {
        Supplier<FastOptimum> pending = optimumStarter.get();
        FastRun run = FastRun.of(kernel());
        return pending.get().peakBacklog(run).released();
    }

    @Override
    public IntFunction<JobResult> jobResults() {
        FastRun run = policy.knowsSignals() ? FastRun.withSignals(kernel()) : FastRun.of(kernel());
        IntUnaryOperator ranks = timeline.order().ranks();
        return position -> {
            int job = ranks.applyAsInt(position);
            double release = instance.releases().doubleAt(position);
            double flowTime = run.flowTime(job);
            return new JobResult(
                    policy.knowsSignals() ? Figure.of(release + run.signalDelay(job)) : null,
                    Figure.of(release + flowTime),
                    Figure.of(flowTime),
                    flowTime / instance.sizes().doubleAt(position));
        };
    }

    @Override
    void steps(boolean optimal, Window window, Predicate<Piece> consumer) {
        FastRun.trace(optimal ? optimalKernel(timeline) : kernel(), window, consumer);
    }

    @Override
    void backlogSteps(Window window, Consumer<BacklogStep> consumer) {
        Supplier<FastOptimum> pending = optimumStarter.get();
        FastRun run = FastRun.of(kernel());
        pending.get().backlog(run, window, consumer);
    }
}
