package org.flowtime.server.store;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;
import org.flowtime.server.web.ProblemException;
import org.flowtime.server.web.UnconfirmedWriteException;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Writes that are on disk before they return. */
@Component
public class Database {
    private final JdbcClient jdbc;
    private final TransactionTemplate transactions;
    private final H2File h2;
    private final GroupCommit groups;
    private final ScheduledExecutorService upkeep = UninterruptedThreads.timers("store-upkeep-", 1);

    private final Map<String, Consumer<String>> beforeDeletion = new ConcurrentHashMap<>();

    /** Each write shares it, and closing takes it whole. */
    private final ReadWriteLock open = new ReentrantReadWriteLock();

    private volatile boolean closed;

    Database(JdbcClient jdbc, TransactionTemplate transactions, H2File h2) {
        this.jdbc = jdbc;
        this.transactions = transactions;
        this.h2 = h2;
        this.groups = new GroupCommit(this::write);
    }

    public JdbcClient.StatementSpec sql(String statement) {
        return jdbc.sql(statement);
    }

    @PostConstruct
    @SuppressWarnings("FutureReturnValueIgnored") // The upkeep handles its own failures, and ends with its executor.
    void startUpkeep() {
        upkeep.scheduleWithFixedDelay(() -> whileOpen(h2::maintain), 1, 1, TimeUnit.SECONDS);
    }

    /** Waits for the writes under way, and lets no other begin, before the connections are closed. */
    @PreDestroy
    void close() {
        upkeep.shutdown();
        open.writeLock().lock();
        try {
            closed = true;
        } finally {
            open.writeLock().unlock();
        }
    }

    /** Whether the service is stopping, so that work which has not ended must leave the database alone. */
    public boolean isClosed() {
        return closed;
    }

    private void whileOpen(Runnable work) {
        open.readLock().lock();
        try {
            if (closed) {
                throw new ProblemException(
                        HttpStatus.SERVICE_UNAVAILABLE, "The service is stopping, so this was not stored.");
            }
            work.run();
        } finally {
            open.readLock().unlock();
        }
    }

    /**
     * Stores all of the work or none of it.
     *
     * @throws UnconfirmedWriteException if it fails so late that the work may be stored all the same
     */
    public void write(Runnable work) {
        whileOpen(() -> {
            h2.reopenIfBroken();
            AtomicBoolean committing = new AtomicBoolean();
            try {
                transactions.executeWithoutResult(status -> {
                    h2.guardRollback();
                    work.run();
                    committing.set(true);
                });
                h2.forceToDisk();
            } catch (RuntimeException failure) {
                throw committing.get() ? new UnconfirmedWriteException(failure) : failure;
            } finally {
                h2.dropIfBroken();
            }
        });
    }

    /** Like {@link #write}, for work that is brief, and that may be run on another thread or a second time. */
    public void writeSmall(Runnable work) {
        groups.write(work);
    }

    /** PostgreSQL locks the row that a new one refers to. H2 only looks, and so misses a deletion that is under way. */
    boolean foreignKeysLock() {
        return !h2.isH2();
    }

    /** The step gets the id of each document of this table that is about to go, by any path, in the same transaction. */
    public void beforeDeleting(String table, Consumer<String> step) {
        beforeDeletion.put(table, step);
    }

    void prepareDeletion(Results.Row row) {
        beforeDeletion.getOrDefault(row.table(), id -> {}).accept(row.id());
    }

    /** A table of documents; {@code noun} is what one is called in messages. */
    public <T> Documents<T> documents(String table, String noun, DocumentFormat<T> format) {
        return new Documents<>(this, table, noun, format);
    }
}
