package org.flowtime.server.queue;

import org.jspecify.annotations.Nullable;

/** How far queued work has come. {@code error} is why it failed or, while it is active, what it waits for. */
public record Progress(
        String status,
        int runsDone,
        @Nullable String error,
        @Nullable Integer failedRun) {
    public static final String QUEUED = "queued";
    public static final String RUNNING = "running";
    public static final String DONE = "done";
    public static final String FAILED = "failed";
    public static final String CANCELLED = "cancelled";

    public static final Progress NEW = new Progress(QUEUED, 0, null, null);

    public boolean isActive() {
        return status.equals(QUEUED) || status.equals(RUNNING);
    }

    /** Whether it ended before all its runs were done. */
    public boolean wasStopped() {
        return status.equals(FAILED) || status.equals(CANCELLED);
    }
}
