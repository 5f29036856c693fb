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

        @Schema(description = "What it waits for, while it is queued or held up.") @Nullable
        String waitingFor) {
    public static WorkStatus of(WorkPlan plan, Progress progress) {
        String waitingFor = progress.status().equals(Progress.QUEUED)
                ? requireNonNullElse(progress.error(), "A free worker.")
                : progress.error();
        return new WorkStatus(
                plan.id(),
                plan.createdAt(),
                plan.name(),
                progress.status(),
                progress.isActive() ? null : progress.error(),
                progress.isActive() ? waitingFor : null);
    }
}
