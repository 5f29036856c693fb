package org.flowtime.policy.internal.queue;

import org.jspecify.annotations.Nullable;

/** Keeps what grows page by page from taking the heap's last bytes, for lack of which any other thread could die. */
public final class Headroom {
    private static final int BYTES = 24 << 20;

    /** A few megabytes. */
    private static final int PAGES_BETWEEN_CHECKS = 256;

    /** Keeps the compiler from dropping the trial. */
    @SuppressWarnings("unused")
    private static volatile byte @Nullable [] trial;

    private Headroom() {}

    /** Throws {@link OutOfMemoryError} while there is still room for others. */
    public static void checkAt(int pageCount) {
        if (pageCount % PAGES_BETWEEN_CHECKS == PAGES_BETWEEN_CHECKS - 1) {
            Runtime heap = Runtime.getRuntime();
            // What is in use includes garbage, so only an allocation can tell.
            if (heap.maxMemory() - heap.totalMemory() + heap.freeMemory() < 2L * BYTES) {
                trial = new byte[BYTES];
                trial = null;
            }
        }
    }
}
