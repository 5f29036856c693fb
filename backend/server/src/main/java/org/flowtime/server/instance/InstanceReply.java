package org.flowtime.server.instance;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.flowtime.model.Instance;
import org.flowtime.model.JobAttribute;
import org.flowtime.model.Rational;
import org.flowtime.model.Recorded;
import org.flowtime.model.Statistics;
import org.flowtime.model.Warning;
import org.flowtime.model.WarningCode;
import org.flowtime.server.store.DocumentFormat;
import org.flowtime.server.web.Inputs;
import org.flowtime.server.web.Replies;
import org.flowtime.simulation.LoadWarnings;
import org.flowtime.trace.ColumnMeaning;
import org.flowtime.trace.SkippedRows;
import org.flowtime.trace.Trace;
import org.jspecify.annotations.Nullable;

@Schema(name = "Instance", description = "Stored jobs.")
public record InstanceReply(
        String id,
        Instant createdAt,
        @Nullable String name,
        int jobCount,
        double totalSize,
        @Nullable String totalSizeExact,

        @Schema(
                description =
                        "On one machine: total size over the time from the first release to the last. Absent where all releases are equal.")
        @Nullable
        Double load,

        @Nullable String loadExact,

        @Schema(description = "The mean and the nearest-rank percentiles.")
        Statistics sizes,

        Skipped skipped,

        @Schema(description = "For a file: its format.") @Nullable
        String format,

        @Schema(description = "For a file: the column used for release, size and so on.") @Nullable
        Map<String, String> columns,

        @Schema(description = TIME_UNIT) @Nullable String timeUnit,

        @Schema(description = "For a file: the kind of each column of times, the unit taken, and why.") @Nullable
        List<ColumnMeaning> meanings,

        @Schema(description = MACHINES) @Nullable Integer machines,

        @Schema(description = JOB_ATTRIBUTES) @Nullable List<String> jobAttributes,

        @Schema(description = LARGEST_WIDTH) @Nullable Integer largestWidth,

        @Schema(description = WIDE_LOAD) @Nullable Double wideLoad,

        @Schema(description = RECORDED) @Nullable Recorded recorded,

        @Nullable Recipe workload,
        List<String> notes,
        List<Warning> warnings) {
    static final DocumentFormat<InstanceReply> FORMAT = new DocumentFormat<>(
            InstanceReply.class,
            List.of(stored -> DocumentFormat.notesAsWarnings(stored.deepCopy()).set("notes", stored.get("notes"))));

    static final String TIME_UNIT =
            "The unit of the jobs' times: ns, us, ms, s, min, h or d. Absent where it is unknown.";

    static final String MACHINES = "For a file that says so: the processors of the system that it is from.";

    static final String JOB_ATTRIBUTES =
            "The optional fields that some job has, such as prediction, width and wait. Absent in an instance that release 0.3.0 or an earlier one stored.";

    static final String LARGEST_WIDTH = "The width of the widest job. Absent where no job is wider than 1.";

    static final String WIDE_LOAD =
            "Like load, but each job counts its width times its size. Divide it by the machines of a run with wide. Absent where load or largestWidth is.";

    static final String RECORDED =
            "What really occurred, over the jobs that have a recorded wait. Absent where none has.";

    private static final int LONGEST_EXACT_BITS = 4000;

    @Schema(description = "The rows of a file that were left out, by reason, each with its first lines.")
    public record Skipped(long count, List<SkippedRows> reasons) {}

    /** Describes jobs that are not stored yet, under a new id. */
    static InstanceReply of(
            Instance instance,
            @Nullable String name,
            @Nullable Recipe recipe,
            @Nullable Trace trace,
            List<String> notes) {
        Rational total = instance.sizes().sum();
        Rational load = instance.load().orElse(null);
        int widest = instance.largestWidth();
        Rational grain = instance.sizes().grain();
        boolean exact = grain != null && grain.bitLength() < LONGEST_EXACT_BITS;
        List<Warning> warnings =
                new ArrayList<>(notes.stream().map(WarningCode.INPUT::of).toList());
        if (recipe == null && load != null) {
            // A log that names its machines is judged on those.
            Integer machines = trace == null ? null : trace.machines();
            double onEach = machines == null
                    ? load.doubleValue()
                    : instance.wideLoad().orElse(load).doubleValue() / machines;
            warnings.addAll(LoadWarnings.ofListedJobs(instance.jobCount(), onEach, 1));
        }
        return new InstanceReply(
                Replies.newId(),
                Replies.now(),
                Inputs.name(name),
                instance.jobCount(),
                total.doubleValue(),
                exact ? total.toString() : null,
                Replies.value(load),
                exact ? Replies.exact(load) : null,
                Statistics.of(instance.jobCount(), instance.sizes()::doubleAt),
                trace == null ? new Skipped(0, List.of()) : new Skipped(trace.skippedCount(), trace.skipped()),
                trace == null ? null : trace.layout().format(),
                trace == null ? null : trace.layout().chosen(),
                trace == null ? null : trace.timeUnit(),
                trace == null ? null : trace.meanings(),
                trace == null ? null : trace.machines(),
                instance.attributes().stream().map(JobAttribute::key).toList(),
                widest > 1 ? widest : null,
                widest > 1 ? Replies.value(instance.wideLoad().orElse(null)) : null,
                Recorded.of(instance).orElse(null),
                recipe,
                Warning.messages(warnings),
                warnings);
    }
}
