package org.flowtime.dispatch.internal.kernel;

import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import org.flowtime.dispatch.internal.Dispatch;
import org.flowtime.dispatch.internal.WorkLimit;
import org.jspecify.annotations.Nullable;

/** The waiting tasks, from which a decision picks by rank, width and planned duration. */
interface WaitingQueue {
    /** Room for a task of any planned duration. */
    IntToLongFunction ANY_DURATION = width -> Long.MAX_VALUE;

    static WaitingQueue of(Dispatch run, Ranks ranks, WorkLimit work) {
        return ranks.readsWait ? new ScannedQueue(ranks, work) : new SortedQueue(run.machines, ranks, work);
    }

    /** The task must have been ranked. */
    void add(Task task);

    void remove(Task task);

    boolean isEmpty();

    /** Whether some task is at most this wide. */
    boolean hasOneWithin(int width);

    /** The lowest in rank of those that are at most this wide, and are planned to take at most what their width may. */
    @Nullable
    Task lowest(int width, IntToLongFunction longest);

    /** Evaluates each task anew, if time changes the ranks of waiting jobs. */
    void refresh(Consumer<Task> evaluate);
}
