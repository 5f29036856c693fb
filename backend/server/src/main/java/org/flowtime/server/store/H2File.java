package org.flowtime.server.store;

import static java.util.Objects.requireNonNull;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.SQLException;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.h2.api.DatabaseEventListener;
import org.h2.command.CommandInterface;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.h2.store.fs.FileUtils;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** The care that an embedded H2 file needs, and that a database server takes by itself. */
@Component
class H2File {
    private static final Logger LOG = LoggerFactory.getLogger(H2File.class);
    private static final Pattern FILE_URL = Pattern.compile("jdbc:h2:file:([^;]+)");

    private final JdbcTemplate jdbc;
    private final HikariDataSource pool;

    /** Null unless the database is an H2 file of this process. */
    private final @Nullable H2Space space;

    private volatile org.h2.engine.@Nullable Database opened;

    /** Opens no connection, and so can be made before the migrations run. */
    H2File(HikariDataSource pool) {
        this.jdbc = new JdbcTemplate(pool);
        this.pool = pool;
        Matcher file = FILE_URL.matcher(pool.getJdbcUrl());
        this.space = file.lookingAt()
                ? new H2Space(new DiskReserve(FileUtils.toRealPath(FileUtils.unwrap(file.group(1)))))
                : null;
    }

    /** Whether the database is H2 at all, embedded or not. */
    boolean isH2() {
        return pool.getJdbcUrl().startsWith("jdbc:h2:");
    }

    /** A commit reaches the operating system, which is enough for a killed process. This is for a power cut. */
    void forceToDisk() {
        if (space != null) {
            onStore(MVStore::sync);
        }
    }

    /** H2 reports a failure of the file in an exception of its own, which would pass for a bug. */
    private void onStore(Consumer<MVStore> work) {
        try {
            work.accept(store());
        } catch (MVStoreException failure) {
            dropIfBroken();
            throw new DataAccessResourceFailureException("The database file could not be written", failure);
        }
    }

    /**
     * Within a transaction. After a failed rollback, Spring's clean-up would commit the half-done work, so the store is
     * closed, to be recovered when it opens again. H2 also gives up its hold on the store's version twice then, which
     * makes the next statement spin for ever; one more hold keeps the count right.
     */
    void guardRollback() {
        if (space != null) {
            var database = database();
            MVStore store = database.getStore().getMvStore();
            database.setEventListener(new DatabaseEventListener() {
                @Override
                public void exceptionThrown(SQLException failure, String statement) {
                    if ("ROLLBACK".equals(statement)) {
                        store.registerVersionUsage();
                        store.closeImmediately();
                    }
                }
            });
        }
    }

    /** After a failed write, as on a full disk, H2 closes the file but goes on handing out the dead database. */
    void reopenIfBroken() {
        dropIfBroken();
        if (space != null) {
            store();
            dropIfBroken();
        }
    }

    synchronized void dropIfBroken() {
        var database = opened;
        if (database != null && database.getStore().getMvStore().isClosed()) {
            opened = null;
            requireNonNull(space).releaseBallast();
            // This forgets the database by its name, which by now may be that of one opened since.
            if (!database.isClosing()) {
                database.shutdownImmediately();
            }
            pool.getHikariPoolMXBean().softEvictConnections();
        }
    }

    /** See {@link Database#requireRoom}. A database server looks after its own disk. */
    void requireRoom(long bytes) {
        if (space != null) {
            onStore(store -> space.require(store, bytes));
        }
    }

    void prepareForDeletion() {
        if (space != null) {
            onStore(space::prepareForDeletion);
        }
    }

    /** As it closes its file, H2 compacts it in steps of 16 MB, which would use up the reserve of a nearly full disk. */
    void prepareToClose() {
        var database = opened;
        if (database != null && space != null && space.isScarce()) {
            maintain();
            database.setCompactMode(CommandInterface.SHUTDOWN_IMMEDIATELY);
        }
    }

    /** The queue's own writes reach the disk here. */
    void maintain() {
        try {
            if (space != null) {
                reopenIfBroken();
                space.compact(store());
                forceToDisk();
            }
        } catch (RuntimeException failure) {
            dropIfBroken();
            LOG.debug("The database file could not be compacted", failure);
        }
    }

    MVStore store() {
        return database().getStore().getMvStore();
    }

    private org.h2.engine.Database database() {
        var database = requireNonNull(jdbc.execute((ConnectionCallback<org.h2.engine.Database>) connection ->
                ((SessionLocal) connection.unwrap(JdbcConnection.class).getSession()).getDatabase()));
        opened = database;
        return database;
    }
}
