package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import tools.jackson.databind.JsonNode;

/** A search gives the same findings whoever runs it, on however many threads, and however often they die. */
@Execution(ExecutionMode.CONCURRENT)
class SearchRecoveryIT {
    /** Too little effort for its restarts to agree, so the findings show which of them counted. */
    private static final String SEARCH =
            "{'alphas': [0.3, 0.7], 'maxDistortion': 1.2, 'jobCounts': [9, 11, 13, 15], 'effort': 40000, 'seed': 7}";

    @TempDir
    Path folder;

    @Test
    void aKilledSearchEndsWithTheSameFindings() throws IOException {
        JsonNode search;
        try (Service service = Service.start(folder, Map.of("FLOWTIME_WORKERS", "1"))) {
            Searches searches = new Searches(service.api());
            search = searches.start(SEARCH);
            searches.awaitARestart(search);
            assertThat(searches.now(search).get("status").asString()).isEqualTo("running");
        }
        try (Service service = Service.start(folder, Map.of("FLOWTIME_WORKERS", "5"))) {
            Searches searches = new Searches(service.api());
            List<JsonNode> undisturbed = searches.findings(searches.run(SEARCH));

            assertThat(searches.findings(searches.done(search))).hasSize(8).isEqualTo(undisturbed);
            assertThat(service.api().read("/simulations?limit=0").get("total").asInt())
                    .isEqualTo(2 * 8);
            assertThat(findingsOfOneThreadOnPostgres()).isEqualTo(undisturbed);
        }
    }

    private List<JsonNode> findingsOfOneThreadOnPostgres() throws IOException {
        try (EmbeddedPostgres postgres = EmbeddedPostgres.start();
                Service service = Service.start(
                        folder,
                        Map.of(
                                "SPRING_DATASOURCE_URL",
                                postgres.getJdbcUrl("postgres", "postgres"),
                                "FLOWTIME_WORKERS",
                                "1"))) {
            Api api = service.api();
            Searches searches = new Searches(api);
            JsonNode search = watchRecordsClimb(searches, searches.start(SEARCH));
            List<JsonNode> findings = searches.findings(search);

            api.delete("/simulations/" + search.at("/findings/0/simulationId").asString())
                    .expect(204);
            assertThat(searches.now(search).at("/findings/0").has("simulationId"))
                    .isFalse();
            api.delete("/searches/" + Api.id(search)).expect(204);
            assertThat(api.read("/simulations?limit=0").get("total").asInt()).isEqualTo(7);
            return findings;
        }
    }

    private static JsonNode watchRecordsClimb(Searches searches, JsonNode search) {
        Map<String, Double> records = new HashMap<>();
        Await.until("the search ends", () -> {
            JsonNode now = searches.now(search);
            for (JsonNode finding : now.get("findings")) {
                double ratio = finding.get("ratio").asDouble();
                Double before = records.put(finding.get("alphaExact") + " " + finding.get("jobCount"), ratio);
                assertThat(ratio).isGreaterThanOrEqualTo(before == null ? 1 : before);
            }
            return !now.get("status").asString().matches("queued|running");
        });
        return searches.done(search);
    }
}
