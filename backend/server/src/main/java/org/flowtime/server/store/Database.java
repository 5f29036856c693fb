package org.flowtime.server.store;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.flowtime.server.web.ProblemException;
import org.flowtime.server.web.UnconfirmedWriteException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.ConcurrencyFailureException;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Writes that are on disk before they return. */
@Component
public class Database {
    private static final Logger LOG = LoggerFactory.getLogger(Database.class);

    /** The SQL states of a serialisation failure, which H2 also gives for a deadlock, and of PostgreSQL's deadlock. */
    private static final Set<String> ABORTED = Set.of("40001", "40P01");

    private static final int MOST_ATTEMPTS = 5;
    private static final long NANOS_OF_BACKOFF = TimeUnit.MILLISECONDS.toNanos(20);

    private final JdbcClient jdbc;
    private final TransactionTemplate transactions;
    private final H2File h2;
    private final GroupCommit groups;
    private final ScheduledExecutorService maintenance = UninterruptedThreads.timers("store-maintenance-", 1);

    private final Map<String, Consumer<String>> beforeDeletion = new ConcurrentHashMap<>();
    private final List<Runnable> afterDeletion = new CopyOnWriteArrayList<>();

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
    @SuppressWarnings(
            "FutureReturnValueIgnored") // The maintenance handles its own failures, and ends with its executor.
    void startMaintenance() {
        maintenance.scheduleWithFixedDelay(() -> whileOpen(h2::maintain), 1, 1, TimeUnit.SECONDS);
        maintenance.scheduleWithFixedDelay(() -> whileOpen(this::finishDeletions), 5, 60, TimeUnit.SECONDS);
    }

    /** Waits for the writes under way, and lets no other begin, before the connections are closed. */
    @PreDestroy
    void close() {
        maintenance.shutdown();
        open.writeLock().lock();
        try {
            closed = true;
            h2.prepareToClose();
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
     * Stores all of the work or none of it. The work is run again if the database aborts it to end a deadlock.
     *
     * @throws DiskFullException if there is no room for new data
     * @throws UnconfirmedWriteException if it fails so late that the work may be stored all the same
     */
    public void write(Runnable work) {
        transact(() -> requireRoom(0), work);
    }

    /** Like {@link #write}, for work that removes data or stops work that adds some. It may use the disk's last bytes. */
    public void writeFromReserve(Runnable work) {
        transact(h2::prepareForDeletion, work);
    }

    /** Throws a {@link DiskFullException} unless this much fits. A {@link #write} that adds much calls it as it goes. */
    public void requireRoom(long bytes) {
        h2.requireRoom(bytes);
    }

    private void transact(Runnable preparation, Runnable work) {
        whileOpen(() -> {
            h2.reopenIfBroken();
            preparation.run();
            for (int attempt = 1; !commit(work); attempt++) {
                if (attempt == MOST_ATTEMPTS) {
                    throw new ConcurrencyFailureException("The database aborted a transaction again and again");
                }
                LOG.warn("The database aborted a transaction that conflicted with another. It is run again.");
                // A random pause keeps the same two from meeting again.
                LockSupport.parkNanos(ThreadLocalRandom.current().nextLong(attempt * NANOS_OF_BACKOFF));
            }
        });
    }

    /** Returns false if the database rolled the transaction back in favour of another. */
    private boolean commit(Runnable work) {
        AtomicBoolean committing = new AtomicBoolean();
        try {
            transactions.executeWithoutResult(status -> {
                h2.guardRollback();
                work.run();
                committing.set(true);
            });
            h2.forceToDisk();
            return true;
        } catch (RuntimeException failure) {
            if (isAbort(failure)) {
                return false;
            }
            throw committing.get() ? new UnconfirmedWriteException(failure) : failure;
        } finally {
            h2.dropIfBroken();
        }
    }

    private static boolean isAbort(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .anyMatch(cause ->
                        cause instanceof SQLException sql && ABORTED.contains(String.valueOf(sql.getSQLState())));
    }

    /** Like {@link #write}, for work that is brief, and that may be run on another thread. */
    public void writeSmall(Runnable work) {
        groups.write(Scratch.ofThisRequest(work));
    }

    /** PostgreSQL locks the row that a new one refers to. H2 only looks, and so misses a deletion that is under way. */
    boolean foreignKeysLock() {
        return !h2.isH2();
    }

    /** The step gets the id of each document of this table that is about to go, by any path, in the same transaction. */
    public void beforeDeleting(String table, Consumer<String> step) {
        beforeDeletion.put(table, step);
    }

    /** The step clears away what deletions leave behind. It runs after each, and now and then in case one was cut short. */
    public void afterDeleting(Runnable step) {
        afterDeletion.add(step);
    }

    void finishDeletions() {
        try {
            afterDeletion.forEach(Runnable::run);
        } catch (RuntimeException failure) {
            LOG.debug("What a deletion left behind stays until the next try", failure);
        }
    }

    void prepareDeletion(Results.Row row) {
        beforeDeletion.getOrDefault(row.table(), id -> {}).accept(row.id());
    }

    /** A table of documents; {@code noun} is what one is called in messages. */
    public <T> Documents<T> documents(String table, String noun, DocumentFormat<T> format) {
        return new Documents<>(this, table, noun, format);
    }
}
