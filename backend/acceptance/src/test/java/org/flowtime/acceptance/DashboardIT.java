package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Locator;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Goes through each view, and checks what it draws against the API. */
class DashboardIT {
    private final Api api = Api.shared();
    private final Tab tab = new Tab(api);

    @AfterEach
    void closeTab() {
        tab.close();
    }

    private static void assertDrawn(List<Double> plotted, JsonNode items, String field, double tolerance) {
        assertThat(plotted).hasSize(items.size()).isNotEmpty();
        for (int index = 0; index < plotted.size(); index++) {
            assertThat(plotted.get(index)).isCloseTo(items.get(index).get(field).asDouble(), within(tolerance));
        }
    }

    private List<Double> dots() {
        return tab.plotted("circle.dot", "y", "mark.getAttribute('cy')");
    }

    private void assertGantt(String side, JsonNode schedule) {
        String pieces = "[data-side=" + side + "] .piece";
        assertDrawn(tab.plotted(pieces, "x", "mark.getBBox().x"), schedule.get("items"), "start", 1e-3);
        assertDrawn(
                tab.plotted(pieces, "x", "mark.getBBox().x + mark.getBBox().width"),
                schedule.get("items"),
                "end",
                1e-3);
    }

    @Test
    void compareDrawsACurveWithNoClickAndStoresItOnce() {
        JsonNode points = api.sweep(
                        "{'workload': {'jobCount': 10000, 'sizes': {'distribution': 'weibull', 'shape': 0.5}}, 'loads': [0.7]}")
                .get("points");
        tab.open("");
        tab.shown("svg:has-text('logarithmic')");

        assertDrawn(dots(), points, "ratio", 1e-9);
        assertThat(tab.shown(".reading").textContent()).startsWith("The α rule stays within 25");
        assertThat(tab.shown("line[data-series]").count()).isEqualTo(2);
        assertThat(tab.download("CSV")).contains(points.at("/10/ratio").asString());
        assertThat(tab.download("SVG")).startsWith("<svg").contains("queueing theory", "seed 1");
        tab.field("Caption").uncheck();
        tab.shown(".takeaways select").selectOption("One column");
        assertThat(tab.download("SVG")).contains("width=\"468\"").doesNotContain("seed 1");

        List<Long> stored = api.counts();
        tab.field("Measure").selectOption("meanFlowTime");
        tab.press("Y axis");
        tab.field("Logarithmic").setChecked(false);
        tab.enter("To", "2");
        assertThat(tab.shown("svg:has-text('FCFS ↑') .y-tick").last().textContent())
                .isEqualTo("2");
        tab.page.waitForURL(address -> address.contains("high=2"));
        tab.page.reload();
        assertDrawn(dots(), points, "meanFlowTime", 1e-9);
        assertThat(api.counts()).isEqualTo(stored);
    }

    @Test
    void aLongSweepCanBeCancelled() {
        tab.open("compare?jobCount=1000000&replications=200");
        tab.press("Cancel");

        tab.shown(".progress:has-text('Cancelled after')");
        assertThat(api.read("/sweeps?limit=1").at("/items/0/status").asString()).isEqualTo("cancelled");
    }

    @Test
    void aFileIsPreviewedAskedAboutAndDrawn() {
        tab.open("compare?jobCount=10");
        tab.upload("night.csv", "arrival,runtime\n0,\"1,250\"\n5,\"2,500\"\n6,0\n9,700\n" + "9,1\n".repeat(97));
        tab.press("point");

        assertThat(tab.shown("dialog.import:has-text('100 jobs')").textContent())
                .contains("1 row skipped: size is zero (line 4)", "machines the load is");
        tab.press("Draw its curve");
        tab.shown(".progress:has-text('of 100 jobs')");

        JsonNode instance = api.read("/instances?limit=1").at("/items/0");
        assertThat(instance.get("totalSize").asInt()).isEqualTo(4547);
        assertDrawn(
                dots(),
                api.sweep("{'instanceId': '" + Api.id(instance) + "', 'machines': 506}")
                        .get("points"),
                "ratio",
                1e-9);
    }

    @Test
    void theScheduleFollowsTheSliderAndExplainsItself() {
        List<Long> stored = api.counts();
        tab.open(Tab.THREE_JOBS);
        tab.shown("dd:text-is('104')");
        tab.shown("[data-side=policy] .piece").nth(1).hover();
        assertThat(tab.shown("figcaption strong").textContent()).isEqualTo("From 20 to 29, job 2 runs.");

        tab.field("α, slider").fill("0.25");
        JsonNode preview = api.post("/simulations/preview", "{" + Api.THREE_JOBS + ", 'alpha': 0.25}")
                .expect(200);
        tab.shown("dd:text-is('" + preview.at("/run/totalFlowTimeExact").asString() + "')");

        assertGantt("policy", preview.get("schedule"));
        assertGantt("optimum", preview.get("optimalSchedule"));
        assertThat(api.counts()).isEqualTo(stored);
    }

    @Test
    void aPolicyThatCannotRunDoesNotStopTheOthers() {
        tab.open("compare?jobCount=50&policies=ps,sprpt,balance");
        assertThat(tab.shown(".notice").first().textContent())
                .startsWith("SPRPT is left out")
                .doesNotContain("{");
        assertThat(tab.shown(".ranking tbody tr").count()).isEqualTo(1);
        tab.enter("Prediction error σ of Balance", "1");
        tab.shown(".ranking a:text-is('Balance, σ = 1')");

        tab.open("compare?jobCount=50&policies=fcfs,rank(1 / floor(size)),rmlf&machines=2");
        tab.shown(".ranking a:text-is('FCFS')");
        assertThat(tab.shown(".notice:has-text('left out')").allTextContents())
                .hasSize(2)
                .anyMatch(note -> note.startsWith("rank(1 / floor(size)) is left out"));

        tab.open("compare?jobCount=50&policies=ps,srpt&resumeCost=0,1");
        assertThat(tab.shown(".card:has(circle.dot) .notice").first().textContent())
                .startsWith("PS is left out");

        tab.open("schedule?policy=fcfs,sjf,spjf");
        assertThat(tab.shown(".notice:has-text('SPJF is left out')").textContent())
                .doesNotContain("{");
        assertThat(tab.shown("[data-policy]").count()).isEqualTo(2);
        tab.expectFailedRequests("400");
    }

    @Test
    void aMillionJobsOpenOnTheBacklogAndZoomToSingleJobs() {
        tab.open("schedule?drawn=1000000");
        tab.shown("path.backlog");
        Locator pieces = tab.page.locator("[data-side=policy] .piece");
        assertThat(pieces.count()).isZero();

        for (int zooms = 0; zooms < 8 && pieces.count() == 0; zooms++) {
            String before = tab.page.url();
            tab.press("Zoom in");
            tab.page.waitForURL(address -> !address.equals(before));
            tab.shown("path.backlog");
        }

        String window = tab.page.url().substring(tab.page.url().indexOf("from="));
        String run = Api.id(api.read("/simulations?limit=1").at("/items/0"));
        assertThat(pieces.count())
                .isEqualTo(api.read("/simulations/" + run + "/schedule?limit=1200&" + window)
                        .get("items")
                        .size());
    }

    @Test
    void aLowerBoundIsSteppedThrough() {
        JsonNode bound =
                api.create("/lower-bounds", "{'construction': 'phases', 'alpha': 0.5, 'k': 2, 'fillers': 1000}");
        tab.open("lower-bounds?construction=phases&alpha=0.5&k=2&fillers=1000");

        var curve = Api.JSON
                .createArrayNode()
                .addAll(bound.get("curve")
                        .valueStream()
                        .filter(point -> point.get("fillers").asInt() > 0)
                        .toList());
        assertDrawn(dots(), curve, "ratio", 1e-9);
        tab.press("Next");
        assertThat(tab.shown(".step:has-text('Step 2')").textContent())
                .endsWith(bound.at("/steps/1/text").asString());
        assertGantt(
                "policy", api.read("/simulations/" + bound.get("simulationId").asString() + "/schedule?from=0&to=81"));
    }

    @Test
    void aClaimLightsUpItsWitness() {
        tab.open("proof");
        assertThat(tab.shown(".claims li").count()).isEqualTo(18);
        assertThat(tab.shown("text.amount").allTextContents()).containsExactlyInAnyOrder("6", "3", "6");

        tab.page.getByText("The other 17 claims").click();
        Locator claim = tab.shown(".claims button:has-text('Lemma 3.46')");
        claim.press("Enter");
        tab.shown(".node.dim");

        assertThat(tab.shown(".node:not(.dim) > title").allTextContents()).containsExactly("Job 1", "Job 3");
        assertThat(tab.shown(".claims button:has-text('Lemma 3.28') .verdict").textContent())
                .startsWith("3 ≤ 9");
    }

    @Test
    void historyReopensAndDeletes() {
        String id =
                Api.id(api.create("/simulations", "{" + Api.THREE_JOBS + ", 'policy': 'fcfs', 'name': 'To delete'}"));
        tab.open("history?kind=simulations");
        tab.shown("a:text-is('To delete')").click();
        assertGantt("policy", api.read("/simulations/" + id + "/schedule"));

        tab.page.goBack();
        tab.press("Delete To delete");
        tab.press("Delete");
        tab.shown(".history:not(:has-text('To delete'))");

        assertThat(api.get("/simulations/" + id).status()).isEqualTo(404);
    }

    @Test
    void markupInANameOrAnIdStaysText() {
        String markup = "<img src=x onerror=alert(1)>";
        String id = Api.id(api.create(
                "/simulations",
                "{'name': '" + markup + "', 'alpha': 0.5, 'jobs': [{'id': '" + markup
                        + "', 'release': 0, 'size': 4}]}"));

        for (String route : List.of("schedule?run=" + id, "proof?time=1&run=" + id, "history?kind=simulations")) {
            tab.open(route);
            tab.shown("nav a[aria-current=page][href*=" + route.substring(0, 5) + "]");
            tab.shown("main:has-text('" + markup + "')");
            assertThat(tab.page.locator("main img").count()).isZero();
        }
        assertThat(api.get("/").header("Content-Security-Policy"))
                .contains("default-src")
                .doesNotContain("unsafe");
    }
}
