package org.flowtime.dispatch.internal;

import java.util.function.Supplier;
import org.flowtime.model.Cancellation;
import org.flowtime.model.LimitExceededException;
import org.flowtime.model.Rational;
import org.flowtime.policy.Discipline;
import org.flowtime.policy.Options;
import org.flowtime.policy.internal.rank.formula.Variable;

/**
 * Refuses a run that would take minutes, and does so after about a second, from how far the run has come by then. A step is
 * one look at one job. Steps are counted, not time, so the outcome repeats.
 */
public final class WorkLimit {
    /** About a minute in the kernel, and more for each job than a usual run needs. */
    private static final long KERNEL_STEPS = 600_000_000;

    private static final long KERNEL_STEPS_PER_JOB = 200;

    /** What a step in rationals costs in the unit of {@link Limits#exactWork()}. */
    private static final int EXACT_WORK_PER_STEP = 100;

    private static final int STEPS_BETWEEN_CHECKS = 1 << 15;

    /**
     * How far a run has come.
     *
     * @param jobsServed the finished jobs, and the served part of each unfinished one
     * @param leastRemaining the least work that an unfinished job has left; 0 if no job waits
     */
    public record Progress(double jobsServed, double leastRemaining) {}

    private final Dispatch run;
    private final boolean exact;
    private final long most;
    private final Supplier<Progress> progress;
    private long spent;
    private long nextCheck;
    private long nextForecast;

    private WorkLimit(Dispatch run, boolean exact, long most, long firstForecast, Supplier<Progress> progress) {
        this.run = run;
        this.exact = exact;
        this.most = most;
        this.progress = progress;
        this.nextForecast = firstForecast;
    }

    public static WorkLimit ofKernel(Dispatch run, Supplier<Progress> progress) {
        long usual = KERNEL_STEPS_PER_JOB * run.jobCount();
        return new WorkLimit(run, false, KERNEL_STEPS + usual, KERNEL_STEPS / 64 + usual / 32, progress);
    }

    public static WorkLimit ofExactRun(Dispatch run, Supplier<Progress> progress) {
        long most = run.limits.exactWork() / EXACT_WORK_PER_STEP;
        return new WorkLimit(run, true, most, most / 32, progress);
    }

    public void spend(long steps) {
        spent += steps;
        if (spent >= nextCheck) {
            check();
        }
    }

    private void check() {
        nextCheck = Math.min(spent + STEPS_BETWEEN_CHECKS, Math.max(spent + 1, nextForecast));
        Cancellation.check();
        if (exact && spent >= STEPS_BETWEEN_CHECKS) {
            run.limits.reportLongWork(run.jobCount());
        }
        if (spent >= nextForecast) {
            nextForecast = spent + spent / 4;
            if (forecast(progress.get()) > most) {
                throw tooLong();
            }
        }
    }

    /** At the pace so far, and at least the turns until any job can finish. */
    private double forecast(Progress now) {
        Rational turn = run.turn();
        double turnsAhead = turn == null ? 0 : now.leastRemaining / turn.doubleValue();
        return Math.max((double) spent * run.jobCount() / now.jobsServed, (double) spent + turnsAhead);
    }

    private LimitExceededException tooLong() {
        if (exact) {
            return new LimitExceededException(
                    "arithmetic",
                    "This run has too many decisions for exact arithmetic. Use \"arithmetic\": \"fast\".");
        }
        String minutes = "This run would take minutes: ";
        if (run.discipline == Discipline.ROUND_ROBIN) {
            return new LimitExceededException(
                    Options.QUANTUM.name(), minutes + "its jobs would take too many turns. Use a larger quantum.");
        }
        if (run.formula.variables().contains(Variable.WAIT)) {
            return new LimitExceededException(
                    "policy",
                    minutes
                            + "its formula reads wait, so every waiting job is ranked anew at each decision. Use fewer jobs or a lower load"
                            + (run.slice == null ? "" : ", a larger slice") + ", or an order that does not read wait.");
        }
        if (run.slice != null) {
            return new LimitExceededException(
                    Options.SLICE.name(), minutes + "it has too many ticks at which jobs wait. Use a larger slice.");
        }
        return run.reservations > 1 && run.discipline == Discipline.BACKFILL
                ? new LimitExceededException(
                        Options.RESERVATIONS.name(), minutes + "it plans too many reservations. Ask for fewer.")
                : new LimitExceededException(
                        Options.MACHINES.name(),
                        minutes + "too many jobs run at once while others wait. Use fewer jobs or a lower load.");
    }
}
