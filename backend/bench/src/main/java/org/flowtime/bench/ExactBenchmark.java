package org.flowtime.bench;

import java.util.ArrayList;
import java.util.List;
import org.flowtime.model.Instance;
import org.flowtime.model.Job;
import org.flowtime.model.Rational;
import org.flowtime.policy.Policies;
import org.flowtime.simulation.Arithmetic;
import org.flowtime.simulation.Metrics;
import org.flowtime.simulation.Simulator;
import org.flowtime.workload.Draws;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** 2,000 jobs with whole releases and sizes from 1 to 100, in exact arithmetic, the optimum and all metrics included. */
@SuppressWarnings("NullAway.Init")
public class ExactBenchmark extends Timed {
    private static final int JOBS = 2000;

    @Param({"alpha-clairvoyant", "srpt", "setf", "ps", "mlf"})
    public String policy;

    /** The largest is one batch. */
    @Param({"0.9", "2", "1e9"})
    public double load;

    private Instance jobs;

    @Setup
    public void draw() {
        Draws draws = new Draws(1, "benchmark");
        List<Job> list = new ArrayList<>();
        for (int job = 1; job <= JOBS; job++) {
            list.add(new Job(
                    String.valueOf(job),
                    Rational.of((long) (draws.uniform() * JOBS * 50.5 / load)),
                    Rational.of(1 + (long) (100 * draws.uniform()))));
        }
        jobs = Instance.of(list);
    }

    @Benchmark
    public Metrics simulate() {
        return new Simulator(jobs)
                .simulate(Policies.named(policy), OPTIONS, Arithmetic.EXACT)
                .metrics();
    }
}
