package org.flowtime.simulation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import org.flowtime.fast.Doubt;
import org.flowtime.model.BacklogStep;
import org.flowtime.model.Figure;
import org.flowtime.model.Instance;
import org.flowtime.model.Piece;
import org.flowtime.model.Rational;
import org.flowtime.model.ReleaseOrder;
import org.flowtime.model.Statistics;
import org.flowtime.model.Warning;
import org.flowtime.model.Window;

/** A {@link Simulation} in rationals. */
final class ExactSimulation extends Simulation {
    private final ExactOutcome outcome;
    private final ExactOutcome optimum;

    ExactSimulation(
            Instance instance,
            RunSpec spec,
            List<Warning> warnings,
            ExactOutcome outcome,
            ExactOutcome optimum,
            Cluster cluster) {
        super(instance, spec.withArithmetic(Arithmetic.EXACT), warnings, cluster);
        this.outcome = outcome;
        this.optimum = optimum;
    }

    @Override
    Readings readings() {
        return new Readings() {
            @Override
            public Outcome outcome() {
                return outcome;
            }

            @Override
            public Figure baselineFlowTime() {
                return Figure.of(optimum.totalFlowTime);
            }

            @Override
            public Figure peakBacklogRatio() {
                return Figure.of(ratio(peak()));
            }

            @Override
            public JobValues flowTimes() {
                JobValues rough = afterWarmUp(job -> outcome.flowTimes.get(job).doubleValue());
                return options().warmUp() > 0
                        ? rough
                        : rough.withStatistics(all -> {
                            Statistics near = Statistics.of(rough.count(), rough::at);
                            return new Statistics(
                                    outcome.totalFlowTime.divide(rough.count()).doubleValue(),
                                    near.p50(),
                                    near.p95(),
                                    near.p99(),
                                    near.max());
                        });
            }

            @Override
            public JobValues slowdowns() {
                return bounded(afterWarmUp(job -> slowdown(job)));
            }

            @Override
            public JobValues waitingTimes() {
                return afterWarmUp(job -> waitingTime(job).doubleValue());
            }

            @Override
            public JobValues startDelays() {
                return afterWarmUp(
                        job -> start(job).subtract(outcome.releases.get(job)).doubleValue());
            }

            @Override
            public Yardsticks yardsticks() {
                return cluster.exact;
            }

            @Override
            public Rational speed() {
                return options().speed();
            }
        };
    }

    @Override
    IntToDoubleFunction flowTimes(boolean optimal) {
        return job -> (optimal ? optimum : outcome).flowTimes.get(job).doubleValue();
    }

    @Override
    ReleaseOrder order() {
        return outcome.order;
    }

    private Rational start(int job) {
        return outcome.starts.get(job);
    }

    private Rational waitingTime(int job) {
        return outcome.flowTimes
                .get(job)
                .subtract(instance.sizes()
                        .get(outcome.order.position(job))
                        .divide(options().speed()));
    }

    private double slowdown(int job) {
        return outcome.flowTimes
                .get(job)
                .divide(instance.sizes().get(outcome.order.position(job)))
                .doubleValue();
    }

    private static Rational ratio(BacklogStep step) {
        return step.optimalUnfinished() == 0 ? Rational.ZERO : Rational.of(step.unfinished(), step.optimalUnfinished());
    }

    private BacklogStep peak() {
        List<BacklogStep> steps = new ArrayList<>();
        backlogSteps(Window.ALL, steps::add);
        return Collections.max(steps, Comparator.comparing(ExactSimulation::ratio));
    }

    @Override
    public int releasedByPeak() {
        Rational time = requireNonNull(peak().time().exact());
        return countUpTo(outcome.releases, 0, time);
    }

    @Override
    Set<Doubt> doubts() {
        return readsWeights() ? cluster.doubtsOf(cluster.exact) : Set.of();
    }

    @Override
    IntFunction<Optional<JobResult>> resultsIn(Window window) {
        IntUnaryOperator ranks = outcome.order.ranks();
        return position -> {
            int job = ranks.applyAsInt(position);
            if ((window.to() != null && window.to().isLessThan(outcome.releases.get(job)))
                    || (window.from() != null && outcome.completions.get(job).isAtMost(window.from()))) {
                return Optional.empty();
            }
            Rational signal = outcome.signals.get(job);
            return Optional.of(new JobResult(
                    signal == null ? null : Figure.of(signal),
                    Figure.of(outcome.completions.get(job)),
                    Figure.of(outcome.flowTimes.get(job)),
                    bounded(slowdown(job), instance.sizes().doubleAt(position)),
                    Figure.of(start(job)),
                    Figure.of(waitingTime(job))));
        };
    }

    @Override
    void pieces(boolean optimal, Window window, Predicate<Piece> consumer) {
        (optimal ? optimum : outcome).schedule.accept(window, consumer);
    }

    @Override
    void backlogSteps(Window window, Consumer<BacklogStep> consumer) {
        List<Rational> finishes = outcome.completions.stream().sorted().toList();
        List<Rational> optimalFinishes = optimum.completions.stream().sorted().toList();
        NavigableSet<Rational> instants = new TreeSet<>(outcome.releases);
        instants.addAll(finishes);
        instants.addAll(optimalFinishes);
        if (window.from() != null && instants.first().isAtMost(window.from())) {
            instants.add(window.from());
            instants = instants.tailSet(window.from(), true);
        }
        if (window.to() != null) {
            instants = instants.headSet(window.to(), true);
        }
        int released = 0;
        int done = 0;
        int optimalDone = 0;
        for (Rational time : instants) {
            released = countUpTo(outcome.releases, released, time);
            done = countUpTo(finishes, done, time);
            optimalDone = countUpTo(optimalFinishes, optimalDone, time);
            consumer.accept(new BacklogStep(Figure.of(time), released - done, released - optimalDone));
        }
    }

    private static int countUpTo(List<Rational> sorted, int known, Rational time) {
        int count = known;
        while (count < sorted.size() && sorted.get(count).isAtMost(time)) {
            count++;
        }
        return count;
    }
}
