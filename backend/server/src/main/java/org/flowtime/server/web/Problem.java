package org.flowtime.server.web;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.flowtime.trace.TraceLayout;
import org.flowtime.trace.UnreadableTraceException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;

@Schema(description = "An error, as in RFC 9457. Nothing was stored, unless it says that it may have been.")
public record Problem(
        String title,
        int status,

        @Schema(description = "The cause, and what would be accepted.")
        String detail,

        @Schema(description = "The fields or options at fault.") @Nullable
        List<FieldError> errors,

        @Schema(description = "For a file: values that would settle the option at fault.") @Nullable
        List<String> choices,

        @Schema(description = "For a file: the columns found.") @Nullable
        List<String> columnsFound,

        @Schema(description = "For a file: its first rows, as they were split.") @Nullable
        List<List<String>> rows) {

    public record FieldError(
            @Schema(description = "A path such as jobs[3].size.")
            String field,

            String message) {}

    public static Problem of(HttpStatus status, String detail) {
        return new Problem(status.getReasonPhrase(), status.value(), detail, null, null, null, null);
    }

    public static Problem of(HttpStatus status, String field, String message) {
        return new Problem(
                status.getReasonPhrase(),
                status.value(),
                field + ": " + message,
                List.of(new FieldError(field, message)),
                null,
                null,
                null);
    }

    public static Problem tooLarge(long limitInBytes) {
        return of(
                HttpStatus.CONTENT_TOO_LARGE,
                "body",
                String.format(
                        Locale.ROOT,
                        "The body is larger than the limit of %,d bytes. A file can be gzipped.",
                        limitInBytes));
    }

    public static Problem diskFull() {
        return of(
                HttpStatus.INSUFFICIENT_STORAGE,
                "The server's disk is full, so this was not stored. Everything stored before is safe. Delete what you no longer need, or free some room on the disk, and try again.");
    }

    static Problem of(UnreadableTraceException unreadable) {
        Problem plain = of(HttpStatus.UNPROCESSABLE_CONTENT, unreadable.field(), unreadable.getMessage());
        TraceLayout layout = unreadable.layout();
        return new Problem(
                plain.title,
                plain.status,
                plain.detail,
                plain.errors,
                unreadable.choices().isEmpty() ? null : unreadable.choices(),
                layout == null ? null : layout.columns(),
                layout == null ? null : layout.rows());
    }

    /** For filters, which answer before any controller does. */
    public void send(HttpServletResponse response) throws IOException {
        response.setStatus(status);
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        response.getOutputStream().write(Json.PLAIN.writeValueAsBytes(this));
    }
}
