package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Nothing scarce is held while a client is waited for. This service refuses at once what it would have to wait for. */
class SlowClientsIT {
    private static final String LARGE = "{'workload': {'jobCount': 2000000}, 'policy': 'fcfs'}";

    private static Service service;
    private static Api api;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        // This heap holds one large run and no more.
        service = Service.start(
                folder, Map.of("FLOWTIME_ADMISSION_WAIT", "1s"), "-Xmx300m", "-XX:ActiveProcessorCount=2");
        api = service.api();
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @Test
    void pausedUploadsHoldNoCoreAndCanGoOn() throws IOException {
        try (SlowClient first = SlowClient.uploading(api, 30_000);
                SlowClient second = SlowClient.uploading(api, 30_000);
                SlowClient third = SlowClient.uploading(api, 30_000)) {
            Await.pause(1000);

            api.create("/simulations", LARGE);

            for (SlowClient client : List.of(first, second, third)) {
                client.finishUpload();
                assertThat(client.status()).isEqualTo(201);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"/simulations/, id", "/instances/, instanceId"})
    void anUnreadTableOfJobsHoldsNoMemory(String kind, String field) throws IOException {
        String id = api.create("/simulations", LARGE).get(field).asString();

        try (SlowClient client = SlowClient.downloading(api, kind + id + "/jobs.csv")) {
            assertThat(client.status()).isEqualTo(200);

            assertThat(api.create("/simulations", LARGE).get("jobCount").asInt())
                    .isEqualTo(2_000_000);
        }
    }

    @Test
    void aSweepBehindAnUnreadScheduleSaysWhatItWaitsFor() throws IOException {
        String run = Api.id(api.create("/simulations", LARGE));
        JsonNode sweep;

        try (SlowClient client = SlowClient.downloading(api, "/simulations/" + run + "/schedule.csv")) {
            assertThat(client.status()).isEqualTo(200);
            sweep = api.create(
                    "/sweeps", "{'workload': {'jobCount': 2000000}, 'policies': ['fcfs'], 'replications': 1}");
            Await.until(
                    "it names memory",
                    () -> api.read("/sweeps/" + Api.id(sweep))
                            .path("waitingFor")
                            .asString()
                            .startsWith("Memory"));
        }

        JsonNode ended = api.ended(sweep);
        assertThat(ended.get("status").asString()).isEqualTo("done");
        assertThat(ended.propertyNames()).doesNotContain("waitingFor", "error");
    }

    @Test
    void aHeadComputesNoTable() {
        // This schedule would run to terabytes.
        String run = Api.id(
                api.create("/simulations", "{'workload': {'jobCount': 1000000, 'arrivals': 'batch'}, 'policy': 'ps'}"));

        for (String table : List.of("/schedule.csv", "/jobs.csv")) {
            Api.Reply reply = api.send("HEAD", "/simulations/" + run + table, null, new byte[0]);
            assertThat(reply.status()).isEqualTo(200);
            assertThat(reply.header("Content-Type")).startsWith("text/csv");
            assertThat(reply.header("Content-Length")).isEmpty();
        }
        api.create("/simulations", LARGE);
        assertThat(api.send("HEAD", "/simulations/none/schedule.csv", null, new byte[0])
                        .status())
                .isEqualTo(404);
    }
}
