package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import tools.jackson.databind.JsonNode;

/** One store's bad day, told in one test because each start of the service takes seconds. */
@Execution(ExecutionMode.CONCURRENT)
class StoreIT {
    private static final String RUN = "{'jobs': [" + "{'release': 1, 'size': 1234567},".repeat(150)
            + "{'release': 0, 'size': 1}], 'policy': 'fcfs'}";

    private final Ledger ledger = new Ledger();

    @TempDir
    Path folder;

    @Test
    void aStoreOutlivesASecondProcessAndAFullDiskAndIsRestoredFromABackup(@TempDir Path elsewhere) throws Exception {
        List<JsonNode> acknowledged;
        try (Service service = Service.start(folder)) {
            acknowledged = fillTheDiskAndRecover(service);
        }
        JsonNode runs;
        try (Service service = Service.start(folder)) {
            Api api = service.api();
            assertThat(api.read("/simulations?limit=10000").get("items")).containsExactlyElementsOf(acknowledged);
            assertASecondProcessIsRefused();
            Random random = new Random(2);
            IntStream.range(0, 80).forEach(step -> ledger.addSomething(api, random));
            runs = api.read("/simulations?limit=10000");
            service.stop();
        }
        Path restored = Files.createDirectory(elsewhere.resolve("restored data"));
        Files.copy(folder.resolve("data/flowtime.mv.db"), restored.resolve("flowtime.mv.db"));

        try (Service service = Service.start(elsewhere, Map.of("FLOWTIME_DATA", restored.toString()))) {
            assertThat(service.api().read("/simulations?limit=10000")).isEqualTo(runs);
            ledger.checkAll(service.api());
        }
    }

    private void assertASecondProcessIsRefused() throws IOException {
        try (Service second = Service.start(folder)) {
            assertThat(second.exitCode()).isNotZero();
            assertThat(second.log())
                    .contains("in use by another Flowtime process")
                    .doesNotContain("\tat ");
        }
    }

    /** A limit on the size of the process's files stands for the full disk. Returns the runs, newest first. */
    private List<JsonNode> fillTheDiskAndRecover(Service service) throws Exception {
        String prlimit = Project.program("prlimit");
        Api api = service.api();
        List<JsonNode> acknowledged = new ArrayList<>();
        long room = Files.size(folder.resolve("data/flowtime.mv.db")) + 600_000;
        Project.run(folder, prlimit, "--pid", "" + service.pid(), "--fsize=" + room + ":");
        int refused = 0;
        while (refused < 3 && acknowledged.size() < 5_000) {
            Api.Reply reply = api.post("/simulations", RUN);
            if (reply.status() == 201) {
                acknowledged.add(reply.expect(201));
            } else {
                assertThat(reply.status()).as(reply.text()).isIn(503, 507);
                assertThat(reply.text()).contains("disk");
                refused++;
            }
        }
        assertThat(refused).isEqualTo(3);
        Await.until(
                "what is stored can be read",
                () -> api.get("/simulations?limit=1").status() == 200);

        Project.run(folder, prlimit, "--pid", "" + service.pid(), "--fsize=unlimited:");
        Await.until(
                "the service is ready again",
                () -> api.get("/actuator/health/readiness").status() == 200);

        acknowledged.add(api.create("/simulations", RUN));
        api.sweep("{" + Api.THREE_JOBS + "}");
        Collections.reverse(acknowledged);
        assertThat(api.read("/simulations?limit=10000").get("items")).containsExactlyElementsOf(acknowledged);
        return acknowledged;
    }
}
