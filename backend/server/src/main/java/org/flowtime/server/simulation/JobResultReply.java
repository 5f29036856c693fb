package org.flowtime.server.simulation;

import static java.util.Objects.requireNonNull;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.function.IntFunction;
import org.flowtime.model.Column;
import org.flowtime.model.Figure;
import org.flowtime.model.Instance;
import org.flowtime.model.JobAttribute;
import org.flowtime.server.web.Replies;
import org.flowtime.simulation.Arithmetic;
import org.flowtime.simulation.JobResult;
import org.jspecify.annotations.Nullable;

@Schema(name = "JobResult", description = "What happened to one job. The release is after any rescaling.")
record JobResultReply(
        String id,
        double release,
        @Nullable String releaseExact,
        double size,
        @Nullable String sizeExact,

        @Schema(description = "The prediction that the policy used.") @Nullable
        Double prediction,

        @Schema(description = "When it signalled. Absent where the policy does not know signals.") @Nullable
        Double signal,

        @Nullable String signalExact,
        double completion,
        @Nullable String completionExact,
        double flowTime,
        @Nullable String flowTimeExact,
        @Schema(description = "Flow time over size.") double slowdown,

        @Schema(description = "When it was first served.") @Nullable
        Double start,

        @Nullable String startExact,

        @Schema(description = "Its flow time less its size over the speed.") @Nullable
        Double waitingTime,

        @Nullable String waitingTimeExact,

        @Schema(description = "Absent where the job has none.") @Nullable
        Double weight,

        @Nullable Double priority,

        @Schema(description = "In a wide run: the machines that it held at once.") @Nullable
        Integer width) {

    /** The jobs by position. */
    static IntFunction<JobResultReply> allOf(Simulations.Opened opened) {
        return allOf(opened, opened.run().jobResults());
    }

    static IntFunction<JobResultReply> allOf(Simulations.Opened opened, IntFunction<JobResult> results) {
        Instance jobs = opened.run().instance();
        Column predictions = jobs.predictions();
        boolean exact = opened.run().arithmetic() == Arithmetic.EXACT;
        return position -> {
            JobResult result = results.apply(position);
            Figure signal = result.signal();
            Figure start = requireNonNull(result.start());
            Figure waitingTime = requireNonNull(result.waitingTime());
            return new JobResultReply(
                    opened.ids().get(position),
                    jobs.releases().doubleAt(position),
                    exact ? jobs.releases().get(position).toString() : null,
                    jobs.sizes().doubleAt(position),
                    exact ? jobs.sizes().get(position).toString() : null,
                    predictions == null ? null : predictions.doubleAt(position),
                    signal == null ? null : signal.value(),
                    signal == null ? null : Replies.exact(signal),
                    result.completion().value(),
                    Replies.exact(result.completion()),
                    result.flowTime().value(),
                    Replies.exact(result.flowTime()),
                    result.slowdown(),
                    start.value(),
                    Replies.exact(start),
                    waitingTime.value(),
                    Replies.exact(waitingTime),
                    valueAt(jobs.attribute(JobAttribute.WEIGHT), position),
                    valueAt(jobs.attribute(JobAttribute.PRIORITY), position),
                    opened.run().options().isWide() ? jobs.width(position) : null);
        };
    }

    private static @Nullable Double valueAt(@Nullable Column values, int position) {
        return values == null || values.doubleAt(position) == 0 ? null : values.doubleAt(position);
    }
}
