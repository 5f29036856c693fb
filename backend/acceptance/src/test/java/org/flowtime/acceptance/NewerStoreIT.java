package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import tools.jackson.databind.JsonNode;

/** The test plays a newer copy of the service, which shares the database and stores what this one does not know. */
@Execution(ExecutionMode.CONCURRENT)
class NewerStoreIT {
    /** A change to one sweep's rows, whose id stands for {@code ID}, and the way back. */
    private record Novelty(String update, String newer, String known) {
        void apply(Statement sql, JsonNode sweep, String value) throws SQLException {
            assertThat(sql.executeUpdate(update.replace("VALUE", value).replace("ID", Api.id(sweep))))
                    .isOne();
        }
    }

    private static final String DOCUMENT = "UPDATE sweep SET document = replace(document, VALUE) WHERE id = 'ID'";
    private static final List<Novelty> NOVELTIES = List.of(
            new Novelty(
                    "UPDATE sweep SET format_version = VALUE WHERE id = 'ID'",
                    "format_version + 1",
                    "format_version - 1"),
            new Novelty(DOCUMENT, "'\"id\":', '\"colour\":1,\"id\":'", "'\"colour\":1,', ''"),
            new Novelty(DOCUMENT, "'\"policy\":', '\"colour\":\"1\",\"policy\":'", "'\"colour\":\"1\",', ''"),
            new Novelty(DOCUMENT, "'fcfs', 'newest'", "'newest', 'fcfs'"),
            new Novelty(
                    "UPDATE instance_chunk SET content = set_byte(content, 0, get_byte(content, 0) VALUE) WHERE instance_id = (SELECT instance_id FROM sweep WHERE id = 'ID')",
                    "+ 2",
                    "- 2"));

    @Test
    void aWorkerLeavesAloneWhatItCannotReadAndTheNextStartIsRefused(@TempDir Path folder)
            throws IOException, SQLException {
        try (EmbeddedPostgres postgres = EmbeddedPostgres.start();
                Connection connection = postgres.getPostgresDatabase().getConnection();
                Statement sql = connection.createStatement()) {
            Map<String, String> settings = new HashMap<>(CancellationIT.ONE_WORKER_AND_NO_LIMIT);
            settings.put("SPRING_DATASOURCE_URL", postgres.getJdbcUrl("postgres", "postgres"));
            try (Service service = Service.start(folder, settings)) {
                assertUnreadableSweepsStayQueued(service, sql);
            }

            sql.executeUpdate(
                    "INSERT INTO flyway_schema_history VALUES (999, '999', 'later', 'SQL', 'V999__later.sql', 1, 'postgres', now(), 1, TRUE)");
            try (Service older = Service.start(folder, settings)) {
                assertThat(older.exitCode()).isNotZero();
                assertThat(older.log()).contains("newer Flowtime", "V999").doesNotContain("\tat ");
            }
        }
    }

    private static void assertUnreadableSweepsStayQueued(Service service, Statement sql) throws SQLException {
        Api api = service.api();
        String blocking = CancellationIT.startEndlessSweep(api);
        Map<Novelty, JsonNode> sweeps = new HashMap<>();
        for (Novelty novelty : NOVELTIES) {
            sweeps.put(novelty, api.create("/sweeps", "{" + Api.THREE_JOBS + ", 'policies': ['fcfs']}"));
            novelty.apply(sql, sweeps.get(novelty), novelty.newer);
        }
        api.delete(blocking).expect(204);

        for (Novelty novelty : NOVELTIES) {
            JsonNode sweep = sweeps.get(novelty);
            Await.until("the worker passes over " + novelty, () -> service.log().contains(Api.id(sweep) + " is left"));
            novelty.apply(sql, sweep, novelty.known);
        }
        assertThat(sweeps.values())
                .allMatch(sweep -> api.ended(sweep).get("status").asString().equals("done"));
    }
}
