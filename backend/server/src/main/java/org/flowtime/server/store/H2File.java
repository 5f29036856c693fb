package org.flowtime.server.store;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.TimeUnit;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** The care that an embedded H2 file needs, and that a database server takes by itself. */
@Component
class H2File {
    private static final Logger LOG = LoggerFactory.getLogger(H2File.class);
    private static final int TARGET_FILL_PERCENT = 50;
    private static final int BYTES_MOVED_AT_ONCE = 4 << 20;

    private final JdbcTemplate jdbc;
    private final boolean embedded;

    H2File(JdbcTemplate jdbc, HikariDataSource pool) {
        this.jdbc = jdbc;
        this.embedded = pool.getJdbcUrl().startsWith("jdbc:h2:file:");
    }

    /** A commit reaches the operating system, which is enough for a killed process. This is for a power cut. */
    void forceToDisk() {
        if (embedded) {
            jdbc.execute("CHECKPOINT SYNC");
        }
    }

    /**
     * Moves the live pages out of nearly empty chunks, so that their room can be used again. H2 does this on the thread
     * that WRITE_DELAY=0 switches off.
     */
    @Scheduled(initialDelay = 2, fixedDelay = 2, timeUnit = TimeUnit.SECONDS)
    void reclaimSpace() {
        try {
            if (embedded) {
                jdbc.execute((ConnectionCallback<Boolean>) H2File::compact);
            }
        } catch (RuntimeException failure) {
            LOG.debug("The database file could not be compacted", failure);
        }
    }

    private static boolean compact(Connection connection) throws SQLException {
        MVStore store = ((SessionLocal) connection.unwrap(JdbcConnection.class).getSession())
                .getDatabase()
                .getStore()
                .getMvStore();
        boolean moved = store.compact(TARGET_FILL_PERCENT, BYTES_MOVED_AT_ONCE);
        if (moved) {
            store.commit();
        }
        return moved;
    }
}
