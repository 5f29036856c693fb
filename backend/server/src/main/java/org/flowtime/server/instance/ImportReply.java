package org.flowtime.server.instance;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.flowtime.model.Instance;
import org.flowtime.model.Job;
import org.flowtime.model.JobAttribute;
import org.flowtime.model.NumberText;
import org.flowtime.model.Rational;
import org.flowtime.model.Recorded;
import org.flowtime.model.Statistics;
import org.flowtime.model.Warning;
import org.flowtime.trace.ColumnMeaning;
import org.flowtime.trace.Trace;
import org.flowtime.trace.TraceLayout;
import org.flowtime.trace.UnreadableTraceException;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "ImportResult",
        description =
                "The stored instance, and how its file was read. A preview has no id, and while it has a question, no counts.")
record ImportReply(
        @JsonUnwrapped @Nullable Summary summary,
        @Nullable String format,

        @Schema(description = "The column used for release, size and so on.")
        Map<String, String> columns,

        List<String> notes,
        List<Warning> warnings,
        @JsonUnwrapped @Nullable Preview preview) {

    private static final int JOBS_SHOWN = 5;
    private static final TraceLayout NO_LAYOUT = new TraceLayout("", List.of(), Map.of(), List.of());

    /** What is known once the file has been read to its end. */
    record Summary(
            @Nullable String id,
            @Nullable Instant createdAt,
            @Nullable String name,
            @Nullable Integer jobCount,
            @Nullable Double totalSize,
            @Nullable String totalSizeExact,
            @Nullable Double load,
            @Nullable String loadExact,
            @Nullable Statistics sizes,
            InstanceReply.@Nullable Skipped skipped,

            @Schema(description = InstanceReply.TIME_UNIT) @Nullable
            String timeUnit,

            @Schema(description = "For each column of times: its kind, the unit taken, and why.") @Nullable
            List<ColumnMeaning> meanings,

            @Schema(description = InstanceReply.MACHINES) @Nullable
            Integer machines,

            @Schema(description = InstanceReply.JOB_ATTRIBUTES) @Nullable
            List<String> jobAttributes,

            @Schema(description = InstanceReply.LARGEST_WIDTH) @Nullable
            Integer largestWidth,

            @Schema(description = InstanceReply.WIDE_LOAD) @Nullable
            Double wideLoad,

            @Schema(description = InstanceReply.RECORDED) @Nullable
            Recorded recorded) {
        static Summary of(InstanceReply jobs, boolean isStored) {
            return new Summary(
                    isStored ? jobs.id() : null,
                    isStored ? jobs.createdAt() : null,
                    jobs.name(),
                    jobs.jobCount(),
                    jobs.totalSize(),
                    jobs.totalSizeExact(),
                    jobs.load(),
                    jobs.loadExact(),
                    jobs.sizes(),
                    jobs.skipped(),
                    jobs.timeUnit(),
                    jobs.meanings(),
                    jobs.machines(),
                    jobs.jobAttributes(),
                    jobs.largestWidth(),
                    jobs.wideLoad(),
                    jobs.recorded());
        }
    }

    record Preview(
            @Schema(description = "In a preview: all the columns, by name or else by position.") @Nullable
            List<String> columnsFound,

            @Schema(description = "In a preview: the first rows, as they were split.") @Nullable
            List<List<String>> rows,

            @Schema(description = "In a preview: the first jobs, as they will be stored.") @Nullable
            List<ImportedJob> firstJobs,

            @Nullable ImportQuestion question) {}

    @Schema(description = "A job in a preview. Its numbers are exact decimals or fractions.")
    record ImportedJob(
            String id,
            String release,
            String size,
            @Nullable String prediction,
            @Nullable String weight,
            @Nullable String priority,
            @Nullable String width,
            @JsonProperty("wait") @Nullable String recordedWait) {
        static ImportedJob of(Instance jobs, int position) {
            Job job = jobs.job(position);
            return new ImportedJob(
                    job.id(),
                    NumberText.format(job.release()),
                    NumberText.format(job.size()),
                    text(job.prediction()),
                    text(jobs.attribute(JobAttribute.WEIGHT, position)),
                    text(jobs.attribute(JobAttribute.PRIORITY, position)),
                    text(jobs.attribute(JobAttribute.WIDTH, position)),
                    text(jobs.attribute(JobAttribute.WAIT, position)));
        }

        private static @Nullable String text(@Nullable Rational value) {
            return value == null ? null : NumberText.format(value);
        }
    }

    @Schema(description = "In a preview: an option that must be given before the file can be read without guessing.")
    record ImportQuestion(String option, String message, List<String> choices) {}

    static ImportReply of(InstanceReply summary, Trace trace, boolean preview) {
        TraceLayout layout = trace.layout();
        List<ImportedJob> firstJobs = IntStream.range(0, Math.min(JOBS_SHOWN, summary.jobCount()))
                .mapToObj(position -> ImportedJob.of(trace.instance(), position))
                .toList();
        return new ImportReply(
                Summary.of(summary, !preview),
                layout.format(),
                layout.chosen(),
                summary.notes(),
                summary.warnings(),
                preview ? new Preview(layout.columns(), layout.rows(), firstJobs, null) : null);
    }

    static ImportReply asking(UnreadableTraceException open) {
        TraceLayout layout = requireNonNullElse(open.layout(), NO_LAYOUT);
        ImportQuestion question = new ImportQuestion(open.field(), open.getMessage(), open.choices());
        return new ImportReply(
                null,
                open.layout() == null ? null : layout.format(),
                layout.chosen(),
                List.of(),
                List.of(),
                new Preview(layout.columns(), layout.rows(), null, question));
    }
}
