package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Several machines, weights and the further measures, through HTTP and the store. */
class MachinesIT {
    private static final String FIVE_JOBS =
            "'jobs': [{'release': 0, 'size': 2, 'weight': 3}, {'release': 0, 'size': 1}, {'release': 0, 'size': 1}, {'release': 2, 'size': 1}, {'release': 2, 'size': 1}]";

    private final Api api = Api.shared();

    private JsonNode detail(JsonNode run, String route) {
        return api.read("/simulations/" + Api.id(run) + "/" + route);
    }

    @Test
    void aRunOnTwoMachinesCanBeatSrptAndSaysSo() {
        JsonNode run = api.create("/simulations", "{" + FIVE_JOBS + ", 'policy': 'fcfs', 'machines': 2}");

        assertThat(Stream.of("machines", "ratioExact", "lowerBoundExact", "makespanExact", "weightedFlowTimeExact")
                        .map(field -> run.get(field).asString()))
                .containsExactly("2", "7/8", "13/2", "3", "11");
        assertThat(run.has("guarantee")).isFalse();
        assertThat(run.get("notes").toString()).contains("No policy is optimal");
        assertThat(Api.column(detail(run, "jobs").get("items"), "waitingTimeExact"))
                .containsExactly("0", "0", "1", "0", "0");
        assertThat(detail(run, "schedule").at("/items/0/ratesExact")).isEqualTo(Api.json("['1', '1']"));
        assertThat(detail(run, "profile").get("bySize")).hasSize(5);
        assertThat(api.get("/simulations/" + Api.id(run) + "/schedule.csv?of=optimum")
                        .text())
                .contains("[1 1]");
    }

    @Test
    void aLoadIsPerMachine() {
        String jobs = "'jobs': [{'release': 0, 'size': 4}, {'release': 1, 'size': 4}]";
        JsonNode rescaled = api.create("/simulations", "{" + jobs + ", 'policy': 'ps', 'machines': 4, 'load': 0.5}");
        JsonNode drawn = api.create(
                "/simulations", "{'workload': {'jobCount': 20000, 'load': 0.5}, 'policy': 'ps', 'machines': 4}");

        assertThat(Api.column(detail(rescaled, "jobs").get("items"), "releaseExact"))
                .containsExactly("0", "4");
        assertThat(drawn.at("/workload/load").asDouble()).isEqualTo(0.5);
        assertThat(api.read("/instances/" + drawn.get("instanceId").asString())
                        .get("load")
                        .asDouble())
                .isCloseTo(2, withinPercentage(5));
        assertThat(drawn.get("notes").toString()).doesNotContain("above 1");
        assertThat(detail(drawn, "jobs?offset=19999").at("/items/0/release").asDouble())
                .isCloseTo(10_000, withinPercentage(5));
    }

    @Test
    void aSweepPointIsTheSimulationOfItsSeed() {
        String options = "'machines': 3, 'warmUp': 100, 'quantum': 0.5";
        JsonNode sweep = api.sweep(
                "{'workload': {'jobCount': 3000}, 'loads': [0.8], 'policies': ['rr', 'srpt'], 'replications': 1, "
                        + options + "}");
        JsonNode run = api.create(
                "/simulations", "{'workload': {'jobCount': 3000, 'load': 0.8}, 'policy': 'rr', " + options + "}");
        JsonNode point = sweep.at("/points/0");

        assertThat(point.get("load").asDouble()).isEqualTo(0.8);
        Map.of(
                        "ratio",
                        "/ratio",
                        "makespanRatio",
                        "/makespanRatio",
                        "meanFlowTime",
                        "/flowTime/mean",
                        "meanWaitingTime",
                        "/waitingTime/mean",
                        "meanStartDelay",
                        "/startDelay/mean")
                .forEach((curve, figure) ->
                        assertThat(point.get(curve)).as(curve).isEqualTo(run.at(figure)));
        assertThat(sweep.at("/points/1").propertyNames())
                .doesNotContain("guarantee", "theoryMeanFlowTime", "weightedRatio");
        assertThat(api.sweep("{" + FIVE_JOBS + ", 'policies': ['wsrpt'], 'machines': 2}")
                        .at("/points/0/weightedRatio")
                        .asDouble())
                .isEqualTo(1);
    }

    @Test
    void whatIsForOneMachineIsRefused() {
        JsonNode run = api.create("/simulations", "{" + FIVE_JOBS + ", 'alpha': 0.5, 'machines': 2}");

        assertThat(api.post("/simulations", "{" + FIVE_JOBS + ", 'policy': 'rmlf', 'machines': 2}")
                        .refusal(400, "machines"))
                .contains("one machine only");
        assertThat(api.post("/sweeps", "{" + FIVE_JOBS + ", 'policies': ['ps', 'rmlf'], 'machines': 2}")
                        .refusal(400, "machines"))
                .contains("one machine only");
        assertThat(api.post("/lower-bounds", "{'construction': 'ceiling', 'alpha': 0.6, 'machines': 2}")
                        .refusal(400, "machines"))
                .contains("one machine only");
        assertThat(api.get("/simulations/" + Api.id(run) + "/analysis").text()).contains("one machine only");
        assertThat(api.post("/simulations", "{" + FIVE_JOBS + ", 'policy': 'rr', 'quantum': 1e-12}")
                        .refusal(422, "quantum"))
                .contains("policy ps");
        assertThat(api.post("/sweeps", "{" + FIVE_JOBS + ", 'policies': ['ps'], 'warmUp': 5}")
                        .refusal(400, "warmUp"))
                .contains("below 5");
    }

    @Test
    void aRatioCanBeSetAgainstAnotherPolicy() {
        JsonNode run = api.create("/simulations", "{" + Api.THREE_JOBS + ", 'policy': 'srpt', 'against': 'fcfs'}");

        assertThat(Stream.of("against", "ratioExact", "lowerBoundExact")
                        .map(field -> run.get(field).asString()))
                .containsExactly("fcfs", "92/137", "92");
    }

    @Test
    void aFileGivesItsWeightsAndItsMachine() {
        JsonNode weighted = api.upload("?weight=cores", "release,size,cores,priority\n0,2,4,high\n1,1,2,1\n2,1,2,low\n")
                .expect(201);
        JsonNode log = api.upload("", "; MaxProcs: 128\n1 0 0 5 1 -1 -1 1 9 -1 1 1 1 1 1 1 -1 -1\n")
                .expect(201);

        assertThat(api.read("/instances/" + Api.id(weighted) + "/jobs")
                        .at("/items/1")
                        .propertyNames())
                .contains("weight")
                .doesNotContain("priority");
        assertThat(weighted.get("notes").toString()).contains("without a priority. Its column was ignored");
        assertThat(log.get("machines").asInt()).isEqualTo(128);
        assertThat(log.get("notes").toString()).contains("a system of 128 processors");
    }
}
