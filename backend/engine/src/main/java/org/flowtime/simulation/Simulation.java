package org.flowtime.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import org.flowtime.fast.Doubt;
import org.flowtime.model.BacklogStep;
import org.flowtime.model.Cancellation;
import org.flowtime.model.Figure;
import org.flowtime.model.Instance;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Piece;
import org.flowtime.model.Rational;
import org.flowtime.model.ReleaseOrder;
import org.flowtime.model.Statistics;
import org.flowtime.model.Warning;
import org.flowtime.model.Window;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policy;
import org.flowtime.simulation.internal.BacklogThinner;
import org.flowtime.workload.Workload;
import org.jspecify.annotations.Nullable;

/** One policy beside its baseline, which is SRPT unless another was asked for. In fast arithmetic each method runs the kernel anew, so nothing large is held. */
public abstract class Simulation {
    final Instance instance;
    final RunSpec spec;
    final Cluster cluster;
    /** What the {@link Simulator} found before the run: about the jobs, and the arithmetic. */
    final List<Warning> warningsOfSetup;

    /** 0 for none. */
    private final double slowdownFloor;

    Simulation(Instance instance, RunSpec spec, List<Warning> warningsOfSetup, Cluster cluster) {
        this.instance = instance;
        this.spec = spec;
        this.cluster = cluster;
        this.warningsOfSetup = warningsOfSetup;
        this.slowdownFloor = spec.options()
                .find(Options.SLOWDOWN_FLOOR)
                .map(Rational::doubleValue)
                .orElse(0.0);
    }

    /** {@link Arithmetic#EXACT} or {@link Arithmetic#FAST}: the one really used. */
    public Arithmetic arithmetic() {
        return spec.arithmetic();
    }

    /** The description that repeats this run, with the arithmetic really used. */
    public final RunSpec spec() {
        return spec;
    }

    abstract Readings readings();

    /** The figures of the {@link RunSpec#measures() measures asked for}, by name. */
    public final Map<String, Figure> measure() {
        return measure(false);
    }

    /** Like {@link #measure()}, but it may leave out figures that no {@link Curve} follows, which is much quicker. */
    public final Map<String, Figure> measureCurves() {
        return measure(true);
    }

    private Map<String, Figure> measure(boolean curvesOnly) {
        Readings readings = readings();
        Map<String, Figure> figures = new LinkedHashMap<>();
        // Statistics come first, as the baseline may still be running on another core.
        spec.measures().stream()
                .sorted(Comparator.comparing(measure -> !measure.isOfEachJob()))
                .forEach(measure -> {
                    Cancellation.check();
                    figures.putAll(measure.read(readings, curvesOnly));
                });
        return figures;
    }

    /** The usual figures, whatever measures were asked for. */
    public Metrics metrics() {
        Readings readings = readings();
        Statistics flowTimes = readings.flowTimes().statistics(true);
        Statistics slowdowns = readings.slowdowns().statistics(true);
        return new Metrics(
                readings.outcome().totalFlowTime(),
                readings.baselineFlowTime(),
                readings.peakBacklogRatio(),
                flowTimes,
                slowdowns);
    }

    /** How jobs of each size fare, and how long the tail of the flow times is, beside the baseline. */
    public final Profile profile() {
        ReleaseOrder order = order();
        SizeClasses classes =
                new SizeClasses(afterWarmUp(job -> instance.sizes().doubleAt(order.position(job))));
        return Profile.of(
                classes,
                afterWarmUp(flowTimes(false)),
                afterWarmUp(flowTimes(true)),
                (flowTime, size) -> bounded(flowTime / size, size));
    }

    /** By job, from earlier to later. */
    abstract IntToDoubleFunction flowTimes(boolean optimal);

    abstract ReleaseOrder order();

    final JobValues afterWarmUp(IntToDoubleFunction values) {
        return new JobValues(options().warmUp(), instance.jobCount(), values);
    }

    /** The slowdown of a job of this size, with the option slowdownFloor applied. */
    final double bounded(double slowdown, double size) {
        return slowdownFloor == 0
                ? slowdown
                : Math.max(1, size < slowdownFloor ? slowdown * size / slowdownFloor : slowdown);
    }

    final JobValues bounded(JobValues slowdowns) {
        ReleaseOrder order = order();
        int warmUp = options().warmUp();
        return slowdownFloor == 0
                ? slowdowns
                : afterWarmUp(job ->
                        bounded(slowdowns.at(job - warmUp), instance.sizes().doubleAt(order.position(job))));
    }

    final boolean readsWeights() {
        return spec.measures().contains(Measure.WEIGHTED_RATIO);
    }

    /** What a reader of this run has to know. For drawn jobs, {@link #warnings(Workload)} knows more. */
    public final List<Warning> warnings() {
        return warnings(null);
    }

    /**
     * Like {@link #warnings()}, and whether the sample is large enough.
     *
     * @param drawnFrom the workload that gave the jobs; null if none did
     */
    public final List<Warning> warnings(@Nullable Workload drawnFrom) {
        List<Warning> all = new ArrayList<>();
        if (drawnFrom != null) {
            all.addAll(new SampleWarnings(drawnFrom, 1)
                    .of(spec, drawnFrom.loadOn(spec.machines(), options().isWide())));
        }
        all.addAll(Warnings.ofResult(this, drawnFrom));
        return all;
    }

    /** The messages of the {@link #warnings()}. */
    public final List<String> notes() {
        return Warning.messages(warnings());
    }

    /** Whether the policy ever has a job while the baseline has none. */
    boolean outlastsBaseline() {
        boolean[] found = {false};
        backlogSteps(Window.ALL, step -> found[0] |= step.optimalUnfinished() == 0 && step.unfinished() > 0);
        return found[0];
    }

    /** What happened to each job, by its position in the input. */
    public IntFunction<JobResult> jobResults() {
        IntFunction<Optional<JobResult>> all = jobResults(Window.ALL);
        return position -> all.apply(position).orElseThrow();
    }

    /** Like {@link #jobResults()}, but empty for a job that is not unfinished at any time in the window. */
    public final IntFunction<Optional<JobResult>> jobResults(Window window) {
        return resultsIn(window);
    }

    abstract IntFunction<Optional<JobResult>> resultsIn(Window window);

    /** Why fast arithmetic may be wrong here. */
    abstract Set<Doubt> doubts();

    /** How many jobs are released by the first moment of the peak backlog ratio. */
    public abstract int releasedByPeak();

    /** Streams the maximal pieces of a schedule, cut to the window, until the consumer answers false. */
    abstract void pieces(boolean optimal, Window window, Predicate<Piece> consumer);

    /** Streams the backlogs as they are when the window opens, and after each later instant in it that has an event. */
    abstract void backlogSteps(Window window, Consumer<BacklogStep> consumer);

    /** The jobs as the policy met them: with the predictions and signals that it used, drawn ones included. */
    public final Instance instance() {
        return instance;
    }

    public final Policy<?> policy() {
        return spec.policy();
    }

    public final Options options() {
        return spec.options();
    }

    /** Whether every job signals at α, or the policy does not listen. */
    public final boolean hasTrueSignals() {
        return instance.signalFractions() == null;
    }

    /** The competitive ratio that is proven for this run; empty where there is none. */
    public final Optional<Rational> guarantee() {
        return hasTrueSignals() && spec.machines() == 1 && !spec.usesDispatcher()
                ? policy().guarantee(options())
                : Optional.empty();
    }

    /**
     * Streams the policy's maximal pieces, cut to the window, until the consumer answers false. On the dispatcher, jobs that
     * hold machines for different reasons are in different pieces, which have the same start and end.
     */
    public final void schedule(Window window, Predicate<Piece> consumer) {
        maximalPieces(false, window, consumer);
    }

    /** Like {@link #schedule}, for the optimum. */
    public final void optimalSchedule(Window window, Predicate<Piece> consumer) {
        maximalPieces(true, window, consumer);
    }

    private void maximalPieces(boolean optimal, Window window, Predicate<Piece> consumer) {
        if (window.from() == null || !window.from().equals(window.to())) {
            pieces(optimal, window, consumer);
        }
    }

    /**
     * Both backlogs within a window, in at most {@code points} steps. Where there are more, the peaks of each backlog and
     * of their ratio are among those kept.
     */
    public final List<BacklogStep> backlog(Window window, int points) {
        if (points < 1) {
            throw new InvalidInputException("points", "points must be at least 1.");
        }
        BacklogThinner thinner = new BacklogThinner(points);
        backlogSteps(window, thinner::add);
        return thinner.result();
    }
}
