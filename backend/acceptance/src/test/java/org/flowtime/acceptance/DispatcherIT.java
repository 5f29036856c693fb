package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** A run on the dispatcher goes wherever another run does. The engine's tests check its numbers. */
class DispatcherIT {
    /** The second job is blocked until time 5, and the third fills the gap. */
    private static final String JOBS =
            "'jobs': [{'id': 'a', 'release': 0, 'size': 4, 'width': 3}, {'id': 'b', 'release': 1, 'size': 2, 'width': 4}, {'id': 'c', 'release': 2, 'size': 1}]";

    private static final String RUN =
            JOBS + ", 'policy': 'backfill(size)', 'machines': 4, 'wide': true, 'switchCost': 1";

    private final Api api = Api.shared();

    @ParameterizedTest
    @ValueSource(strings = {"exact", "fast"})
    void aStoredRunGivesItsJobsScheduleAndExports(String arithmetic) {
        JsonNode run = api.create("/simulations", "{" + RUN + ", 'arithmetic': '" + arithmetic + "'}");
        String path = "/simulations/" + Api.id(run);

        assertThat(run.get("totalFlowTime").asDouble()).isEqualTo(14);
        assertThat(run.get("utilisation").asDouble()).isEqualTo(21.0 / 32);
        assertThat(run.get("preemptions").asDouble()).isZero();
        assertThat(run.get("wide").asBoolean()).isTrue();
        assertThat(run.propertyNames()).doesNotContain("optimalMakespan", "guarantee");
        assertThat(Api.column(api.read(path + "/jobs").get("items"), "width")).containsExactly("3", "4", "1");
        assertThat(describe(api.read(path + "/schedule?from=2&to=4")))
                .containsExactly(
                        "2 first-in-queue [a] [3]",
                        "2 switching [c] [1]",
                        "3 first-in-queue [a] [3]",
                        "3 backfilled [c] [1]");
        assertThat(describe(api.read(path + "/schedule?from=2&limit=1")))
                .as("a page ends between stretches")
                .hasSize(2);
        assertThat(describe(api.read(path + "/schedule?of=optimum&from=1&to=2")))
                .containsExactly("1 lowest-rank [b] [4]");
        assertThat(api.get(path + "/schedule.csv").text()).contains("switching", "backfilled");
        assertThat(api.get(path + "/jobs.csv").text().lines().findFirst().orElseThrow())
                .endsWith(",width");
        assertThat(api.read(path + "/profile").get("bySize")).hasSize(3);
        api.get(path + "/backlog").expect(200);
    }

    private static List<String> describe(JsonNode schedule) {
        return schedule.get("items")
                .valueStream()
                .map(piece -> (piece.get("start").asInt() + " " + piece.get("reason") + " " + piece.get("jobs") + " "
                                + piece.get("widths"))
                        .replace("\"", ""))
                .toList();
    }

    @Test
    void aLoadCountsTheWidths() {
        JsonNode rescaled = api.create("/simulations", "{" + RUN + ", 'load': 0.5}");
        String drawn = "'workload': {'jobCount': 20000, 'load': 0.5, 'widths': [1, 3]}, 'machines': 4, 'wide': true";
        JsonNode run = api.create("/simulations", "{" + drawn + ", 'policy': 'fcfs'}");
        JsonNode point = api.sweep("{" + drawn + ", 'policies': ['fcfs'], 'replications': 1}")
                .at("/points/0");

        assertThat(Api.column(
                        api.read("/simulations/" + Api.id(rescaled) + "/jobs").get("items"), "releaseExact"))
                .containsExactly("0", "21/4", "21/2");
        assertThat(run.get("utilisation").asDouble()).isCloseTo(0.5, within(0.02));
        assertThat(run.get("workload").get("load").asDouble()).isEqualTo(0.5);
        assertThat(point.get("meanFlowTime")).isEqualTo(run.at("/flowTime/mean"));
        assertThat(point.get("preemptions").asDouble()).isZero();
        assertThat(point.propertyNames()).doesNotContain("theoryMeanFlowTime", "guarantee");
    }

    @Test
    void whatNeedsTheFluidModelRefusesIt() {
        JsonNode run = api.create("/simulations", "{" + JOBS + ", 'alpha': 0.5, 'slice': 1}");

        assertThat(api.get("/simulations/" + Api.id(run) + "/analysis").text()).contains("free preemption only");
        assertThat(api.post("/lower-bounds", Api.json("{'construction': 'geometric', 'alpha': 0.75, 'slice': 1}"))
                        .expect(400)
                        .toString())
                .contains("slice");
    }

    @Test
    void aFormulaIsCheckedWithItsSlice() {
        String formula = "'formula': 'rank(size / priority - wait)'";

        assertThat(api.post("/policies/check", Api.json("{" + formula + "}"))
                        .expect(200)
                        .at("/problem/message")
                        .asString())
                .contains("slice");
        JsonNode sliced = api.post("/policies/check", Api.json("{" + formula + ", 'slice': 1}"))
                .expect(200);
        assertThat(sliced.has("problem")).isFalse();
        assertThat(sliced.at("/policy/needsSlice").asBoolean()).isTrue();
    }
}
