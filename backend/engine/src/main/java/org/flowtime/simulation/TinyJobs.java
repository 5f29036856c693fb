package org.flowtime.simulation;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.flowtime.model.Column;
import org.flowtime.model.Instance;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.Limits;
import org.flowtime.policy.Options;
import org.flowtime.workload.Draws;
import org.flowtime.workload.Workload;

/**
 * What a policy does to jobs whose size tends to 0, on which it depends whether the mean slowdown can be estimated. It is
 * found by a short trial run, so it needs no knowledge of the policy.
 */
enum TinyJobs {
    /** Their flow time tends to 0 with their size. */
    PASS,
    /** They start at once, but a job that is released while they run holds them up. */
    ARE_PREEMPTED,
    WAIT;

    private static final int JOBS = 300;
    private static final int ONE_IN = 3;
    private static final double TINY = 1e-9;

    /** More than sharing the machine with all other jobs could cause. */
    private static final double HELD_UP = 10 * JOBS;

    static TinyJobs under(RunSpec run, Workload workload) {
        try {
            if (areHeldUp(run, workload, false)) {
                return WAIT;
            }
            return areHeldUp(run, workload, true) ? ARE_PREEMPTED : PASS;
        } catch (InvalidInputException unfitForTrial) {
            // A formula may divide by zero for a job of the trial and for no real one. Nothing is known of it then.
            return PASS;
        }
    }

    /** Runs exponential jobs of the workload's mean size on one busy machine, with tiny ones among them. */
    private static boolean areHeldUp(RunSpec run, Workload workload, boolean interrupted) {
        double mean = workload.sizes().mean();
        double meanGap = workload.arrivals().isBatch() ? 0 : 0.75 * mean;
        Draws draws = new Draws(1, "trial");
        double[] releases = new double[JOBS];
        double[] sizes = new double[JOBS];
        double[] realSizes = new double[JOBS];
        for (int job = 0; job < JOBS; job++) {
            boolean followsTiny = interrupted && job > 0 && isTiny(job - 1);
            releases[job] =
                    (job == 0 ? 0 : releases[job - 1]) + meanGap * (followsTiny ? TINY / 2 : draws.exponential());
            sizes[job] = mean * (isTiny(job) ? TINY : draws.exponential());
            realSizes[job] = workload.sizes().draw(draws);
        }
        Options options = run.options()
                .keeping(option -> !option.equals(Options.MACHINES) && !option.equals(Options.WARM_UP))
                .withSeed(1);
        RunSpec trial = RunSpec.of(run.policy(), options)
                .withArithmetic(Arithmetic.FAST)
                .knowing(Column.wrapping(realSizes));
        IntFunction<JobResult> results = new Simulator(
                        Instance.of(Column.wrapping(releases), Column.wrapping(sizes)), Limits.DEFAULT, Runnable::run)
                .run(trial)
                .jobResults();
        return IntStream.range(0, JOBS)
                .anyMatch(job -> isTiny(job) && results.apply(job).slowdown() > HELD_UP);
    }

    private static boolean isTiny(int job) {
        return job % ONE_IN == 1;
    }
}
