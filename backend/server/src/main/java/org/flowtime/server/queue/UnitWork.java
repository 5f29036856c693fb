package org.flowtime.server.queue;

import java.util.List;

/** How one kind of queued work does its runs. Each must be a pure function of the plan and its number. */
public interface UnitWork<P extends Plan, R> {
    /** The memory that a unit needs. */
    long bytesFor(P plan);

    /** Adds each run's result as it ends. It is stopped through {@link org.flowtime.model.Cancellation}. */
    void runAll(P plan, Unit unit, List<R> results);

    /** The run in a few words, to put before the message of a policy that failed in it. */
    String describe(P plan, int run);
}
