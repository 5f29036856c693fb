package org.flowtime.server.simulation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The table of what happened to each job. Scripts count columns, so a released one keeps its place. */
final class JobsCsv {
    static final List<String> COLUMNS = List.of(
            "id",
            "release",
            "size",
            "signal",
            "completion",
            "flowTime",
            "slowdown",
            "prediction",
            "signalExact",
            "completionExact",
            "start",
            "waitingTime",
            "startExact",
            "weight",
            "priority",
            "width");

    private JobsCsv() {}

    static @Nullable Object[] cells(JobResultReply job) {
        return new @Nullable Object[] {
            job.id(),
            job.release(),
            job.size(),
            job.signal(),
            job.completion(),
            job.flowTime(),
            job.slowdown(),
            job.prediction(),
            job.signalExact(),
            job.completionExact(),
            job.start(),
            job.waitingTime(),
            job.startExact(),
            job.weight(),
            job.priority(),
            job.width()
        };
    }
}
