package org.flowtime.search.internal;

import org.flowtime.policy.Policy;
import org.flowtime.policy.internal.rank.RankPolicy;

/** How many instances a search tries, and in how many restarts. Both follow from counts alone, never from a clock. */
public final class Effort {
    /** In jobs run by a named policy's kernel. */
    private static final long USUAL_WORK = 40_000_000;

    private static final long MOST_USUAL_INSTANCES_PER_JOB = 400_000;

    private static final int INSTANCES_PER_JOB_IN_RESTART = 25_000;
    private static final int FEWEST_RESTARTS = 4;
    private static final int MOST_RESTARTS = 64;

    /** A few seconds, for which other queued work may have to wait. */
    private static final long MOST_WORK_IN_RESTART = 20_000_000;

    private Effort() {}

    public static long usual(SearchProblem problem) {
        long instances =
                Math.min(USUAL_WORK / workPerInstance(problem), MOST_USUAL_INSTANCES_PER_JOB * problem.jobCount());
        return instances / 1000 * 1000;
    }

    public static long workPerInstance(SearchProblem problem) {
        int machines = problem.spec().machines();
        int slowness = problem.hasKernels()
                ? problem.sides()
                        .mapToInt(side -> slowness(side, machines))
                        .max()
                        .orElseThrow()
                : 100;
        return (long) problem.jobCount() * slowness;
    }

    /** As measured, roughly, beside a named policy on one machine. */
    private static int slowness(Policy<?> policy, int machines) {
        if (policy.knowsAllSizes()) {
            return 25;
        }
        boolean isFormula = policy.onMachines(machines) instanceof RankPolicy;
        if (machines == 1) {
            return isFormula ? 3 : 1;
        }
        return isFormula ? 10 : 2;
    }

    /** Past the most, restarts grow longer so that a queue of them stays short, until they are too long to wait for. */
    public static int restarts(SearchProblem problem, long effort) {
        long wanted = Math.min(MOST_RESTARTS, effort / INSTANCES_PER_JOB_IN_RESTART / problem.jobCount());
        long needed = Math.max(FEWEST_RESTARTS, effort * workPerInstance(problem) / MOST_WORK_IN_RESTART);
        return (int) Math.min(effort, Math.max(needed, wanted));
    }
}
