package org.flowtime.bench;

import org.flowtime.model.Instance;
import org.flowtime.policy.Policies;
import org.flowtime.workload.Arrivals;
import org.flowtime.workload.Workload;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** A million jobs of exponential sizes, at load 0.9 on each of several machines, on one core. */
@SuppressWarnings("NullAway.Init")
public class MachinesBenchmark extends Timed {
    @Param({"srpt", "fcfs", "alpha-clairvoyant", "ps", "rr"})
    public String policy;

    @Param({"4", "8", "64", "1024"})
    public int machines;

    /** With {@code file}, {@link #givenJobs} has the same numbers as a file would give them. */
    @Param({"drawn"})
    public String source;

    private Workload workload;
    private Instance jobs;

    @Setup
    public void draw() {
        workload = new Workload(1_000_000, 0.9 * machines, 1, Arrivals.POISSON, distribution("exponential"));
        jobs = source.equals("file") ? asGiven(workload.generate()) : workload.generate();
    }

    @Benchmark
    public double givenJobs() {
        return totalFlowTime(Policies.named(policy), jobs, machines);
    }

    @Benchmark
    public double drawingJobs() {
        return totalFlowTime(Policies.named(policy), workload.generate(), machines);
    }
}
