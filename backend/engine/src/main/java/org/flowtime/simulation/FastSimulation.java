package org.flowtime.simulation;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.flowtime.fast.Doubt;
import org.flowtime.fast.FastOptimum;
import org.flowtime.fast.FastRun;
import org.flowtime.fast.JobStatistics;
import org.flowtime.fast.Kernel;
import org.flowtime.fast.Timeline;
import org.flowtime.model.BacklogStep;
import org.flowtime.model.Figure;
import org.flowtime.model.Instance;
import org.flowtime.model.Piece;
import org.flowtime.model.Rational;
import org.flowtime.model.ReleaseOrder;
import org.flowtime.model.Warning;
import org.flowtime.model.Window;
import org.flowtime.simulation.internal.Once;
import org.flowtime.simulation.internal.PieceJoiner;
import org.jspecify.annotations.Nullable;

/** A {@link Simulation} in doubles. */
@SuppressWarnings("deprecation") // FastOptimum is public for this package alone.
final class FastSimulation extends FloatingPointSimulation {
    private final Timeline timeline;

    /** Known once the kernel has run for its readings. */
    private volatile @Nullable Set<Doubt> doubts;

    /** Known once the peak backlog ratio has been read. */
    private volatile @Nullable Boolean outlastsBaseline;

    FastSimulation(
            Instance instance,
            RunSpec spec,
            List<Warning> warnings,
            Timeline timeline,
            Baseline baseline,
            Cluster cluster) {
        super(instance, spec, warnings, baseline, cluster);
        this.timeline = timeline;
    }

    private Kernel kernel() {
        return FastOutcome.kernel(timeline, instance, spec);
    }

    private FastOutcome watchedRun() {
        FastOutcome outcome = FastOutcome.watched(timeline, instance, spec);
        doubts = outcome.run().doubts();
        return outcome;
    }

    @Override
    Set<Doubt> doubtsOfPolicy() {
        Set<Doubt> known = doubts;
        return known != null ? known : watchedRun().doubts();
    }

    @Override
    boolean outlastsBaseline() {
        Boolean known = outlastsBaseline;
        return known != null ? known : baseline.fast.get().isOutlastedBy(FastRun.of(kernel()));
    }

    @Override
    IntToDoubleFunction flowTimes(boolean optimal) {
        return FastRun.of(optimal ? baseline.kernel() : kernel())::flowTime;
    }

    @Override
    ReleaseOrder order() {
        return timeline.order();
    }

    @Override
    Readings readings() {
        Supplier<FastOptimum> pending = baseline.start(baseline.fast);
        FastOutcome outcome = watchedRun();
        FastRun run = outcome.run();
        int first = options().warmUp();
        Supplier<JobStatistics> some = new Once<>(() -> run.statistics(first, false));
        Supplier<JobStatistics> all = new Once<>(() -> run.statistics(first, true));
        Function<Boolean, JobStatistics> statistics = wantsAll -> (wantsAll ? all : some).get();
        return new Readings() {
            @Override
            public Outcome outcome() {
                return outcome;
            }

            @Override
            public Figure baselineFlowTime() {
                return Figure.of(pending.get().totalFlowTime());
            }

            @Override
            public Figure peakBacklogRatio() {
                outlastsBaseline = spec.machines() > 1 && pending.get().isOutlastedBy(run);
                return Figure.of(pending.get().peakBacklog(run).ratio());
            }

            @Override
            public JobValues flowTimes() {
                return afterWarmUp(run::flowTime).withStatistics(statistics.andThen(JobStatistics::flowTime));
            }

            @Override
            public JobValues slowdowns() {
                return bounded(
                        afterWarmUp(run.slowdowns()).withStatistics(statistics.andThen(JobStatistics::slowdown)));
            }

            @Override
            public JobValues waitingTimes() {
                return afterWarmUp(run::waitingTime).withStatistics(statistics.andThen(JobStatistics::waitingTime));
            }

            @Override
            public JobValues startDelays() {
                return afterWarmUp(run::startDelay).withStatistics(statistics.andThen(JobStatistics::startDelay));
            }

            @Override
            public Yardsticks yardsticks() {
                return cluster.fast;
            }

            @Override
            public Rational speed() {
                return options().speed();
            }
        };
    }

    @Override
    public int releasedByPeak() {
        Supplier<FastOptimum> pending = baseline.start(baseline.fast);
        FastRun run = FastRun.of(kernel());
        return pending.get().peakBacklog(run).released();
    }

    @Override
    IntFunction<Optional<JobResult>> resultsIn(Window window) {
        FastOutcome outcome = FastOutcome.forJobs(timeline, instance, spec);
        double leastSlowdown = Rational.ONE.divide(options().speed()).doubleValue();
        return resultsOf(outcome, outcome.run().unfinishedIn(window), leastSlowdown);
    }

    @Override
    void pieces(boolean optimal, Window window, Predicate<Piece> consumer) {
        PieceJoiner.join(steps -> FastRun.trace(optimal ? baseline.kernel() : kernel(), window, steps), consumer);
    }

    @Override
    void backlogSteps(Window window, Consumer<BacklogStep> consumer) {
        Supplier<FastOptimum> pending = baseline.start(baseline.fast);
        FastRun run = FastRun.of(kernel());
        pending.get().backlog(run, window, consumer);
    }
}
