package org.flowtime.server.instance;

import java.util.Objects;
import java.util.stream.Stream;
import org.flowtime.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** A request that takes its jobs from exactly one of three places. */
public interface JobSource {
    @Nullable
    ListedJobs jobs();

    @Nullable
    String instanceId();

    @Nullable
    WorkloadRequest workload();

    default void checkOneSource() {
        long given = Stream.of(jobs(), instanceId(), workload())
                .filter(Objects::nonNull)
                .count();
        if (given != 1) {
            throw new InvalidInputException(
                    "jobs",
                    "Give exactly one of jobs, instanceId and workload; this request has "
                            + (given == 0 ? "none" : "more than one") + ".");
        }
    }
}
