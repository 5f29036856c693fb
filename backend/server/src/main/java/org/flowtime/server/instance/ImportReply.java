package org.flowtime.server.instance;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.flowtime.model.Statistics;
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

        List<String> notes,

        @Schema(description = "In a preview: all the columns, by name or else by position.") @Nullable
        List<String> columnsFound,

        @Schema(description = "In a preview: the first rows, as they were split.") @Nullable
        List<List<String>> rows,

        @Nullable ImportQuestion question) {

    @Schema(description = "In a preview: an option that must be given before the file can be read without guessing.")
    record ImportQuestion(String option, String message, List<String> choices) {}

    static ImportReply of(InstanceReply summary, TraceLayout layout, boolean preview) {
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
                summary.notes(),
                preview ? layout.columns() : null,
                preview ? layout.rows() : null,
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
                List.of(),
                layout == null ? List.of() : layout.columns(),
                layout == null ? List.of() : layout.rows(),
                new ImportQuestion(open.field(), open.getMessage(), open.choices()));
    }
}
