package org.flowtime.server.queue;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The fields with which the reply about any queued work starts. */
public record WorkStatus(
        String id,
        Instant createdAt,
        @Nullable String name,

        @Schema(description = "queued, running, done, failed or cancelled.")
        String status,

        @Schema(description = "Why it failed.") @Nullable String error,

        @Schema(description = "While it is queued: what it waits for.") @Nullable
        String waitingFor) {
    public static WorkStatus of(Plan plan, Progress progress) {
        boolean queued = progress.status().equals(Progress.QUEUED);
        return new WorkStatus(
                plan.id(),
                plan.createdAt(),
                plan.name(),
                progress.status(),
                queued ? null : progress.error(),
                queued ? requireNonNullElse(progress.error(), "A free worker.") : null);
    }
}
