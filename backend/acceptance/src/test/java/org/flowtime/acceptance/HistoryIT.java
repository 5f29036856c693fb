package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Renaming, finding, hiding and deleting what is stored, through the API. */
class HistoryIT {
    private final Api api = api();
    private final String word = "w" + UUID.randomUUID();

    Api api() {
        return Api.shared();
    }

    private JsonNode change(String resource, String changes) {
        return api.patch(resource, changes).expect(200);
    }

    private List<String> found(String list) {
        return Api.column(api.read(list).get("items"), "id");
    }

    private String instance(String name) {
        return Api.id(api.create("/instances", "{'name': '" + name + "', " + Api.THREE_JOBS + "}"));
    }

    private String run(String instance, String policy) {
        return Api.id(api.create("/simulations", "{'instanceId': '" + instance + "', 'policy': '" + policy + "'}"));
    }

    /** The long form is {@code -Drounds=1000}. */
    @Test
    void deletionsOfAnInstanceAndOfItsResultsMayRace() {
        for (int round = 0; round < Integer.getInteger("rounds", 20); round++) {
            String instance = instance("raced");
            String sweep = "{'instanceId': '" + instance + "', 'policies': ['ps']}";
            List<String> runs =
                    Stream.generate(() -> run(instance, "ps")).limit(4).toList();
            List<String> sweeps = Stream.generate(() -> Api.id(api.create("/sweeps", sweep)))
                    .limit(3)
                    .toList();

            List<CompletableFuture<Api.Reply>> deletions = Stream.of(
                            "/instances/" + instance + "?withResults=true",
                            "/simulations?ids=" + String.join(",", runs),
                            "/sweeps?ids=" + String.join(",", sweeps))
                    .map(path ->
                            CompletableFuture.supplyAsync(() -> api.delete(path), work -> new Thread(work).start()))
                    .toList();

            deletions.get(0).join().expect(204);
            assertThat(deletions.stream().map(CompletableFuture::join))
                    .allSatisfy(
                            reply -> assertThat(reply.status()).as(reply.text()).isIn(204, 404));
            assertThat(found("/simulations?ids=" + String.join(",", runs))).isEmpty();
            assertThat(found("/sweeps?ids=" + String.join(",", sweeps))).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        /instances    | {'workload': {'jobCount': 5, 'load': '1/3'}}
        /simulations  | {'workload': {'jobCount': 5}, 'alpha': '1/3'}
        /sweeps       | {'workload': {'jobCount': 5}, 'alphas': ['1/3'], 'replications': 2}
        /searches     | {'policy': 'ps', 'jobCounts': [3], 'effort': 100}
        /lower-bounds | {'construction': 'batch', 'alpha': 0.5, 'k': 3, 'fillers': 10}
        """)
    void everyKindIsRenamedFoundHiddenAndDeleted(String kind, String request) {
        String id = Api.id(api.post(kind, request).expect(kind.matches("/sweeps|/searches") ? 202 : 201));
        String resource = kind + "/" + id;
        ObjectNode before = (ObjectNode) api.read(resource + (kind.matches("/sweeps|/searches") ? "?wait=60" : ""));

        change(resource, "{'name': 'Größe \\u0000 100% " + word + "'}");
        assertThat(api.read(resource)).isEqualTo(before.deepCopy().put("name", "Größe \0 100% " + word));
        assertThat(found(kind + "?search=" + word + "+GR%C3%96")).containsExactly(id);
        assertThat(found(kind + "?search=" + word + "+1_0")).isEmpty();

        change(resource, "{'step': true}");
        assertThat(found(kind + "?step=false&search=" + word)).isEmpty();
        assertThat(found(kind + "?step=true&ids=" + id + ",none")).containsExactly(id);
        assertThat(found(kind + "?limit=1")).containsExactly(id);
        assertThat(change(resource, "{'step': false, 'name': ''}").has("name")).isFalse();
        assertThat(found(kind + "?step=false&ids=" + id)).containsExactly(id);

        api.delete(kind + "?ids=" + id + "," + id).expect(204);
        api.patch(resource, "{'name': 'gone'}").expect(404);
    }

    @Test
    void aResultIsFoundByItsFileAndItsPolicy() {
        String log = instance(word + ".swf");
        List<String> runs = Stream.of("ps", "fcfs", "ps", "ps")
                .map(policy -> run(log, policy))
                .toList();

        assertThat(found("/simulations?search=fcfs+" + word)).containsExactly(runs.get(1));
        JsonNode second = api.read("/simulations?offset=1&limit=1&search=" + word);
        assertThat(Api.column(second.get("items"), "id")).containsExactly(runs.get(2));
        assertThat(second.get("total").asInt()).isEqualTo(4);
    }

    @Test
    void severalAreDeletedTogetherOrNotAtAll() {
        String unused = instance(word);
        String used = instance(word);
        String run = run(used, "ps");
        String both = "/instances?ids=" + unused + "," + used;

        api.delete("/instances?ids=" + unused + ",none").expect(404);
        api.delete("/instances").refusal(400, "ids");
        assertThat(api.delete(both).expect(409).get("detail").asString())
                .contains(": 1 simulation.", "withResults=true");
        assertThat(api.read("/instances/" + unused + "/jobs").get("total").asInt())
                .isEqualTo(3);

        api.delete(both + "&withResults=true").expect(204);
        assertThat(found(both)).isEmpty();
        api.get("/simulations/" + run).expect(404);
    }

    @Test
    void anInstanceTakesAllItsResultsAlongAndNoOthers() {
        String other = run(instance(word), "ps");
        List<Long> before = api.counts();
        String instance = api.create("/lower-bounds", "{'construction': 'batch', 'alpha': 0.5, 'k': 3, 'fillers': 10}")
                .get("instanceId")
                .asString();
        run(instance, "fcfs");
        api.create("/sweeps", "{'instanceId': '" + instance + "', 'replications': 400}");

        assertThat(api.delete("/instances/" + instance)
                        .expect(409)
                        .get("detail")
                        .asString())
                .contains("1 lower bound, 2 simulations, 1 sweep");
        api.delete("/instances/" + instance + "?withResults=true").expect(204);

        assertThat(api.counts()).isEqualTo(before);
        api.read("/simulations/" + other + "/jobs");
    }

    @Test
    void theRunsOfASearchAreStepsAndItsFindingsOutliveThem() {
        String search = "/searches/"
                + Api.id(api.post("/searches", "{'policy': 'ps', 'jobCounts': [5], 'effort': 200000}")
                        .expect(202));
        JsonNode finding = api.read(search + "?wait=60").at("/findings/0");
        String run = finding.get("simulationId").asString();
        String instance = api.read("/simulations/" + run).get("instanceId").asString();

        assertThat(found("/simulations?step=true&ids=" + run)).containsExactly(run);
        assertThat(found("/instances?step=true&ids=" + instance)).containsExactly(instance);
        api.delete("/instances/" + instance + "?withResults=true").expect(204);
        assertThat(api.read(search).at("/findings/0/jobs")).isEqualTo(finding.get("jobs"));
    }

    @Test
    void aBadChangeIsRefusedWhole() {
        String id = instance(word);

        api.patch("/instances/" + id, "{'step': true, 'name': '" + "n".repeat(501) + "'}")
                .refusal(400, "name");
        api.patch("/instances/" + id, "{'jobs': []}").refusal(400, "jobs");

        assertThat(found("/instances?step=false&search=" + word)).containsExactly(id);
    }

    @Test
    void aSweepThatSomeoneFollowsOutlivesAnothersLeaving() {
        String request = "{'workload': {'jobCount': 1000000}, 'replications': 200}";
        String followed = "/sweeps/" + Api.id(api.create("/sweeps", request));
        String left = "/sweeps/" + Api.id(api.create("/sweeps", request));

        assertThat(api.post(left + "/cancel?unlessFollowed=true", "{}")
                        .expect(200)
                        .get("status")
                        .asString())
                .isEqualTo("cancelled");
        api.read(followed + "?wait=0.01");
        assertThat(api.post(followed + "/cancel?unlessFollowed=true", "{}")
                        .expect(200)
                        .get("status")
                        .asString())
                .matches("queued|running");

        api.delete(followed).expect(204);
    }
}
