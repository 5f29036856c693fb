package org.flowtime.bench;

import org.flowtime.model.Instance;
import org.flowtime.policy.Policies;
import org.flowtime.workload.Arrivals;
import org.flowtime.workload.Workload;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** A million jobs at load 0.9 on one core, from the instance to the total flow time. */
@SuppressWarnings("NullAway.Init")
public class KernelBenchmark extends Timed {
    @Param({
        "alpha-clairvoyant",
        "srpt",
        "setf",
        "ps",
        "fcfs",
        "lcfs",
        "psjf",
        "sjf",
        "mlf",
        "rmlf",
        "sprpt",
        "balance",
        "alpha-fallback"
    })
    public String policy;

    @Param({"exponential", "weibull"})
    public String sizes;

    private Workload workload;
    private Instance jobs;

    @Setup
    public void draw() {
        workload = new Workload(1_000_000, 0.9, 1, Arrivals.POISSON, distribution(sizes));
        jobs = predictedFor(Policies.named(policy), workload.generate());
    }

    @Benchmark
    public double givenJobs() {
        return totalFlowTime(Policies.named(policy), jobs);
    }

    @Benchmark
    public double drawingJobs() {
        return totalFlowTime(Policies.named(policy), predictedFor(Policies.named(policy), workload.generate()));
    }
}
