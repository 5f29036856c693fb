package org.flowtime.search.internal;

import org.flowtime.policy.internal.rank.RankPolicy;

/** How many instances a search tries, and in how many restarts. Both follow from counts alone, never from a clock. */
public final class Effort {
    /** In jobs run by a named policy's kernel. */
    private static final long USUAL_WORK = 40_000_000;

    private static final long MOST_USUAL_INSTANCES_PER_JOB = 400_000;
    private static final int FORMULA_COST = 3;
    private static final int COST_WITHOUT_FIXED_KERNEL = 100;
    private static final int INSTANCES_PER_JOB_IN_RESTART = 25_000;
    private static final int FEWEST_RESTARTS = 4;
    private static final int MOST_RESTARTS = 64;

    private Effort() {}

    public static long usual(Problem problem) {
        long instances =
                Math.min(USUAL_WORK / workPerInstance(problem), MOST_USUAL_INSTANCES_PER_JOB * problem.jobCount());
        return instances / 1000 * 1000;
    }

    public static long workPerInstance(Problem problem) {
        boolean interpreted = problem.spec().machines() > 1 || problem.sides().anyMatch(RankPolicy.class::isInstance);
        int cost = interpreted ? FORMULA_COST : 1;
        return (long) problem.jobCount() * (problem.hasFixedKernels() ? cost : COST_WITHOUT_FIXED_KERNEL);
    }

    /** Past the most, restarts grow longer, so that a queue of them stays short. */
    public static int restarts(Problem problem, long effort) {
        long wanted = effort / INSTANCES_PER_JOB_IN_RESTART / problem.jobCount();
        return (int) Math.min(effort, Math.max(FEWEST_RESTARTS, Math.min(MOST_RESTARTS, wanted)));
    }
}
