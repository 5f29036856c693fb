package org.flowtime.server.store;

import static java.util.Objects.requireNonNull;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.SQLException;
import org.h2.api.DatabaseEventListener;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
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
    private static final int TARGET_FILL_PERCENT = 50;
    private static final int BYTES_MOVED_AT_ONCE = 4 << 20;
    private static final int TURNS_OF_REST = 30;

    private final JdbcTemplate jdbc;
    private final HikariDataSource pool;
    private final boolean embedded;
    private volatile org.h2.engine.@Nullable Database opened;

    private long turnsToRest;

    H2File(JdbcTemplate jdbc, HikariDataSource pool) {
        this.jdbc = jdbc;
        this.pool = pool;
        this.embedded = pool.getJdbcUrl().startsWith("jdbc:h2:file:");
    }

    /** Whether the database is H2 at all, embedded or not. */
    boolean isH2() {
        return pool.getJdbcUrl().startsWith("jdbc:h2:");
    }

    /** A commit reaches the operating system, which is enough for a killed process. This is for a power cut. */
    void forceToDisk() {
        try {
            if (embedded) {
                store().sync();
            }
        } catch (MVStoreException failure) {
            throw new DataAccessResourceFailureException("The database file could not be forced to disk", failure);
        }
    }

    /**
     * Within a transaction. After a failed rollback, Spring's clean-up would commit the half-done work, so the store is
     * closed, to be recovered when it opens again. H2 also gives up its hold on the store's version twice then, which
     * makes the next statement spin for ever; one more hold keeps the count right.
     */
    void guardRollback() {
        if (embedded) {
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
        if (embedded) {
            store();
            dropIfBroken();
        }
    }

    synchronized void dropIfBroken() {
        var database = opened;
        if (database != null && database.getStore().getMvStore().isClosed()) {
            opened = null;
            // This forgets the database by its name, which by now may be that of one opened since.
            if (!database.isClosing()) {
                database.shutdownImmediately();
            }
            pool.getHikariPoolMXBean().softEvictConnections();
        }
    }

    /**
     * Moves the live pages out of nearly empty chunks, so that their room can be used again. H2 does this on the thread
     * that WRITE_DELAY=0 switches off. The queue's own writes reach the disk here.
     */
    void maintain() {
        try {
            reopenIfBroken();
            MVStore store = embedded && --turnsToRest < 0 ? store() : null;
            if (store != null && store.compact(TARGET_FILL_PERCENT, BYTES_MOVED_AT_ONCE)) {
                store.commit();
            }
            forceToDisk();
        } catch (RuntimeException failure) {
            // A failed write closes the file. Without a rest, nothing could be read from a full disk.
            turnsToRest = TURNS_OF_REST;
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
