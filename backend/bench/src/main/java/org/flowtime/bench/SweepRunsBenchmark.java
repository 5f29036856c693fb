package org.flowtime.bench;

import java.util.stream.IntStream;
import org.flowtime.fast.FastRun;
import org.flowtime.fast.Timeline;
import org.flowtime.model.Rational;
import org.flowtime.policy.Policies;
import org.flowtime.workload.Arrivals;
import org.flowtime.workload.Workload;
import org.openjdk.jmh.annotations.Benchmark;

/** The kernels alone of one replication of the default sweep: the optimum, and the paper's rule at 21 values of α. */
public class SweepRunsBenchmark extends Timed {
    private final Timeline jobs =
            Timeline.of(new Workload(100_000, 0.9, 1, Arrivals.POISSON, distribution("exponential")).generate());

    @Benchmark
    public double kernels() {
        return FastRun.totalFlowTime(Policies.SRPT.kernel(OPTIONS).orElseThrow().apply(jobs))
                + IntStream.rangeClosed(0, 20)
                        .mapToObj(step -> OPTIONS.withAlpha(Rational.of(step, 20)))
                        .map(options ->
                                Policies.ALPHA_CLAIRVOYANT.kernel(options).orElseThrow())
                        .mapToDouble(kernel -> FastRun.totalFlowTime(kernel.apply(jobs)))
                        .sum();
    }
}
