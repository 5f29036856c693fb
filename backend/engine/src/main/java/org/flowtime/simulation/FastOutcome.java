package org.flowtime.simulation;

import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.flowtime.fast.FastRun;
import org.flowtime.fast.Kernel;
import org.flowtime.fast.Timeline;
import org.flowtime.model.Figure;
import org.flowtime.model.Instance;
import org.flowtime.model.Rational;
import org.flowtime.model.internal.number.Sum;
import org.flowtime.policy.Options;

/** A finished fast run. */
record FastOutcome(FastRun run, Timeline timeline) implements Outcome {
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
                timeline);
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
}
