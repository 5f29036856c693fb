package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The service has one worker and one thread for requests, so nothing else is done unless a run of hours is stopped. */
class CancellationIT {
    static final Map<String, String> ONE_WORKER_AND_NO_LIMIT =
            Map.of("FLOWTIME_WORKERS", "1", "FLOWTIME_LIMITS_EXACT_WORK", "1000000000000000");
    private static final String ENDLESS =
            "'workload': {'jobCount': 5000, 'arrivals': 'batch'}, 'quantum': 1e-90, 'arithmetic': 'exact'";

    private static Service service;
    private final Api api = service.api();

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        service = Service.start(
                folder, ONE_WORKER_AND_NO_LIMIT, "-Dserver.tomcat.threads.max=1", "-Dflowtime.limits.exact-jobs=5001");
    }

    @AfterAll
    static void stop() {
        startEndlessSweep(service.api());
        service.stop();
        assertThat(service.log()).doesNotContain("ERROR", "WARN", "Exception");
    }

    /** Returns its address once it runs. */
    static String startEndlessSweep(Api api) {
        String sweep = "/sweeps/" + Api.id(api.create("/sweeps", "{" + ENDLESS + ", 'policies': ['mlf']}"));
        Await.until(
                "the sweep runs", () -> api.read(sweep).get("status").asString().equals("running"));
        return sweep;
    }

    @Test
    void aCancelOrADeletionFreesTheWorker() {
        api.post(startEndlessSweep(api) + "/cancel", "").expect(200);
        api.delete(startEndlessSweep(api)).expect(204);

        assertThat(api.sweep("{" + Api.THREE_JOBS + "}").get("points")).isNotEmpty();
    }

    @Test
    void aClientThatLeavesFreesItsThreadAndStoresNothing() throws IOException {
        long stored = api.read("/simulations?limit=0").get("total").asLong();

        SlowClient leaving = SlowClient.posting(api, "/simulations", "{" + ENDLESS + ", 'policy': 'mlf'}");
        Await.pause(300);
        leaving.close();

        assertThat(api.read("/simulations?limit=0").get("total").asLong()).isEqualTo(stored);
    }

    @Test
    void aSweepOfListedJobsKeepsToTheRaisedLimitOnExactJobs() {
        String jobs = "{'release': 0, 'size': 1}" + ", {'release': 0, 'size': 1}".repeat(5000);
        String sweep = "{'policies': ['fcfs'], 'arithmetic': 'exact', 'jobs': [" + jobs;

        assertThat(api.sweep(sweep + "]}").at("/points/0/meanFlowTime").asDouble())
                .isEqualTo(2501);
        assertThat(api.post("/sweeps", sweep + ", {'release': 0, 'size': 1}]}").refusal(422, "arithmetic"))
                .contains("5,001");
    }
}
