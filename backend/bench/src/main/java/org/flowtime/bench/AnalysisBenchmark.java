package org.flowtime.bench;

import java.util.ArrayList;
import java.util.List;
import org.flowtime.analysis.Analyser;
import org.flowtime.analysis.Analysis;
import org.flowtime.model.Instance;
import org.flowtime.model.Job;
import org.flowtime.model.Limits;
import org.flowtime.model.Rational;
import org.flowtime.policy.Policies;
import org.flowtime.simulation.Simulator;
import org.flowtime.workload.Draws;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The borrow graph and all claims, when the last job of one busy period is released. Sizes are from 1 to 100. */
@SuppressWarnings("NullAway.Init")
public class AnalysisBenchmark extends Timed {
    @Param({"100", "300"})
    public int jobCount;

    /** The higher it is, the more jobs are unfinished together, and the denser the graph. */
    @Param({"1.1", "2", "5"})
    public double load;

    private Instance jobs;

    @Setup
    public void draw() {
        Draws draws = new Draws(1, "benchmark");
        List<Job> list = new ArrayList<>();
        long work = 0;
        for (int job = 1; job <= jobCount; job++) {
            long size = 1 + (long) (100 * draws.uniform());
            list.add(new Job(String.valueOf(job), Rational.of((long) (work / load)), Rational.of(size)));
            work += size;
        }
        jobs = Instance.of(list);
    }

    @Benchmark
    public Analysis analyse() {
        Simulator simulator = new Simulator(jobs);
        return new Analyser(simulator, simulator.simulate(Policies.ALPHA_CLAIRVOYANT, OPTIONS), Limits.DEFAULT)
                .at(jobs.job(jobCount - 1).release());
    }
}
