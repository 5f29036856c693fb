package org.flowtime.server.instance;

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
import org.flowtime.model.Statistics;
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
        @Nullable String format,

        @Schema(description = "The column used for release, size and so on.")
        Map<String, String> columns,

        @Schema(description = InstanceReply.TIME_UNIT) @Nullable
        String timeUnit,

        @Schema(description = "For each column of times: its kind, the unit taken, and why.") @Nullable
        List<ColumnMeaning> meanings,

        @Schema(description = InstanceReply.MACHINES) @Nullable
        Integer machines,

        List<String> notes,

        @Schema(description = "In a preview: all the columns, by name or else by position.") @Nullable
        List<String> columnsFound,

        @Schema(description = "In a preview: the first rows, as they were split.") @Nullable
        List<List<String>> rows,

        @Schema(description = "In a preview: the first jobs, as they will be stored.") @Nullable
        List<ImportedJob> firstJobs,

        @Nullable ImportQuestion question) {

    private static final int JOBS_SHOWN = 5;

    @Schema(description = "A job in a preview. Its numbers are exact decimals or fractions.")
    record ImportedJob(
            String id,
            String release,
            String size,
            @Nullable String prediction,
            @Nullable String weight,
            @Nullable String priority) {
        static ImportedJob of(Instance jobs, int position) {
            Job job = jobs.job(position);
            return new ImportedJob(
                    job.id(),
                    NumberText.format(job.release()),
                    NumberText.format(job.size()),
                    text(job.prediction()),
                    text(jobs.attribute(JobAttribute.WEIGHT, position)),
                    text(jobs.attribute(JobAttribute.PRIORITY, position)));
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
                preview ? null : summary.id(),
                preview ? null : summary.createdAt(),
                summary.name(),
                summary.jobCount(),
                summary.totalSize(),
                summary.totalSizeExact(),
                summary.load(),
                summary.loadExact(),
                summary.sizes(),
                summary.skipped(),
                layout.format(),
                layout.chosen(),
                summary.timeUnit(),
                summary.meanings(),
                summary.machines(),
                summary.notes(),
                preview ? layout.columns() : null,
                preview ? layout.rows() : null,
                preview ? firstJobs : null,
                null);
    }

    static ImportReply asking(UnreadableTraceException open) {
        TraceLayout layout = open.layout();
        return new ImportReply(
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                layout == null ? null : layout.format(),
                layout == null ? Map.of() : layout.chosen(),
                null,
                null,
                null,
                List.of(),
                layout == null ? List.of() : layout.columns(),
                layout == null ? List.of() : layout.rows(),
                null,
                new ImportQuestion(open.field(), open.getMessage(), open.choices()));
    }
}
