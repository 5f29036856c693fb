package org.flowtime.simulation;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.flowtime.fast.Doubt;
import org.flowtime.fast.FastOptimum;
import org.flowtime.fast.FastRun;
import org.flowtime.fast.Kernel;
import org.flowtime.fast.Timeline;
import org.flowtime.model.BacklogStep;
import org.flowtime.model.Figure;
import org.flowtime.model.Instance;
import org.flowtime.model.Piece;
import org.flowtime.model.Rational;
import org.flowtime.model.Statistics;
import org.flowtime.model.Window;
import org.flowtime.policy.Options;
import org.jspecify.annotations.Nullable;

/** A {@link Simulation} in doubles. */
@SuppressWarnings("deprecation") // FastOptimum is public for this package alone.
final class FastSimulation extends Simulation {
    private final Timeline timeline;
    private final Baseline baseline;

    /** Known once the kernel has run for its readings. */
    private volatile @Nullable Set<Doubt> doubts;

    FastSimulation(Instance instance, RunSpec spec, List<String> notes, Timeline timeline, Baseline baseline) {
        super(instance, spec.withArithmetic(Arithmetic.FAST), notes);
        this.timeline = timeline;
        this.baseline = baseline;
    }

    static Kernel kernel(Timeline timeline, Instance hinted, RunSpec spec) {
        return spec.policy()
                .kernel(spec.options())
                .orElseThrow()
                .apply(timeline.withHintsOf(hinted).atSpeed(spec.options().speed()));
    }

    private Kernel kernel() {
        return kernel(timeline, instance, spec);
    }

    private FastRun watchedRun() {
        List<Rational> numbers = Stream.concat(
                        Options.declared().stream().filter(spec::dependsOn),
                        options().given().stream()
                                .filter(option -> !Options.declared().contains(option)))
                .filter(option -> option.range().isPresent())
                .<Object>map(options()::get)
                .filter(Rational.class::isInstance)
                .map(Rational.class::cast)
                .toList();
        FastRun run = FastRun.watched(
                kernel(),
                Stream.concat(numbers.stream(), policy().constants().stream()).toList());
        doubts = run.doubts();
        return run;
    }

    @Override
    Set<Doubt> doubts() {
        Set<Doubt> known = doubts;
        return known != null ? known : watchedRun().doubts();
    }

    @Override
    Readings readings() {
        Supplier<FastOptimum> pending = baseline.startFast();
        FastRun run = watchedRun();
        return new Readings() {
            @Override
            public Figure totalFlowTime() {
                return Figure.of(run.totalFlowTime());
            }

            @Override
            public Figure baselineFlowTime() {
                return Figure.of(pending.get().totalFlowTime());
            }

            @Override
            public Figure peakBacklogRatio() {
                return Figure.of(pending.get().peakBacklog(run).ratio());
            }

            @Override
            public Statistics flowTimes() {
                return run.flowTimeStatistics();
            }

            @Override
            public Statistics slowdowns() {
                return run.slowdownStatistics();
            }
        };
    }

    @Override
    public int releasedByPeak() {
        Supplier<FastOptimum> pending = baseline.startFast();
        FastRun run = FastRun.of(kernel());
        return pending.get().peakBacklog(run).released();
    }

    @Override
    IntFunction<Optional<JobResult>> resultsIn(Window window) {
        boolean signals = policy().knowsSignals();
        FastRun run = signals ? FastRun.withSignals(kernel()) : FastRun.of(kernel());
        IntUnaryOperator ranks = timeline.order().ranks();
        IntPredicate unfinished = run.unfinishedIn(window);
        double leastSlowdown = Rational.ONE.divide(options().speed()).doubleValue();
        return position -> {
            int job = ranks.applyAsInt(position);
            if (!unfinished.test(job)) {
                return Optional.empty();
            }
            double release = instance.releases().doubleAt(position);
            double flowTime = run.flowTime(job);
            return Optional.of(new JobResult(
                    signals ? Figure.of(release + run.signalDelay(job)) : null,
                    Figure.of(release + flowTime),
                    Figure.of(flowTime),
                    Math.max(leastSlowdown, flowTime / instance.sizes().doubleAt(position))));
        };
    }

    @Override
    void steps(boolean optimal, Window window, Predicate<Piece> consumer) {
        FastRun.trace(optimal ? baseline.kernel() : kernel(), window, consumer);
    }

    @Override
    void backlogSteps(Window window, Consumer<BacklogStep> consumer) {
        Supplier<FastOptimum> pending = baseline.startFast();
        FastRun run = FastRun.of(kernel());
        pending.get().backlog(run, window, consumer);
    }
}
