package org.flowtime.server.transfer;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.flowtime.server.capacity.Capacity;
import org.flowtime.server.web.ProblemException;
import org.flowtime.server.web.Replies;
import org.flowtime.trace.CsvTable;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** Sends tables as CSV, at whatever pace the client reads them. */
@Component
public class Downloads {
    /** About 4 GB on disk. */
    private static final int MOST_ROWS_SPOOLED = 60_000_000;

    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private final Capacity capacity;
    private final HttpServletRequest request;
    private final Semaphore roomForRows = new Semaphore(MOST_ROWS_SPOOLED);

    /** A table whose length is known. A cell is text, a double, a {@link Rational} or null. */
    public record Table(List<String> header, int rowCount, IntFunction<@Nullable Object[]> rows) {}

    Downloads(Capacity capacity, HttpServletRequest currentRequest) {
        this.capacity = capacity;
        this.request = currentRequest;
    }

    /**
     * Sends a table of one row for each job. A large one goes to disk first, so that its memory is free before the client
     * is waited for.
     */
    public void sendJobs(HttpServletResponse response, int jobCount, Supplier<Table> prepare) throws IOException {
        if (answeredHead(response, "jobs")) {
            return;
        }
        if (!Capacity.isLarge((long) jobCount * Capacity.BYTES_PER_JOB)) {
            send(prepare.get(), response);
            return;
        }
        int room = Math.min(jobCount, MOST_ROWS_SPOOLED);
        if (!roomForRows.tryAcquire(room)) {
            throw new ProblemException(
                    HttpStatus.TOO_MANY_REQUESTS, "Too many large downloads are under way. Try again in a moment.");
        }
        try (RowSpool spool = new RowSpool()) {
            spool.fill(prepare.get());
            send(spool.replay(), response);
        } finally {
            roomForRows.release(room);
        }
    }

    private void send(Table table, HttpServletResponse response) throws IOException {
        capacity.release();
        try (CsvTable csv = new CsvTable(Replies.csv(response, "jobs"), table.header())) {
            for (int row = 0; row < table.rowCount(); row++) {
                csv.row(table.rows().apply(row));
            }
        }
    }

    /**
     * Sends a table that is computed as it goes, because it may be far too long for any disk.
     *
     * @param prepare does all that could still fail with an error reply, and gives what writes the rows
     */
    public void stream(
            HttpServletResponse response, String name, List<String> header, Supplier<Consumer<CsvTable>> prepare)
            throws IOException {
        if (!answeredHead(response, name)) {
            Consumer<CsvTable> rows = prepare.get();
            try (CsvTable csv =
                    new CsvTable(new YieldingOutput(Replies.csv(response, name), capacity, PATIENCE), header)) {
                rows.accept(csv);
            }
        }
    }

    /** Nothing is sent of the body of a HEAD, so nothing would ever show that its client has left. */
    private boolean answeredHead(HttpServletResponse response, String name) throws IOException {
        boolean head = request.getMethod().equals("HEAD");
        if (head) {
            // Flushed, so that no length of 0 is announced.
            Replies.csv(response, name).flush();
        }
        return head;
    }
}
