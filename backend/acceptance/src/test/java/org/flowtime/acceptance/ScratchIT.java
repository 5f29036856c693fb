package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** The scratch mark, its purge, and the saved views that hold the purge off. */
class ScratchIT {
    private static final String RUN = "{" + Api.THREE_JOBS + ", 'policy': 'fcfs'}";
    private static final String SEARCH = "{'policy': 'ps', 'jobCounts': [2], 'effort': 1000}";

    private static Api marking(Api api) {
        return api.with("Flowtime-Scratch", "true");
    }

    private static long total(Api api, String list) {
        return api.read(list).get("total").asLong();
    }

    @Test
    void onlyScratchThatNothingUsesIsPurged(@TempDir Path folder) throws IOException {
        String view;
        List<Long> kept;
        try (Service service = Service.start(folder)) {
            Api api = service.api();
            Api scratch = marking(api);
            api.create("/simulations", RUN);
            api.patch("/simulations/" + Api.id(scratch.create("/simulations", RUN)), "{'name': 'Named'}")
                    .expect(200);
            api.create(
                    "/simulations",
                    "{'policy': 'ps', 'instanceId': '"
                            + Api.id(scratch.create("/instances", "{" + Api.THREE_JOBS + "}")) + "'}");
            JsonNode search = scratch.post("/searches", SEARCH).expect(202);
            view = Api.id(api.create("/views", "{'fragment': '#/lower-bounds', 'uses': ['" + Api.id(search) + "']}"));
            api.ended("/searches", search);
            kept = api.counts();

            scratch.post("/sweeps", "{" + Api.THREE_JOBS + "}").expect(202);
            scratch.create("/lower-bounds", "{'construction': 'phases', 'alpha': 0.5, 'k': 2, 'fillers': 10}");
            scratch.create("/simulations", RUN);
            assertThat(api.counts()).isNotEqualTo(kept);
        }
        try (Service service = Service.start(folder, Map.of("FLOWTIME_SCRATCH_LIFETIME", "1s"))) {
            Api api = service.api();
            Await.until("the unused scratch is purged", () -> api.counts().equals(kept));

            assertThat(total(api, "/searches")).isEqualTo(1);
            assertThat(total(api, "/simulations")).isEqualTo(4);
            api.delete("/views/" + view).expect(204);
            Await.until(
                    "the search and its run are purged",
                    () -> total(api, "/searches") == 0 && total(api, "/instances") == 3);
            assertThat(total(api, "/simulations?scratch=false")).isEqualTo(3);
        }
    }

    @Test
    void aRequestWithoutTheMarkNeverGetsScratch() {
        Api api = Api.shared();
        String request = "{'jobs': [{'release': 0, 'size': 7919}], 'policy': 'ps'}";
        String scratch = Api.id(marking(api).create("/simulations?reuse=true", request));

        assertThat(Api.id(marking(api).post("/simulations?reuse=true", request).expect(200)))
                .isEqualTo(scratch);
        assertThat(Api.id(api.create("/simulations?reuse=true", request))).isNotEqualTo(scratch);
    }

    @Test
    void requestsThatShareACommitKeepTheirOwnMarks() {
        Api api = Api.shared();
        List<String> ids = IntStream.range(0, 60)
                .parallel()
                .mapToObj(index -> Api.id((index % 2 == 0 ? marking(api) : api).create("/simulations", RUN)))
                .toList();

        assertThat(Api.column(
                        api.read("/simulations?limit=100&scratch=true&ids=" + String.join(",", ids))
                                .get("items"),
                        "id"))
                .containsExactlyInAnyOrderElementsOf(IntStream.range(0, 30)
                        .mapToObj(half -> ids.get(2 * half))
                        .toList());
    }

    @Test
    void aBadViewOrMarkStoresNothing() {
        Api api = Api.shared();
        long views = total(api, "/views");
        List<Long> stored = api.counts();

        api.post("/views", "{'fragment': 'javascript:alert(1)'}").expect(400);
        api.post("/views", "{'fragment': '#/compare', 'uses': ['gone']}").expect(404);
        api.with("Flowtime-Scratch", "yes").post("/simulations", RUN).expect(400);

        assertThat(total(api, "/views")).isEqualTo(views);
        assertThat(api.counts()).isEqualTo(stored);
    }
}
