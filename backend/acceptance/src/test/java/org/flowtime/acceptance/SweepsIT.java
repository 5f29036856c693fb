package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class SweepsIT {
    private final Api api = Api.shared();

    @Test
    void aSeededSweepAgreesWithTheTheory() {
        for (JsonNode one : Project.cases("queueing")) {
            JsonNode expected = one.get("meanFlowTimeByAlpha");
            JsonNode sweep = api.sweep(
                    "{'workload': {'jobCount': 200000, 'load': %s, 'sizes': %s}, 'alphas': %s, 'replications': 8}"
                            .formatted(one.get("load"), one.get("sizes"), expected.propertyNames()));

            assertThat(sweep.get("points")).hasSize(expected.size());
            for (JsonNode point : sweep.get("points")) {
                double theory = expected.get(point.get("alpha").toString()).asDouble();
                double halfWidth = point.get("meanFlowTimeHigh").asDouble()
                        - point.get("meanFlowTime").asDouble();
                assertThat(point.get("theoryMeanFlowTime").asDouble()).isCloseTo(theory, within(5e-5));
                // Of 30 intervals at 95 %, one or two would miss. Half as wide again is 99 %.
                assertThat(point.get("meanFlowTime").asDouble()).isCloseTo(theory, within(1.5 * halfWidth));
            }
        }
    }

    @Test
    void anyReplicationRunsAgainAsASimulation() {
        JsonNode sweep = api.sweep(
                "{'workload': {'jobCount': 2000}, 'policies': ['alpha-fallback', 'rmlf'], 'alphas': [0, 0.3], 'loads': [0.5, 0.8], 'replications': 3, 'signalNoise': 0.5, 'seed': 11}");

        assertThat(sweep.get("notes").toString()).contains("left out");
        assertThat(sweep.get("points")).hasSize(4);
        for (JsonNode point : sweep.get("points")) {
            for (int replication = 0; replication < 3; replication++) {
                JsonNode run = api.create(
                        "/simulations",
                        "{'workload': {'jobCount': 2000, 'load': %s, 'seed': %s}, 'policy': %s, 'alpha': 0.3, 'signalNoise': 0.5}"
                                .formatted(
                                        point.get("load"), sweep.get("seeds").get(replication), point.get("policy")));
                assertThat(run.get("totalFlowTime"))
                        .isEqualTo(point.get("totalFlowTimes").get(replication));
            }
        }
    }

    @Test
    void theoryIsAbsentWhereItDoesNotApply() {
        JsonNode overloaded = api.sweep("{'workload': {'jobCount': 100, 'load': 1}, 'alphas': [0.5]}");
        JsonNode equalSizes = api.sweep(
                "{'workload': {'jobCount': 100, 'load': 0.5, 'sizes': {'distribution': 'deterministic'}}, 'alphas': [0.5], 'policies': ['rr', 'fcfs']}");
        JsonNode heavy = api.sweep(
                "{'workload': {'jobCount': 100, 'load': 0.95, 'sizes': {'distribution': 'weibull', 'shape': 0.25}}, 'alphas': [0.5]}");

        assertThat(Api.column(overloaded.get("points"), "theoryMeanFlowTime")).containsExactly("");
        assertThat(Api.column(equalSizes.get("points"), "theoryMeanFlowTime")).containsExactly("", "1.5");
        assertThat(heavy.get("notes").toString()).contains("steady state");
    }

    @Test
    void smallWorkOvertakesALongSweepWhichCancelKeepsThePointsOf() {
        String sweep =
                "/sweeps/" + Api.id(api.create("/sweeps", "{'workload': {'jobCount': 500000}, 'replications': 400}"));
        Await.until("a point appears", () -> !api.read(sweep).get("points").isEmpty());

        api.sweep("{" + Api.THREE_JOBS + "}");
        api.create("/simulations", "{" + Api.THREE_JOBS + ", 'alpha': 0.5}");
        assertThat(api.read(sweep).get("status").asString()).isEqualTo("running");
        JsonNode cancelled = api.post(sweep + "/cancel", "").expect(200);
        api.sweep("{" + Api.THREE_JOBS + "}");

        assertThat(cancelled.get("status").asString()).isEqualTo("cancelled");
        assertThat(cancelled.get("points")).isNotEmpty();
        assertThat(api.read(sweep)).isEqualTo(cancelled);
        api.delete(sweep).expect(204);
        api.get(sweep).expect(404);
    }

    @Test
    void pointsComeAsCsvAndHoldTheirInstance() {
        JsonNode sweep =
                api.sweep("{" + Api.THREE_JOBS + ", 'alphas': [0.5], 'policies': ['alpha-clairvoyant', 'srpt']}");

        List<String> csv = api.get("/sweeps/" + Api.id(sweep) + "/points.csv")
                .text()
                .lines()
                .toList();

        assertThat(csv).hasSize(3);
        assertThat(csv.get(1)).startsWith("alpha-clairvoyant,0.5,").contains(",1.1304347826086956,");
        api.delete("/instances/" + sweep.get("instanceId").asString()).expect(409);
    }

    @Test
    void aRowOfTheCsvIsEnoughToAskForItsPointAgain() {
        JsonNode sweep = api.sweep(
                "{'workload': {'jobCount': 500, 'sizes': {'distribution': 'lognormal', 'sigma': 1}}, 'policies': ['rmlf'], 'quantum': '1/3', 'loads': [0.5, 0.7], 'seed': 7, 'replications': 3}");
        String row = api.get("/sweeps/" + Api.id(sweep) + "/points.csv")
                .text()
                .lines()
                .toList()
                .get(2);
        Matcher cells = Pattern.compile(",7,\"(\\{.*})\",,\"(\\{.*?})\",").matcher(row.replace("\"\"", "'"));
        assertThat(cells.find()).as(row).isTrue();

        JsonNode again = api.sweep("{'policies': ['rmlf'], 'replications': 3, 'workload': " + cells.group(1) + ", "
                + cells.group(2).substring(1));

        // Only the first sweep varied the load.
        List<String> varied = List.of("settings", "settingsExact");
        assertThat(again.withObject("/points/0").remove(varied))
                .isEqualTo(sweep.withObject("/points/1").remove(varied));
    }
}
