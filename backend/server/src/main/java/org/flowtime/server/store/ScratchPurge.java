package org.flowtime.server.store;

import jakarta.annotation.PreDestroy;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.flowtime.server.Settings;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Deletes the {@link Scratch} that has outlived its time, unless a saved view, a search or a result uses it. */
@Component
class ScratchPurge {
    private static final Logger LOG = LoggerFactory.getLogger(ScratchPurge.class);

    private static final String EXPIRED = """
             used_at < ?
            AND NOT EXISTS (SELECT 1 FROM saved_view_use WHERE used_id = scratch.id)
            AND NOT EXISTS (SELECT 1 FROM search_record WHERE simulation_id = scratch.id)""";

    private static final int ROWS_AT_ONCE = 20;
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(10);

    private final Database database;
    private final Duration lifetime;
    private final ScheduledExecutorService timer = UninterruptedThreads.timers("scratch-purge-", 1);

    ScratchPurge(Database database, Settings settings) {
        this.database = database;
        this.lifetime = settings.scratchLifetime();
    }

    @EventListener(ApplicationReadyEvent.class)
    @SuppressWarnings("FutureReturnValueIgnored") // The purge handles its own failures, and ends with its executor.
    void start() {
        long pause = Math.min(lifetime.toMillis(), LONGEST_PAUSE.toMillis());
        timer.scheduleWithFixedDelay(this::purge, pause / 10, pause, TimeUnit.MILLISECONDS);
    }

    @PreDestroy
    void stop() {
        timer.shutdown();
    }

    private void purge() {
        long before = System.currentTimeMillis() - lifetime.toMillis();
        try {
            for (String table : Scratch.TABLES) {
                List<Results.Row> rows = database
                        .sql("SELECT id FROM scratch WHERE kind = ? AND" + EXPIRED)
                        .params(table, before)
                        .query((row, number) -> new Results.Row(table, row.getString(1)))
                        .list()
                        .stream()
                        .filter(this::isUnused)
                        .toList();
                for (int first = 0; first < rows.size(); first += ROWS_AT_ONCE) {
                    List<Results.Row> batch = rows.subList(first, Math.min(rows.size(), first + ROWS_AT_ONCE));
                    database.writeFromReserve(() -> remove(batch, before));
                    database.finishDeletions();
                }
            }
        } catch (RuntimeException failure) {
            if (!database.isClosed()) {
                LOG.warn("Old scratch stays until the next purge", failure);
            }
        }
    }

    private boolean isUnused(Results.Row row) {
        return Results.of(database, row).findAny().isEmpty();
    }

    /** Each is looked at again under its lock, as it may have been used or named meanwhile. */
    private void remove(List<Results.Row> rows, long before) {
        for (Results.Row row : Results.lockForDeletion(database, rows, false)) {
            if (isUnused(row)
                    && database.sql("DELETE FROM scratch WHERE id = ? AND" + EXPIRED)
                                    .params(row.id(), before)
                                    .update()
                            == 1) {
                Results.remove(database, row);
            }
        }
    }
}
