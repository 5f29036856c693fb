package org.flowtime.server.simulation;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.flowtime.model.Figure;
import org.flowtime.model.JobIds;
import org.flowtime.model.Piece;
import org.flowtime.server.web.Json;
import org.flowtime.server.web.Replies;
import org.jspecify.annotations.Nullable;

/** A schedule's table. Only that of a formula, of several machines or of the dispatcher has the last two columns. */
record ScheduleCsv(boolean ranked) {
    private static final Pattern PLAIN_ID = Pattern.compile("[^\\s\"]+");
    private static final List<String> COLUMNS =
            List.of("start", "end", "jobs", "reason", "startExact", "endExact", "rates", "rank");

    List<String> columns() {
        return COLUMNS.subList(0, COLUMNS.size() - (ranked ? 0 : 2));
    }

    @Nullable
    Object[] cells(Piece piece, JobIds ids) {
        String jobs = piece.jobs().stream()
                .map(ids::get)
                .map(job -> PLAIN_ID.matcher(job).matches() ? job : Json.PLAIN.writeValueAsString(job))
                .collect(Collectors.joining(" "));
        @Nullable
        Object[] cells = {
            piece.start().value(),
            piece.end().value(),
            jobs,
            piece.reason().name(),
            Replies.exact(piece.start()),
            Replies.exact(piece.end()),
            list(piece.rates()),
            list(piece.rank())
        };
        return Arrays.copyOf(cells, columns().size());
    }

    /** In brackets, so that a spreadsheet takes it for neither a date nor a formula. */
    private static @Nullable String list(List<Figure> figures) {
        return figures.isEmpty()
                ? null
                : figures.stream()
                        .map(figure -> requireNonNullElse(Replies.exact(figure), Double.toString(figure.value())))
                        .collect(Collectors.joining(" ", "[", "]"));
    }
}
