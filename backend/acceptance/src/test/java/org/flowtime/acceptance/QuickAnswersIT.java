package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Common questions, each answered from the first page of an empty store within eight actions. */
class QuickAnswersIT {
    private static Service service;

    private final Api api = service.api();
    private final Tab tab = new Tab(api);
    private final Visitor visitor = new Visitor(false);

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        service = Service.start(folder);
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @BeforeEach
    void arrive() {
        api.deleteAll();
        tab.page.setViewportSize(1440, 900);
        tab.open("");
        tab.shown("circle.dot");
    }

    @AfterEach
    void leave() {
        tab.close();
        assertThat(visitor.actions()).isLessThanOrEqualTo(8);
    }

    private JsonNode newestSweep() {
        return api.ended(api.read("/sweeps?limit=1").at("/items/0"));
    }

    private List<Double> curve(String label) {
        return tab.plotted("[data-series='" + label + "'] circle.dot", "y", "mark.getAttribute('cy')");
    }

    private void assertDrawn(String label, String measure) {
        List<Double> points = newestSweep()
                .get("points")
                .valueStream()
                .filter(point -> point.get("label").asString().equals(label))
                .map(point -> point.get(measure).asDouble())
                .toList();
        assertThat(curve(label))
                .isNotEmpty()
                .zipSatisfy(points, (drawn, run) -> assertThat(drawn).isCloseTo(run, within(1e-6)));
    }

    @Test
    void meanFlowTimeAgainstLoadForThreePolicies() {
        assertThat((Integer) tab.page.evaluate("""
            [...document.querySelectorAll("a, button, input, select, textarea, summary")]
              .filter((control) => control.checkVisibility() && control.getBoundingClientRect().top < innerHeight).length"""))
                .as("the controls of the first screen")
                .isBetween(15, 25);
        assertThat(tab.shown("svg.chart").evaluate("chart => chart.getBoundingClientRect().bottom <= innerHeight"))
                .isEqualTo(true);

        visitor.activate(tab.button("Remove α rule"));
        visitor.add(tab, "srpt");
        visitor.enter(tab.field("Load"), "0.2..0.8 by 0.2");
        tab.shown("[data-series=SRPT] circle.dot");
        visitor.choose(tab.field("Measure"), "Mean flow time");

        assertThat(tab.shown(".reading:has-text('mean')").textContent())
                .isEqualTo("SRPT has the lowest mean flow time throughout.");
        assertThat(tab.shown(".x-tick").allTextContents()).containsExactly("0.2", "0.4", "0.6", "0.8");
        List.of("PS", "FCFS", "SRPT").forEach(policy -> assertDrawn(policy, "meanFlowTime"));
        assertThat(tab.shown("g[data-series=FCFS]").getAttribute("class"))
                .as("its colour at the start")
                .contains("colour-2");
    }

    @Test
    void twoQuantaOnAPastedExerciseSavedAndReopened() {
        visitor.activate(tab.shown("header a:text-is('Schedule')"));
        visitor.activate(tab.field("Paste an exercise"));
        visitor.paste(tab, "Task\tArrival Time\tBurst Time\nA\t0\t5\nB\t1\t3\nC\t2\t6\n");
        tab.shown(".times th:text-is('Task')");
        visitor.enter(tab.field("Quantum of RR"), "2, 4");
        tab.shown(".times caption:text-is('RR, quantum 4')");
        visitor.save(tab, "Sheet 3");
        String drawn = tab.shown(".frame").innerHTML();

        try (Tab tomorrow = new Tab(api)) {
            tomorrow.page.setViewportSize(1440, 900);
            tomorrow.open("history");
            assertThat(tomorrow.shown(".history .name").allTextContents()).containsExactly("Sheet 3");
            visitor.activate(tomorrow.shown(".history .name a"));

            assertThat(tomorrow.shown(".frame:has([data-policy])").innerHTML()).isEqualTo(drawn);
            assertThat(tomorrow.shown(".times table:has-text('RR') tfoot td").allTextContents())
                    .containsExactly("", "6", "10.67", "", "5.333", "10");
            assertThat(tomorrow.shown(".times").innerText())
                    .contains("Arrival", "Burst", "Turnaround")
                    .doesNotContain("Release", "Flow");
        }
    }

    @Test
    void aClustersLogToARecommendationBesideWhatWasRecorded() {
        visitor.bring(tab, Project.traces().resolve("KTH-SP2.swf"));
        assertThat(tab.shown("dialog .cluster").textContent()).contains("100 machines the load is 0.688");
        visitor.activate(tab.button("Rank the policies"));

        assertThat(tab.shown(".card:has(.winner) .reading").textContent())
                .isEqualTo("Shortest-first EASY cuts the mean waiting time by 33\u00a0%.");
        assertThat(tab.shown(".ranking [data-measure=meanWaitingTime] span").allTextContents())
                .map(Double::valueOf)
                .zipSatisfy(
                        List.of(4.27, 0.39, 0.62, 0.80, 1.27, 1.90),
                        (shown, hours) -> assertThat(shown).isCloseTo(hours, within(0.01)));
        assertThat(tab.shown(".ranking tbody td:last-child").allTextContents())
                .containsExactly(
                        "",
                        "Exact sizes, free preemption",
                        "Signals, preemption",
                        "Preemption",
                        "Estimates",
                        "Estimates");
        assertThat(tab.shown(".ranking thead").textContent())
                .contains("p99 wait\u00a0(h)", "Largest wait\u00a0(h)", "Gain over EASY");
        tab.assertAccessible();

        visitor.activate(tab.button("Draw the curve over α"));
        assertThat(curve("α rule"))
                .hasSize(11)
                .element(5)
                .satisfies(hours -> assertThat(hours).isCloseTo(0.62, within(0.01)));
    }

    @Test
    void theMachinesThatALogNeedsForAGivenP99() {
        visitor.bring(tab, Project.traces().resolve("AzureLLMInferenceTrace_code.csv"));
        visitor.activate(tab.shown(".question button:has-text('GeneratedTokens')"));
        tab.shown("dialog .cluster");
        visitor.enter(tab.page.locator("dialog").getByLabel("Machines"), "100..400 by 100");
        tab.shown("[data-series=FCFS] circle.dot");
        visitor.choose(tab.field("Measure"), "p99 flow time");
        visitor.enter(tab.field("Target (s)"), "275");

        String log = Api.id(api.read("/instances?limit=1").at("/items/0"));
        List<Double> p99 = List.of(100, 200).stream()
                .map(machines -> api.create(
                                "/simulations",
                                "{'instanceId': '" + log + "', 'policy': 'fcfs', 'machines': " + machines + "}")
                        .at("/flowTime/p99")
                        .asDouble())
                .toList();
        assertThat(tab.shown(".reading:has-text('275')").textContent().replace('\u00a0', ' '))
                .isEqualTo("FCFS keeps the p99 flow time within 275 s with 200 machines, but not with 100.");
        assertThat(p99.get(0)).isGreaterThan(275);
        assertThat(p99.get(1)).isLessThan(275);
        assertThat(newestSweep().get("loads")).as("the log is not rescaled").isEmpty();
    }

    @Test
    void theCurveOverAlphaWithAndWithoutAResumeCost() {
        visitor.activate(tab.shown("summary:text-is('More settings')"));
        visitor.enter(tab.field("Replications"), "1");
        visitor.activate(tab.button("α rule"));
        visitor.enter(tab.field("Slice of α rule"), "0.5");
        visitor.activate(tab.button("Duplicate"));
        visitor.enter(tab.field("Resume cost of α rule (2)"), "0.1");

        List<Double> paying = curve("α rule, slice 0.5, resume cost 0.1");
        assertThat(curve("α rule, slice 0.5"))
                .hasSize(21)
                .zipSatisfy(paying, (free, paid) -> assertThat(free).isLessThan(paid));
        assertDrawn("α rule, slice 0.5, resume cost 0.1", "ratio");
    }

    @Test
    void aTypedFormulaToItsFigureAndItsWorstCase() {
        visitor.activate(tab.button("Add a policy"));
        visitor.type(tab.field("Name or formula"), "size + age");
        assertThat(tab.shown(".theory-curve [data-series='this formula'] circle")
                        .count())
                .isEqualTo(6);
        tab.assertAccessible();
        visitor.activate(tab.button("Use this formula"));
        tab.shown("line[data-series='rank(size + age)']");
        visitor.activate(tab.shown("a:text-is('Find its worst case')"));

        tab.page.locator(".worst-case [data-policy]").first().waitFor();
        api.post("/searches/" + Api.id(api.read("/searches").at("/items/0")) + "/cancel", "")
                .expect(200);

        assertThat(tab.shown(".worst-case [data-policy]").first().getAttribute("data-policy"))
                .isEqualTo("rank(size + age)");
        JsonNode search = api.ended("/searches", api.read("/searches").at("/items/0"));
        assertThat(Double.valueOf(tab.shown(".record").textContent()))
                .isGreaterThan(1)
                .isCloseTo(
                        search.get("findings")
                                .valueStream()
                                .mapToDouble(finding -> finding.get("ratio").asDouble())
                                .max()
                                .orElseThrow(),
                        within(1e-3));
    }
}
