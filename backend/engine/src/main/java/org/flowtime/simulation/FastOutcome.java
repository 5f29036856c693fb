package org.flowtime.simulation;

import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.flowtime.fast.Doubt;
import org.flowtime.fast.FastRun;
import org.flowtime.fast.Kernel;
import org.flowtime.fast.Timeline;
import org.flowtime.model.Figure;
import org.flowtime.model.Instance;
import org.flowtime.model.Piece;
import org.flowtime.model.Rational;
import org.flowtime.model.Window;
import org.flowtime.model.internal.number.Sum;
import org.flowtime.policy.Options;
import org.flowtime.simulation.internal.PieceJoiner;

/** A finished run of a fluid kernel. */
record FastOutcome(FastRun run, Timeline timeline, Instance hinted, RunSpec spec) implements JobTimes {
    static Kernel kernel(Timeline timeline, Instance hinted, RunSpec spec) {
        return spec.policy()
                .onMachines(spec.machines())
                .kernel(spec.options())
                .orElseThrow()
                .apply(timeline.withHintsOf(hinted).atSpeed(spec.options().speed()));
    }

    /** Runs the kernel, and watches for what rounding may have decided. */
    static FastOutcome watched(Timeline timeline, Instance hinted, RunSpec spec) {
        Options options = spec.options();
        Stream<Rational> numbers = Stream.concat(
                        Options.declared().stream().filter(spec::dependsOn),
                        options.given().stream()
                                .filter(option -> !Options.declared().contains(option)))
                .filter(option -> !option.equals(Options.SLOWDOWN_FLOOR))
                .<Object>flatMap(option -> options.find(option).stream())
                .filter(Rational.class::isInstance)
                .map(Rational.class::cast)
                .filter(number -> number.signum() != 0);
        return new FastOutcome(
                FastRun.watched(
                        kernel(timeline, hinted, spec),
                        Stream.concat(numbers, spec.policy().constants().stream())
                                .toList()),
                timeline,
                hinted,
                spec);
    }

    /** Runs the kernel for a table of jobs, with their signals if the policy listens. */
    static FastOutcome forJobs(Timeline timeline, Instance hinted, RunSpec spec) {
        FastRun run =
                FastRun.forJobs(kernel(timeline, hinted, spec), spec.policy().knowsSignals());
        return new FastOutcome(run, timeline, hinted, spec);
    }

    @Override
    public Figure totalFlowTime() {
        return Figure.of(run.totalFlowTime());
    }

    @Override
    public Figure makespan() {
        return Figure.of(run.makespan());
    }

    @Override
    public Figure weightedFlowTime() {
        IntToDoubleFunction weights = Weights.of(timeline);
        return Figure.of(Sum.of(timeline.jobCount(), job -> weights.applyAsDouble(job) * run.flowTime(job)));
    }

    @Override
    public double flowTime(int job) {
        return run.flowTime(job);
    }

    @Override
    public double waitingTime(int job) {
        return run.waitingTime(job);
    }

    @Override
    public double startDelay(int job) {
        return run.startDelay(job);
    }

    @Override
    public double signalDelay(int job) {
        return run.signalDelay(job);
    }

    @Override
    public Set<Doubt> doubts() {
        return run.doubts();
    }

    @Override
    public void schedule(Window window, Predicate<Piece> consumer) {
        PieceJoiner.join(steps -> FastRun.trace(kernel(timeline, hinted, spec), window, steps), consumer);
    }
}
