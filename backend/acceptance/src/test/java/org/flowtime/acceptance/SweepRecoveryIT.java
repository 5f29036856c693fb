package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import tools.jackson.databind.JsonNode;

/** A sweep gives the same bits whoever runs it, and however often they die. */
@Execution(ExecutionMode.CONCURRENT)
class SweepRecoveryIT {
    private static final String SWEEP =
            "{'workload': {'jobCount': 20000}, 'policies': ['alpha-clairvoyant', 'rmlf'], 'alphas': [0.2, 0.5, 0.8], 'replications': 150}";

    /** The points that one undisturbed process gives, on all its cores. */
    private JsonNode expectedPoints;

    @TempDir
    Path folder;

    @Test
    void aKilledSweepEndsWithTheSamePoints() throws IOException {
        assertARestartFinishesIt();
        assertTwoProcessesShareAPostgresQueueAndTheSurvivorFinishes();
    }

    private void assertARestartFinishesIt() throws IOException {
        JsonNode sweep;
        try (Service service = Service.start(folder, Map.of("FLOWTIME_WORKERS", "1"))) {
            Api api = service.api();
            sweep = api.create("/sweeps", SWEEP);
            Await.until(
                    "a unit is done",
                    () -> api.read("/sweeps/" + Api.id(sweep))
                                    .at("/progress/done")
                                    .asInt()
                            > 0);
            assertThat(api.read("/sweeps/" + Api.id(sweep)).get("status").asString())
                    .isEqualTo("running");
        }
        try (Service service = Service.start(folder, Map.of("FLOWTIME_LIMITS_EXACT_WORK", "500000"))) {
            expectedPoints = service.api().sweep(SWEEP).get("points");
            assertWhole(service.api().ended(sweep));
            assertAFailedUnitKeepsItsPoints(service.api());
        }
    }

    private static void assertAFailedUnitKeepsItsPoints(Api api) {
        JsonNode sweep = api.ended(
                api.create(
                        "/sweeps",
                        "{'workload': {'jobCount': 200, 'load': 3}, 'policies': ['fcfs', 'ps'], 'arithmetic': 'exact', 'replications': 1}"));

        assertThat(sweep.get("status").asString()).isEqualTo("failed");
        assertThat(sweep.get("error").asString()).contains("more work than exact arithmetic may spend");
        assertThat(Api.column(sweep.get("points"), "policy")).containsExactly("fcfs");
    }

    private void assertTwoProcessesShareAPostgresQueueAndTheSurvivorFinishes() throws IOException {
        try (EmbeddedPostgres postgres = EmbeddedPostgres.start()) {
            String url = postgres.getJdbcUrl("postgres", "postgres");
            Map<String, String> settings = Map.of("SPRING_DATASOURCE_URL", url, "FLOWTIME_WORKERS", "1");
            try (Service first = Service.start(folder, settings);
                    Service second = Service.start(folder, settings)) {
                Api doomed = first.api();
                Api survivor = second.api();
                String file = ImportIT.rows(40_000);
                JsonNode instance = doomed.upload("?name=%00", file).expect(201);
                JsonNode bound =
                        doomed.create("/lower-bounds", "{'construction': 'batch', 'alpha': 0.5, 'fillers': 10}");
                JsonNode sweep = doomed.create("/sweeps", SWEEP);
                Await.until(
                        "both have finished a unit",
                        () -> count(url, "SELECT COUNT(DISTINCT worker) FROM sweep_unit") == 2);

                first.kill();

                assertThat(survivor.read("/sweeps/" + Api.id(sweep))
                                .get("status")
                                .asString())
                        .isEqualTo("running");
                assertWhole(survivor.ended(sweep));
                assertThat(survivor.get("/instances/" + Api.id(instance) + "/jobs.csv")
                                .text()
                                .lines()
                                .toList())
                        .isEqualTo(file.lines().toList());
                assertThat(survivor.read("/lower-bounds").at("/items/0")).isEqualTo(bound);
                survivor.delete("/instances/" + bound.get("instanceId").asString())
                        .expect(409);
                survivor.delete("/sweeps/" + Api.id(sweep)).expect(204);
                assertThat(count(url, "SELECT COUNT(*) FROM sweep_unit")).isZero();
            }
        }
    }

    private void assertWhole(JsonNode sweep) {
        assertThat(sweep.get("status").asString()).isEqualTo("done");
        assertThat(sweep.get("progress")).isEqualTo(Api.json("{'done': 600, 'total': 600}"));
        assertThat(sweep.get("points")).isEqualTo(expectedPoints);
    }

    private static int count(String url, String query) {
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery(query)) {
            row.next();
            return row.getInt(1);
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
