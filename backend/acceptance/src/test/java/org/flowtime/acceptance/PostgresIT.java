package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

@Execution(ExecutionMode.CONCURRENT)
class PostgresIT {
    private static final int COPIES = Integer.getInteger("copies", 1);

    @TempDir
    Path folder;

    private static Map<String, String> settings(int port) {
        return Map.of("SPRING_DATASOURCE_URL", "jdbc:postgresql://127.0.0.1:" + port + "/postgres?user=postgres");
    }

    @Test
    void aSweepFinishesAfterItsConnectionsGoSilent() throws IOException {
        try (EmbeddedPostgres postgres = EmbeddedPostgres.start();
                Relay relay = new Relay(postgres.getPort());
                Service service = Service.start(folder, settings(relay.port()))) {
            Api api = service.api();
            String sweep =
                    "/sweeps/" + Api.id(api.create("/sweeps", "{'workload': {'jobCount': 50000}, 'replications': 20}"));
            Await.until(
                    "a unit is done", () -> api.read(sweep).at("/progress/done").asInt() > 0);

            relay.goSilent();

            double millis = Stopwatch.millis(() ->
                    Await.until("the sweep is done", () -> api.get(sweep).text().contains("\"status\":\"done\"")));
            System.out.printf("a sweep was done %.0f s after its connections went silent%n", millis / 1000);
            assertThat(api.read(sweep).get("progress")).isEqualTo(Api.json("{'done': 420, 'total': 420}"));
        }
    }

    /** With {@code -Dcopies=20} it starts as many as must fit PostgreSQL's default of 100. */
    @Test
    void anIdleCopyHoldsFewConnections() throws Exception {
        List<Service> copies = new ArrayList<>();
        try (EmbeddedPostgres postgres = EmbeddedPostgres.builder()
                        .setServerConfig("max_connections", "100")
                        .start();
                Connection watcher = postgres.getPostgresDatabase().getConnection();
                Statement statement = watcher.createStatement()) {
            while (copies.size() < COPIES) {
                copies.add(Service.start(folder, settings(postgres.getPort())));
                copies.get(copies.size() - 1).api().read("/actuator/health/readiness");
            }
            Await.pause(3000);

            try (ResultSet count = statement.executeQuery(
                    "SELECT COUNT(*) FROM pg_stat_activity WHERE backend_type = 'client backend' AND pid <> pg_backend_pid()")) {
                count.next();
                System.out.printf("%d idle copies hold %d connections%n", COPIES, count.getInt(1));
                assertThat(count.getInt(1)).isBetween(COPIES, 4 * COPIES);
            }
        } finally {
            copies.forEach(Service::close);
        }
    }
}
