package org.flowtime.policy;

import java.util.List;
import java.util.Locale;
import org.flowtime.model.Reason;

/** How the dispatcher gives machines to the jobs, once a policy has put them in order. */
public enum Discipline {
    /** Takes each job that fits and skips the others. It preempts. */
    RANK,
    /** Starts jobs strictly in order. */
    QUEUE,
    /** Like {@link #QUEUE}, but a later job may start if it delays no reservation. */
    BACKFILL,
    /** Jobs take turns of one quantum. */
    ROUND_ROBIN;

    /** The reason of a schedule's piece in which jobs hold machines and get no service. */
    public static final Reason SWITCHING =
            new Reason("switching", "The job has its machines, and is paying the switch or resume cost.");

    public static final Reason BACKFILLED = new Reason(
            "backfilled", "The job started ahead of a blocked one, as by its estimate it delays no reservation.");

    private static final Reason LOWEST =
            new Reason("lowest-rank", "No waiting job that would fit had a lower rank at the last decision.");
    private static final Reason FIRST =
            new Reason("first-in-queue", "The job was first in the queue when it started, and is never preempted.");
    private static final Reason TURN = new Reason("turn", "It is this job's turn, for at most one quantum.");

    /** Its name in the API, such as {@code round-robin}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public boolean preempts() {
        return this == RANK || this == ROUND_ROBIN;
    }

    /** Why a job is served, unless it was backfilled. */
    public Reason reason() {
        return switch (this) {
            case RANK -> LOWEST;
            case QUEUE, BACKFILL -> FIRST;
            case ROUND_ROBIN -> TURN;
        };
    }

    /** Every reason that its schedules give. */
    public List<Reason> reasons() {
        return this == BACKFILL ? List.of(reason(), BACKFILLED, SWITCHING) : List.of(reason(), SWITCHING);
    }
}
