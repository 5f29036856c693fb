package org.flowtime.policy.internal.rank.formula;

import org.flowtime.model.LimitExceededException;
import org.flowtime.model.internal.JobFault;

/** What can go wrong with a formula only once it runs. */
public final class RunFaults {
    /** The pieces that a run may always have, and how many more for each job: some seconds of work, and a few times a usual run. */
    private static final long MOST_PIECES = 50_000_000;

    private static final long MOST_PIECES_FOR_EACH_JOB = 200;

    private RunFaults() {}

    public static long mostPieces(int jobCount) {
        return MOST_PIECES + MOST_PIECES_FOR_EACH_JOB * jobCount;
    }

    public static LimitExceededException tooManyPieces() {
        return new LimitExceededException(
                "policy",
                "The formula cuts these jobs' ranks into too many pieces to run. Use coarser steps, or level in place of floor. For ever finer steps, leave floor out.");
    }

    /** {@code job} counts from the earliest. */
    public static JobFault divisionByZero(int job, String age) {
        return new JobFault(
                "policy", job, "The formula divides by zero for {job} at age " + age + ". Guard the division with if.");
    }

    public static JobFault notFinite(int job, Operator function, String age) {
        return new JobFault(
                "policy",
                job,
                "The formula's " + function.symbol + " has no finite value for {job} at age " + age
                        + ". Keep its argument in range, as in log(1 + x).");
    }

    public static JobFault estimateNotPositive(int job) {
        return new JobFault(
                "policy",
                job,
                "The estimate of {job} is not above 0 while it waits, so it cannot be planned. Give backfill an estimate that is, such as prediction.");
    }

    public static JobFault beyondDoubles(int job) {
        return new JobFault(
                "policy",
                job,
                "The rank of {job} is too large or too small for fast arithmetic. Scale the formula, or use \"arithmetic\": \"exact\".");
    }

    public static LimitExceededException outOfMemory() {
        return new LimitExceededException(
                "policy",
                "So many jobs wait at once that their ranks do not fit in memory. Use fewer jobs, or a larger heap.");
    }

    public static LimitExceededException tooClose() {
        return new LimitExceededException(
                "arithmetic",
                "These jobs' ranks lie too close together for fast arithmetic. Use \"arithmetic\": \"exact\".");
    }
}
