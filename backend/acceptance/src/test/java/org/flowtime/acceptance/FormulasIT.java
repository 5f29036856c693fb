package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** A formula goes wherever a policy's name does. */
class FormulasIT {
    private static final String WEIGHTED =
            "'jobs': [{'release': 0, 'size': 1, 'weight': 1}, {'release': 0, 'size': 6, 'weight': 3}]";
    private static final String SIGNALS = "rank(if(signalled, revealedSize - age, age))";

    private final Api api = Api.shared();

    @Test
    void aScheduleShowsUnequalRatesAndTheRankThatWon() {
        String run = "/simulations/"
                + Api.id(api.create("/simulations", "{" + WEIGHTED + ", 'policy': 'rank(age / weight)'}"));
        JsonNode pieces = api.read(run + "/schedule").get("items");

        assertThat(pieces.at("/0/ratesExact")).isEqualTo(Api.json("['1/4', '3/4']"));
        assertThat(pieces.at("/1/rankExact")).isEqualTo(Api.json("['1']"));
        assertThat(Api.column(pieces, "endExact")).containsExactly("4", "7");
        assertThat(api.get(run + "/schedule.csv").response().body()).contains("endExact,rates,rank", "[1/4 3/4],[0]");
        assertThat(api.get(run + "/schedule.csv?of=optimum").response().body()).doesNotContain("rates");
    }

    @Test
    void aFileBringsItsWeightsAndKeepsRowsThatHaveNone() {
        JsonNode file = api.upload("", "release,size,weight,priority\n0,1,1,high\n0,6,3,low\n9,1,2m,low\n")
                .expect(201);
        JsonNode run =
                api.create("/simulations", "{'instanceId': '" + Api.id(file) + "', 'policy': 'rank(age / weight)'}");

        assertThat(file.get("jobCount").asInt()).isEqualTo(3);
        assertThat(file.get("notes").toString()).contains("without a weight");
        assertThat(run.get("totalFlowTimeExact").asString()).isEqualTo("12");
    }

    @Test
    void aSweepGivesACurveOnlyToAFormulaThatListens() {
        JsonNode sweep = api.sweep(
                "{'workload': {'jobCount': 500, 'sizes': {'distribution': 'empirical', 'values': [2, 14]}}, 'alphas': [0, 0.5],"
                        + " 'policies': ['" + SIGNALS + "', 'rank(age)', 'setf', 'alpha-clairvoyant']}");
        List<String> ratios = Api.column(sweep.get("points"), "ratio");

        assertThat(Api.column(sweep.get("points"), "policy"))
                .containsExactly(SIGNALS, SIGNALS, "rank(age)", "setf", "alpha-clairvoyant", "alpha-clairvoyant");
        assertThat(Double.parseDouble(ratios.get(2)))
                .isCloseTo(Double.parseDouble(ratios.get(3)), withinPercentage(1e-7));
        assertThat(sweep.at("/workload/sizes/values").size()).isEqualTo(2);
    }

    @Test
    void aFailedSweepNamesTheFormula() {
        JsonNode sweep = api.ended(api.create(
                "/sweeps",
                "{'workload': {'jobCount': 50}, 'policies': ['srpt', 'rank(age / alpha)'], 'alphas': [0.5, 0]}"));

        assertThat(sweep.get("error").asString())
                .startsWith("rank(age / alpha) at alpha 0: The formula divides by zero");
    }

    @Test
    void aFormulaThatKnowsAtMostSignalsIsAnOpponent() {
        String play = "{'construction': 'phases', 'alpha': 0.5, 'k': 3, 'fillers': 100, 'policy': '%s'}";

        assertThat(api.create("/lower-bounds", play.formatted("rank(age" + " + 0".repeat(100) + ")"))
                        .get("provenRatioExact"))
                .isEqualTo(api.create("/lower-bounds", play.formatted("setf")).get("provenRatioExact"));
        assertThat(api.post("/lower-bounds", play.formatted("rank(size)"))
                        .expect(400)
                        .toString())
                .contains("knows sizes");
    }

    @Test
    void faultsAreRefusedAndNothingIsStored() {
        String request = "{" + WEIGHTED + ", 'policy': '%s', 'arithmetic': '%s'}";
        for (String arithmetic : List.of("exact", "fast")) {
            List<Long> stored = api.counts();
            assertThat(api.post("/simulations", request.formatted("rank(agge)", arithmetic))
                            .expect(400)
                            .toString())
                    .contains("position 6", "Did you mean age?");
            assertThat(api.post("/simulations", request.formatted("rank(1 / (size - 6))", arithmetic))
                            .expect(400)
                            .toString())
                    .contains("job number 2 at age 0");
            api.post("/simulations", request.formatted("rank(floor(age * 1e12))", arithmetic))
                    .expect(422);
            assertThat(api.counts()).isEqualTo(stored);
        }
    }

    @Test
    void theEditorMarksAFaultPlotsTheRankAndRunsIt() {
        try (Tab tab = new Tab(api)) {
            tab.open("schedule?jobs=0,1,,,,1;0,6,,,,3&policy=");
            tab.press("Add a policy");
            tab.field("Name or formula").fill("rank(age / wieght)");
            assertThat(tab.shown(".formula:has(mark) .error").textContent()).contains("Did you mean weight?");
            assertThat(tab.shown(".formula mark").textContent()).isEqualTo("w");

            tab.field("Name or formula").fill("age / weight");
            assertThat(tab.plotted(".formula path.rank", "y", "mark.getBBox().y")
                            .get(0))
                    .isCloseTo(10, within(1e-3));
            tab.field("Name or formula").press("Enter");
            tab.shown(".job-table th:has-text('Weight')");
            tab.shown(".reading:has-text('5.5')");

            tab.open("compare?jobCount=200&policies=ps,rank(age == 0, size)");
            tab.add(SIGNALS);
            tab.shown("g[data-series='" + SIGNALS + "']");
            tab.shown("line[data-series='rank(age == 0, size)']");
        }
    }
}
