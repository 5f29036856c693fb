package org.flowtime.server.instance;

import io.swagger.v3.oas.annotations.media.Schema;
import org.flowtime.model.Job;
import org.flowtime.server.web.Replies;
import org.jspecify.annotations.Nullable;

@Schema(name = "Job", description = "One stored job.")
record JobReply(
        String id,
        double release,
        String releaseExact,
        double size,
        String sizeExact,
        @Nullable Double prediction,
        @Nullable String predictionExact,
        @Nullable Double signalAt,
        @Nullable String signalAtExact) {
    static JobReply of(Job job) {
        return new JobReply(
                job.id(),
                job.release().doubleValue(),
                job.release().toString(),
                job.size().doubleValue(),
                job.size().toString(),
                Replies.value(job.prediction()),
                Replies.exact(job.prediction()),
                Replies.value(job.signalAt()),
                Replies.exact(job.signalAt()));
    }
}
