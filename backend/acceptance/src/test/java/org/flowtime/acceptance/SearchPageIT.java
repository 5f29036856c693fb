package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** The search for worst cases, in the browser. */
class SearchPageIT {
    private final Api api = Api.shared();
    private final Tab tab = new Tab(api);

    @AfterEach
    void closeTab() {
        tab.close();
    }

    private JsonNode newest() {
        return api.read("/searches/" + Api.id(api.read("/searches?limit=1").at("/items/0")));
    }

    private static List<Double> ratios(JsonNode search) {
        return search.get("findings")
                .valueStream()
                .map(finding -> finding.get("ratio").asDouble())
                .toList();
    }

    @Test
    void aFindingOpensInScheduleAndInProofWithItsRatio() {
        tab.open("lower-bounds?by=search&jobCounts=2,4&effort=100000");

        assertThat(tab.plotted("circle.dot", "y", "mark.getAttribute('cy')"))
                .zipSatisfy(
                        ratios(newest()), (drawn, found) -> assertThat(drawn).isCloseTo(found, within(1e-9)));
        assertThat(tab.shown(".card").textContent()).contains("no upper bound", "no jobs give more than 2");
        String record = tab.shown(".record").textContent();
        tab.field("Schedule of 4 jobs at α = 0.5").click();
        assertThat(tab.shown("dt:text-is('Ratio') + dd").textContent()).isEqualTo(record);

        tab.page.goBack();
        tab.field("Proof of 4 jobs at α = 0.5").click();
        assertThat(tab.shown(".claims li").count()).isEqualTo(18);
    }

    @Test
    void aTypedPolicyOnSeveralMachinesHasNoOptimumAndIsFoundInHistory() {
        tab.open("lower-bounds?by=search&jobCounts=4&effort=20000&machines=2");
        tab.shown(".chosen-policy").first().click();
        tab.enter("Name or formula", "-size");
        tab.shown(".legend:has-text('rank(-size)')");
        String record = tab.shown(".record").textContent();
        assertThat(tab.shown(".card").textContent()).contains("SRPT's").doesNotContain("optimum", "proven", "Proof");

        tab.open("history?search=rank(-size)");
        tab.shown(".recent a").first().click();
        tab.field("Schedule of 4 jobs").click();

        assertThat(tab.shown("dt:text-is('Ratio') + dd").textContent()).isEqualTo(record);
    }

    @Test
    void theWorstFoundLiesBetweenTheTypicalAndTheProven() {
        tab.open("compare?jobCount=1000&policies=alpha-clairvoyant&bounds=on&axis=linear");
        tab.press("Y axis");
        tab.field("Worst found").check();

        List<Double> worst = tab.plotted("circle.found", "y", "mark.getAttribute('cy')");
        List<Double> typical = tab.plotted("circle.dot", "y", "mark.getAttribute('cy')");
        JsonNode search = newest();
        assertThat(worst)
                .hasSize(9)
                .zipSatisfy(ratios(search), (drawn, found) -> assertThat(drawn).isCloseTo(found, within(1e-9)));
        for (int point = 0; point < worst.size(); point++) {
            assertThat(worst.get(point))
                    .isBetween(
                            typical.get(2 * point + 2),
                            search.get("findings").get(point).get("guarantee").asDouble());
        }
    }
}
