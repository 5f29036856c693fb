package org.flowtime.simulation;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import org.flowtime.dispatch.internal.kernel.DispatchKernel;
import org.flowtime.fast.Doubt;
import org.flowtime.model.BacklogStep;
import org.flowtime.model.Figure;
import org.flowtime.model.Instance;
import org.flowtime.model.Limits;
import org.flowtime.model.Piece;
import org.flowtime.model.Rational;
import org.flowtime.model.ReleaseOrder;
import org.flowtime.model.Warning;
import org.flowtime.model.Window;
import org.flowtime.simulation.internal.Once;

/** A {@link Simulation} in doubles where the policy or its baseline runs on the dispatcher, which has no busy periods to go by. */
final class DispatchSimulation extends FloatingPointSimulation {
    private final SortedJobs sorted;
    private final Limits limits;
    private final ReleaseOrder order;
    private final Once<JobTimes> outcome;
    private final Once<FlowBacklogs.Peak> peak = new Once<>(() -> backlogs().peak());

    DispatchSimulation(
            Instance instance,
            RunSpec spec,
            List<Warning> warningsOfSetup,
            SortedJobs sorted,
            Baseline baseline,
            Cluster cluster,
            Limits limits) {
        super(instance, spec, warningsOfSetup, baseline, cluster);
        this.sorted = sorted;
        this.limits = limits;
        order = sorted.order();
        outcome = new Once<>(() -> JobTimes.of(instance, spec, sorted, limits, DispatchKernel.Detail.STARTS));
    }

    private JobTimes side(boolean optimal) {
        return optimal ? baseline.times.get() : outcome.get();
    }

    private FlowBacklogs backlogs() {
        baseline.start(baseline.times);
        return new FlowBacklogs(instance, order, flowTimes(false), flowTimes(true));
    }

    private double size(int job) {
        return instance.sizes().doubleAt(order.position(job));
    }

    @Override
    Readings readings() {
        baseline.start(baseline.times);
        JobTimes run = outcome.get();
        return new Readings() {
            @Override
            public Outcome outcome() {
                return run;
            }

            @Override
            public Figure baselineFlowTime() {
                return side(true).totalFlowTime();
            }

            @Override
            public Figure peakBacklogRatio() {
                return Figure.of(peak.get().ratio());
            }

            @Override
            public JobValues flowTimes() {
                return afterWarmUp(run::flowTime);
            }

            @Override
            public JobValues slowdowns() {
                return bounded(afterWarmUp(job -> run.flowTime(job) / size(job)));
            }

            @Override
            public JobValues waitingTimes() {
                return afterWarmUp(run::waitingTime);
            }

            @Override
            public JobValues startDelays() {
                return afterWarmUp(run::startDelay);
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
    IntToDoubleFunction flowTimes(boolean optimal) {
        return side(optimal)::flowTime;
    }

    @Override
    ReleaseOrder order() {
        return order;
    }

    @Override
    boolean outlastsBaseline() {
        return peak.get().outlasts();
    }

    @Override
    public int releasedByPeak() {
        return peak.get().released();
    }

    @Override
    Set<Doubt> doubtsOfPolicy() {
        return outcome.get().doubts();
    }

    @Override
    IntFunction<Optional<JobResult>> resultsIn(Window window) {
        JobTimes run = policy().knowsSignals()
                ? JobTimes.of(instance, spec, sorted, limits, DispatchKernel.Detail.SIGNALS)
                : outcome.get();
        FlowBacklogs clock = new FlowBacklogs(instance, order, run::flowTime, run::flowTime);
        double from = window.from() == null
                ? Double.NEGATIVE_INFINITY
                : FlowBacklogs.endOfInstant(clock.sinceStart(window.from()));
        double to = window.to() == null
                ? Double.POSITIVE_INFINITY
                : FlowBacklogs.endOfInstant(clock.sinceStart(window.to()));
        IntPredicate unfinished = job -> clock.release(job) <= to && clock.release(job) + run.flowTime(job) > from;
        return resultsOf(run, unfinished, /* leastSlowdown= */ 0);
    }

    @Override
    void pieces(boolean optimal, Window window, Predicate<Piece> consumer) {
        side(optimal).schedule(window, consumer);
    }

    @Override
    void backlogSteps(Window window, Consumer<BacklogStep> consumer) {
        backlogs().steps(window, consumer);
    }
}
