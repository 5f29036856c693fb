package org.flowtime.bench;

import org.flowtime.model.Instance;
import org.flowtime.model.Limits;
import org.flowtime.policy.Policies;
import org.flowtime.simulation.Metrics;
import org.flowtime.simulation.Simulator;
import org.flowtime.workload.Arrivals;
import org.flowtime.workload.Workload;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** All jobs at once, where a careless kernel is quadratic: the policy, the optimum and all metrics, on one core. */
@SuppressWarnings("NullAway.Init")
public class BatchBenchmark extends Timed {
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

    @Param({"100000", "1000000"})
    public int jobCount;

    private Instance jobs;

    @Setup
    public void draw() {
        jobs = predictedFor(
                Policies.named(policy),
                new Workload(jobCount, 0.9, 1, Arrivals.BATCH, distribution("exponential")).generate());
    }

    @Benchmark
    public Metrics simulate() {
        return new Simulator(jobs, Limits.DEFAULT, Runnable::run)
                .simulate(Policies.named(policy), OPTIONS)
                .metrics();
    }
}
