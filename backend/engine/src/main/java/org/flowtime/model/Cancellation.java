package org.flowtime.model;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.flowtime.model.internal.Internal;

/**
 * Stops the engine's work on a thread, whatever that work is. Within {@link #call}, long loops test a condition every few
 * milliseconds, and throw a {@link CancellationException} once it holds. Nothing half computed is kept, so a simulator can be
 * used again afterwards. The thread is never interrupted.
 */
public final class Cancellation {
    /** How many short steps a hot loop takes between two checks. A power of two. */
    static final int STEPS_BETWEEN_CHECKS = 4096;

    private static final ThreadLocal<BooleanSupplier> REQUESTED = ThreadLocal.withInitial(() -> () -> false);

    private Cancellation() {}

    /**
     * Does the work on this thread until it ends or is cancelled. Calls may be nested, and then either condition cancels.
     *
     * @param requested must be cheap and thread-safe, since work that was handed to a second core tests it too
     * @throws CancellationException if the work found that {@code requested} holds
     */
    public static <T> T call(BooleanSupplier requested, Supplier<T> work) {
        BooleanSupplier outer = REQUESTED.get();
        REQUESTED.set(() -> outer.getAsBoolean() || requested.getAsBoolean());
        try {
            return work.get();
        } finally {
            REQUESTED.set(outer);
        }
    }

    /** Like {@link #call}, for work without a result. */
    public static void run(BooleanSupplier requested, Runnable work) {
        call(requested, () -> {
            work.run();
            return true;
        });
    }

    /** The condition that cancels this thread's work, to be given to {@link #call} on the threads that help with it. */
    public static BooleanSupplier current() {
        return REQUESTED.get();
    }

    /** Throws a {@link CancellationException} if this thread's work has been cancelled. */
    public static void check() {
        if (REQUESTED.get().getAsBoolean()) {
            throw new CancellationException("The run was cancelled.");
        }
    }

    /** For a hot loop with a counter that goes up or down by one: checks once in a few thousand steps. */
    @Internal
    public static void checkAt(int step) {
        if ((step & (STEPS_BETWEEN_CHECKS - 1)) == STEPS_BETWEEN_CHECKS - 1) {
            check();
        }
    }

    /** Wraps a task for another thread, where it ends quietly if this thread's work is cancelled. */
    @Internal
    public static Runnable propagatedTo(Runnable task) {
        BooleanSupplier requested = current();
        return () -> {
            try {
                run(requested, task);
            } catch (CancellationException cancelled) {
                // The thread that handed the task over finds out at its own next check.
            }
        };
    }
}
