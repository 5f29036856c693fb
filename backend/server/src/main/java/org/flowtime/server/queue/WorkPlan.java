package org.flowtime.server.queue;

import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The stored description of queued work, from which each of its numbered runs follows. */
public interface WorkPlan {
    String id();

    Instant createdAt();

    @Nullable
    String name();

    int runCount();

    /** Its units, in the order in which they should be done, each with its work in jobs run. */
    Map<QueueUnit, Long> units();
}
