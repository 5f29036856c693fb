package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class SimulationsIT {
    private static final String HALF = "{" + Api.THREE_JOBS + ", 'alpha': 0.5}";

    private final Api api = Api.shared();

    @Test
    void aRunIsStoredListedAndDeleted() {
        Api.Reply created = api.post("/simulations", HALF);
        JsonNode run = created.expect(201);
        String instance = "/instances/" + run.get("instanceId").asString();

        assertThat(api.read(created.header("Location"))).isEqualTo(run);
        assertThat(api.read("/simulations?limit=1").at("/items/0")).isEqualTo(run);
        api.delete(instance).expect(409);
        assertThat(api.read(instance + "/jobs").get("items")).hasSize(3);
        api.delete(created.header("Location")).expect(204);
        api.get(created.header("Location")).expect(404);
        api.delete(instance).expect(204);
    }

    @Test
    void aPreviewHasTheDetailsOfAStoredRunAndStoresNothing() {
        String run = "/simulations/" + Api.id(api.create("/simulations", HALF));
        List<Long> before = api.counts();

        JsonNode preview = api.post("/simulations/preview", HALF).expect(200);

        assertThat(preview.get("jobs")).isEqualTo(api.read(run + "/jobs"));
        assertThat(preview.get("optimalJobs")).isEqualTo(api.read(run + "/jobs?of=optimum"));
        assertThat(Api.column(preview.at("/optimalJobs/items"), "completion")).containsExactly("66", "20", "35");
        assertThat(preview.get("schedule")).isEqualTo(api.read(run + "/schedule"));
        assertThat(preview.get("optimalSchedule")).isEqualTo(api.read(run + "/schedule?of=optimum"));
        assertThat(preview.get("backlog")).isEqualTo(api.read(run + "/backlog"));
        assertThat(api.counts()).isEqualTo(before);
    }

    @Test
    void windowsCutTheDetails() {
        String run = "/simulations/" + Api.id(api.create("/simulations", HALF));

        assertThat(Api.column(api.read(run + "/schedule?from=59/2&to=32").get("items"), "startExact"))
                .containsExactly("59/2", "30", "31");
        assertThat(Api.column(api.read(run + "/jobs?from=40").get("items"), "id"))
                .containsExactly("1");
        assertThat(api.read(run + "/schedule?limit=2").get("truncated").asBoolean())
                .isTrue();
        assertThat(api.get(run + "/schedule.csv?of=optimum&to=20").text().lines())
                .containsExactly("start,end,jobs,reason,startExact,endExact", "0,20,2,least-remaining,0,20");
    }

    @Test
    void numbersAreReadExactly() {
        JsonNode run = api.create(
                "/simulations",
                "{'jobs': [{'release': 0.1, 'size': 0.2}, {'release': '3/10', 'size': '5e0'}], 'alpha': 0.9}");

        assertThat(run.get("totalFlowTimeExact").asString()).isEqualTo("26/5");
        assertThat(run.get("guarantee").asInt()).isEqualTo(10);
    }

    @Test
    void nullsAndEmptyListsMeanNotGiven() {
        JsonNode run = api.create(
                "/simulations",
                "{'jobs': [], 'instanceId': null, 'workload': {'jobCount': 20000, 'sizes': null}, 'policy': 'ps', 'alpha': null}");

        assertThat(run.get("jobCount").asInt()).isEqualTo(20_000);
        assertThat(run.get("notes")).isEmpty();
    }

    @Test
    void anUnusedOptionGetsANote() {
        JsonNode run =
                api.create("/simulations", "{" + Api.THREE_JOBS + ", 'policy': 'fcfs', 'alpha': 0.5, 'quantum': 2}");

        assertThat(run.get("notes").toString()).contains("fcfs does not use alpha", "fcfs does not use quantum");
    }

    @Test
    void aGuaranteeIsGivenOnlyWhereItIsProven() {
        assertThat(api.create("/simulations", "{" + Api.THREE_JOBS + ", 'alpha': 0.5, 'signalNoise': 0.3}")
                        .has("guarantee"))
                .isFalse();
        assertThat(api.create("/simulations", "{" + Api.THREE_JOBS + ", 'alpha': 1}")
                        .has("guarantee"))
                .isFalse();
        assertThat(api.create("/simulations", "{" + Api.THREE_JOBS + ", 'policy': 'srpt', 'speed': 2}")
                        .get("ratio")
                        .asDouble())
                .isLessThan(1);
    }

    @Test
    void aStoredRandomRunGivesTheSameJobsWhenOpenedAgain() {
        JsonNode run = api.create(
                "/simulations",
                "{'workload': {'jobCount': 3000, 'seed': 5}, 'policy': 'sprpt', 'predictions': {'model': 'lognormal', 'sigma': 1}, 'seed': 9}");

        JsonNode jobs =
                api.read("/simulations/" + Api.id(run) + "/jobs?limit=10000").get("items");

        assertThat(jobs.valueStream()
                        .mapToDouble(job -> job.get("flowTime").asDouble())
                        .sum())
                .isCloseTo(run.get("totalFlowTime").asDouble(), withinPercentage(1e-9));
    }

    @Test
    void reuseGivesTheEarlierRun() {
        String body = "{" + Api.THREE_JOBS + ", 'alpha': 0.5, 'name': 'reused'}";
        JsonNode first = api.post("/simulations?reuse=true", body).expect(201);

        assertThat(api.post("/simulations?reuse=true", body).expect(200)).isEqualTo(first);
        api.post("/simulations?reuse=true", body.replace("40", "41")).expect(201);
    }

    @Test
    void aLowerBoundKeepsAnInstanceThatRunsAfreshToItsRatio() {
        JsonNode bound =
                api.create("/lower-bounds", "{'construction': 'ceiling', 'alpha': 0.6, 'k': 2, 'fillers': 50}");
        String csv = api.get("/instances/" + bound.get("instanceId").asString() + "/jobs.csv")
                .text();

        JsonNode again = api.create(
                "/simulations", "{'instanceId': '" + Api.id(api.upload("", csv).expect(201)) + "', 'alpha': 0.6}");

        assertThat(again.get("ratioExact")).isEqualTo(bound.get("ratioExact"));
        api.delete("/simulations/" + bound.get("simulationId").asString()).expect(409);
    }

    @Test
    void aLongRunIsAnalysedThroughOneBusyPeriod() {
        JsonNode run = api.create("/simulations", "{'workload': {'jobCount': 100000, 'load': 0.5}, 'alpha': 0.5}");
        JsonNode job = api.read("/simulations/" + Api.id(run) + "/jobs?offset=50000&limit=1")
                .at("/items/0");

        JsonNode analysis = api.read("/simulations/" + Api.id(run) + "/analysis?time="
                + (job.get("release").asDouble() + job.get("size").asDouble() / 2));

        assertThat(Api.column(analysis.get("jobs"), "id")).contains("50001");
        assertThat(analysis.get("notes").toString()).contains("busy period");
        assertThat(Api.column(analysis.get("claims"), "holds")).containsOnly("true");
    }

    @Test
    void floatNoiseIsWarnedOfInASimulationAndInASweep() {
        String jobs =
                "'jobs': [{'release': 0, 'size': 0.30000000000000004}, {'release': 0.3, 'size': 10}], 'arithmetic': 'fast'";

        assertThat(api.create("/simulations", "{" + jobs + ", 'policy': 'lcfs'}")
                        .at("/notes/0")
                        .asString())
                .startsWith("Rounding may have");
        assertThat(api.sweep("{" + jobs + ", 'policies': ['lcfs']}")
                        .at("/notes/0")
                        .asString())
                .startsWith("Rounding may have");
    }

    @Test
    void zigzagStillRunsAndSaysThatItIsDeprecated() {
        JsonNode run = api.create(
                "/simulations", "{" + Api.THREE_JOBS + ", 'policy': 'zigzag', 'predictions': {'model': 'class'}}");

        assertThat(run.at("/notes/0").asString()).contains("deprecated", "balance");
        assertThat(api.read("/policies")
                        .get("items")
                        .valueStream()
                        .filter(policy -> policy.get("deprecated").asBoolean()))
                .extracting(policy -> policy.get("name").asString())
                .containsExactly("zigzag");
    }
}
