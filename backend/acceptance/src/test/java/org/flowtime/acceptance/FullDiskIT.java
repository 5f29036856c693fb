package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import tools.jackson.databind.JsonNode;

/** A limit on the size of the process's files stands for a small disk, since mounting one takes privileges. */
@Execution(ExecutionMode.CONCURRENT)
class FullDiskIT {
    private static final int DISK_BYTES = 8 << 20;
    private static final int JOBS = 20_000;
    private static final String RUN = "{'jobs': [" + "{'release': 1, 'size': 1234567},".repeat(150)
            + "{'release': 0, 'size': 1}], 'policy': 'fcfs'}";

    /** Long random ids make it about 0.7 MB in the store, and quick to read. */
    private static final String FILE = new Random(1)
            .longs(JOBS)
            .mapToObj(id -> "job" + id + "-of-the-log,0,1\n")
            .collect(Collectors.joining("", "id,release,size\n", ""));

    @Test
    void onAFullDiskReadsAndDeletionsWorkAndThenSoDoWrites(@TempDir Path folder) throws Exception {
        String prlimit = Project.program("prlimit");
        List<JsonNode> runs;
        try (Service service = Service.start(folder)) {
            Api api = service.api();
            Project.run(folder, prlimit, "--pid", "" + service.pid(), "--fsize=" + DISK_BYTES + ":");
            List<JsonNode> files = storeUntilRefused(() -> api.upload("", FILE));
            runs = storeUntilRefused(() -> api.post("/simulations", RUN));
            assertThat(files).hasSizeGreaterThan(1);

            api.read("/actuator/health/readiness");
            assertThat(api.read("/simulations?limit=10000").get("items")).containsExactlyElementsOf(runs);
            for (JsonNode file : files) {
                assertThat(api.read("/instances/" + Api.id(file) + "/jobs?limit=1")
                                .get("total")
                                .asInt())
                        .isEqualTo(JOBS);
                api.delete("/instances/" + Api.id(file)).expect(204);
            }

            runs.add(0, api.create("/simulations", RUN));
            api.upload("", FILE).expect(201);
            api.sweep("{" + Api.THREE_JOBS + "}");
            assertThat(service.log()).doesNotContain("ERROR");
            assertThat(Files.size(folder.resolve("data/flowtime.mv.db"))).isLessThan(DISK_BYTES);
        }
        try (Service afterAKill = Service.start(folder)) {
            assertThat(afterAKill.api().read("/simulations?limit=10000").get("items"))
                    .containsExactlyElementsOf(runs);
        }
    }

    /** Returns what was acknowledged, newest first. */
    private static List<JsonNode> storeUntilRefused(Supplier<Api.Reply> request) {
        List<JsonNode> acknowledged = new ArrayList<>();
        Api.Reply reply = request.get();
        for (; reply.status() == 201 && acknowledged.size() < 5_000; reply = request.get()) {
            acknowledged.add(0, reply.expect(201));
        }
        assertThat(reply.expect(507).get("detail").asString()).contains("disk is full");
        return acknowledged;
    }
}
