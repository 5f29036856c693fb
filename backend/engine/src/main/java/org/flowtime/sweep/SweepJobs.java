package org.flowtime.sweep;

import java.util.function.Function;
import org.flowtime.model.Instance;
import org.flowtime.model.Limits;
import org.flowtime.model.Rational;
import org.flowtime.policy.Options;
import org.flowtime.simulation.Simulator;
import org.flowtime.workload.Workload;
import org.jspecify.annotations.Nullable;

/** Where a {@link Sweep} gets its jobs. It asks for them only to check or to run, so they may be stored or cached elsewhere. */
public final class SweepJobs {
    final int jobCount;
    /** Null for jobs that were never drawn. */
    final @Nullable Workload drawnFrom;

    final boolean redrawn;
    final Function<Sample, Simulator> simulators;

    private SweepJobs(
            int jobCount, @Nullable Workload drawnFrom, boolean redrawn, Function<Sample, Simulator> simulators) {
        this.jobCount = jobCount;
        this.drawnFrom = drawnFrom;
        this.redrawn = redrawn;
        this.simulators = simulators;
    }

    /**
     * Jobs that each replication draws anew. The workload's load is that on each machine.
     *
     * @param simulators for the jobs of {@link Sample#of(Workload)}
     */
    public static SweepJobs drawn(Workload workload, Function<Sample, Simulator> simulators) {
        return new SweepJobs(workload.jobCount(), workload, true, simulators);
    }

    /**
     * Jobs that are the same in each replication.
     *
     * @param drawnFrom the workload that once gave them, if one did
     * @param simulators for the jobs of {@link Sample#of(Instance)}
     */
    public static SweepJobs listed(int jobCount, @Nullable Workload drawnFrom, Function<Sample, Simulator> simulators) {
        return new SweepJobs(jobCount, drawnFrom, false, simulators);
    }

    static SweepJobs of(Workload workload) {
        return drawn(workload, sample -> simulator(sample.of(workload).generate()));
    }

    static SweepJobs of(Instance jobs) {
        Simulator asGiven = simulator(jobs);
        return listed(jobs.jobCount(), null, sample -> sample.load() == null ? asGiven : simulator(sample.of(jobs)));
    }

    private static Simulator simulator(Instance jobs) {
        return new Simulator(jobs, Limits.DEFAULT, Runnable::run);
    }

    /** The workload that each replication draws from; null for listed jobs. */
    @Nullable
    Workload workload() {
        return redrawn ? drawnFrom : null;
    }

    Sample sample(long seed, @Nullable Rational load, Options options) {
        return redrawn ? new Sample(seed, load, options.machines(), options.isWide()) : Sample.rescaled(load, options);
    }
}
