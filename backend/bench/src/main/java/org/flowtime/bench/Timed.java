package org.flowtime.bench;

import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.flowtime.fast.FastRun;
import org.flowtime.fast.Timeline;
import org.flowtime.model.Column;
import org.flowtime.model.Instance;
import org.flowtime.model.Rational;
import org.flowtime.policy.Options;
import org.flowtime.policy.Policy;
import org.flowtime.policy.PredictionModel;
import org.flowtime.workload.SizeDistribution;
import org.flowtime.workload.SizeDistributions;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The settings that all benchmarks share: mean milliseconds a call, warm, in a 1 GB heap. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(
        value = 1,
        jvmArgsAppend = {"-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"})
public abstract class Timed {
    static final Options OPTIONS = Options.DEFAULT.withAlpha(Rational.of(1, 2));

    static SizeDistribution distribution(String name) {
        return SizeDistributions.named(name, name.equals("weibull") ? Map.of("shape", 0.25) : Map.of());
    }

    /** The same numbers as a file would give them. Such jobs may tie, so they run on the general kernels. */
    static Instance asGiven(Instance jobs) {
        return Instance.of(copyOf(jobs.releases()), copyOf(jobs.sizes()));
    }

    private static Column copyOf(Column column) {
        return Column.wrapping(IntStream.range(0, column.length())
                .mapToDouble(column::doubleAt)
                .toArray());
    }

    /** The jobs with a lognormal prediction each, if the policy wants them. */
    static Instance predictedFor(Policy<?> policy, Instance jobs) {
        return policy.knowsPredictions()
                ? jobs.withPredictions(PredictionModel.lognormal(1).predict(jobs.sizes(), 1))
                : jobs;
    }

    static double totalFlowTime(Policy<?> policy, Instance jobs) {
        return totalFlowTime(policy, jobs, 1);
    }

    static double totalFlowTime(Policy<?> policy, Instance jobs, int machines) {
        return FastRun.totalFlowTime(policy.onMachines(machines)
                .kernel(OPTIONS.withMachines(machines))
                .orElseThrow()
                .apply(Timeline.of(jobs)));
    }
}
