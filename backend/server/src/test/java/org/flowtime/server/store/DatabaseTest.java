package org.flowtime.server.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.flowtime.server.web.UnconfirmedWriteException;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** What is left of a transaction when the file cannot be written. */
class DatabaseTest {
    static {
        // As in production. H2's own assertions would break the loop that is tested for.
        DatabaseTest.class.getClassLoader().setPackageAssertionStatus("org.h2", false);
    }

    private final HikariDataSource pool = new HikariDataSource();
    private Database database;
    private MVStore store;

    @TempDir
    Path folder;

    @BeforeEach
    void open() {
        pool.setJdbcUrl("jdbc:h2:file:" + folder.resolve("test") + ";WRITE_DELAY=0;LOCK_TIMEOUT=10000");
        H2File h2 = new H2File(pool);
        database = new Database(JdbcClient.create(pool), new TransactionTemplate(new JdbcTransactionManager(pool)), h2);
        database.write(() -> database.sql("CREATE TABLE run (id INT)").update());
        store = h2.store();
    }

    @AfterEach
    void close() {
        pool.close();
    }

    private void insert(int id) {
        database.sql("INSERT INTO run VALUES (?)").param(id).update();
    }

    private void runOutOfRoom() {
        store.panic(DataUtils.newMVStoreException(DataUtils.ERROR_WRITING_FAILED, "No room"));
    }

    private void assertOnlyLaterWorkIsStored() {
        database.write(() -> insert(2));
        assertThat(database.sql("SELECT id FROM run").query(Integer.class).list())
                .containsExactly(2);
    }

    @Test
    void aFailedRollbackCommitsNothing() {
        assertThatThrownBy(() -> database.write(() -> {
                    insert(1);
                    runOutOfRoom();
                }))
                .hasStackTraceContaining("ROLLBACK");

        assertOnlyLaterWorkIsStored();
    }

    @Test
    @Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aRollbackAfterAnotherSessionsFailureLeavesNoThreadSpinning() throws SQLException {
        try (Connection other = pool.getConnection()) {
            assertThatThrownBy(() -> database.write(() -> {
                        database.sql("SELECT COUNT(*) FROM run")
                                .query(Long.class)
                                .single();
                        assertThatThrownBy(this::runOutOfRoom).hasMessageContaining("No room");
                        assertThatThrownBy(other::commit).hasMessageContaining("No room");
                        store.closeImmediately();
                        insert(1);
                    }))
                    .hasStackTraceContaining("ROLLBACK");
        }

        assertOnlyLaterWorkIsStored();
    }

    @Test
    void aSyncThatFailsAfterTheCommitIsReportedAsUnconfirmed() {
        H2File failingDisk = new H2File(pool) {
            @Override
            void forceToDisk() {
                throw new DataAccessResourceFailureException("No sync");
            }
        };
        database = new Database(
                JdbcClient.create(pool), new TransactionTemplate(new JdbcTransactionManager(pool)), failingDisk);

        assertThatThrownBy(() -> database.writeSmall(() -> insert(1))).isInstanceOf(UnconfirmedWriteException.class);
        assertThat(database.sql("SELECT id FROM run").query(Integer.class).list())
                .containsExactly(1);
    }

    @Test
    void theLoserOfADeadlockIsRunAgain() {
        database.write(() -> List.of(1, 2).forEach(this::insert));
        Phaser bothHoldARow = new Phaser(2);
        AtomicInteger attempts = new AtomicInteger();
        IntConsumer add = row -> database.sql("UPDATE run SET id = id + 10 WHERE MOD(id, 10) = ?")
                .param(row)
                .update();

        Stream.of(1, 2)
                .map(first -> CompletableFuture.runAsync(
                        () -> database.write(() -> {
                            add.accept(first);
                            if (attempts.incrementAndGet() <= 2) {
                                bothHoldARow.arriveAndAwaitAdvance();
                            }
                            add.accept(3 - first);
                        }),
                        work -> new Thread(work).start()))
                .toList()
                .forEach(CompletableFuture::join);

        assertThat(attempts).hasValueGreaterThan(2);
        assertThat(database.sql("SELECT id FROM run").query(Integer.class).list())
                .containsExactlyInAnyOrder(21, 22);
    }

    @Test
    void theBallastIsFreedWhenAWriteFails() {
        assertThat(folder.resolve("test.reserve")).isNotEmptyFile();

        assertThatThrownBy(() -> database.write(this::runOutOfRoom)).isNotNull();

        assertThat(folder.resolve("test.reserve")).isEmptyFile();
    }

    @Test
    void noWriteBeginsOnceTheServiceIsStopping() {
        database.close();

        assertThatThrownBy(() -> database.write(() -> insert(1))).hasMessageContaining("stopping");
    }
}
