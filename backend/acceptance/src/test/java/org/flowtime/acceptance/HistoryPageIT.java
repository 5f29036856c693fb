package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** History in the browser, and what the other views leave in it. */
class HistoryPageIT {
    private final Api api = Api.shared();
    private final Tab tab = new Tab(api);
    private final String name = "log-" + UUID.randomUUID();
    private final String instance =
            Api.id(api.create("/instances", "{'name': '" + name + "', " + Api.THREE_JOBS + "}"));

    @AfterEach
    void closeTab() {
        tab.close();
    }

    private long listed(String kind, String query) {
        return api.read("/" + kind + "?limit=0&search=" + name + query)
                .get("total")
                .asLong();
    }

    @Test
    void whatThePageRunsIsRecentAndOnlyWhatIsSavedIsListed() {
        tab.open("compare?instances=" + instance);
        tab.shown("circle.dot");
        tab.press("Remove PS");
        tab.shown("svg.chart:not(:has([data-series=PS]))");
        tab.field("Measure").selectOption("meanSlowdown");
        new Visitor(false).save(tab, name + " slowdown");
        String drawn = tab.shown(".frame").innerHTML();
        tab.open("history?search=" + name);

        assertThat(tab.shown(".history .name").allTextContents()).containsExactly(name + " slowdown");
        assertThat(tab.shown(".recent tbody td:nth-child(3)").allTextContents())
                .containsExactly("α rule, FCFS", "α rule, PS, FCFS");
        assertThat(listed("sweeps", "&scratch=false")).isZero();
        assertThat(api.read("/views?search=" + name).at("/items/0/uses/0"))
                .isEqualTo(api.read("/sweeps?search=" + name).at("/items/0/id"));
        tab.shown(".history .name a").click();
        assertThat(tab.shown(".frame").innerHTML()).isEqualTo(drawn);
    }

    @Test
    void aSweepFromTheApiOpensAndCanBeChanged() {
        api.sweep(
                "{'instanceId': '" + instance
                        + "', 'series': [{'policy': 'rr', 'label': 'Turns'}, {'policy': 'rr', 'quantum': 9}], 'vary': [{'name': 'quantum', 'values': [1, 2, 4]}]}");
        tab.open("history?kind=sweeps&search=" + name);
        tab.shown(".history .name a").click();
        tab.shown("line[data-series='RR, quantum 9']");
        assertThat(tab.field("Quantum of Turns").inputValue()).isEqualTo("1, 2, 4");

        tab.enter("Quantum of Turns", "3");
        assertThat(tab.shown(".ranking tbody a").allTextContents()).containsExactlyInAnyOrder("Turns", "RR, quantum 9");
    }

    @Test
    void severalAreRenamedFoundAndDeleted() {
        Stream.of("ps", "fcfs", "sjf")
                .forEach(policy ->
                        api.create("/simulations", "{'instanceId': '" + instance + "', 'policy': '" + policy + "'}"));
        tab.open("history?kind=simulations&search=" + name);
        tab.press("Rename " + name);
        tab.enter("New name", "The good one");
        tab.shown(".history a:text-is('The good one')");

        tab.field("Tick all on this page").check();
        tab.field("Tick The good one").uncheck();
        tab.press("Delete 2 ticked");
        tab.press("Delete");

        assertThat(tab.shown(".history:has-text('1 to 1 of 1') .name").allTextContents())
                .containsExactly("The good one");
        assertThat(api.read("/simulations?search=" + name).at("/items/0/policy").asString())
                .isEqualTo("sjf");
    }

    @Test
    void deletingAFileOffersToDeleteItsResults() {
        api.sweep("{'instanceId': '" + instance + "'}");
        tab.open("history?kind=instances&search=" + name);
        tab.press("Delete " + name);
        tab.press("Delete");

        assertThat(tab.shown("dialog [role=alert]").textContent()).contains("Stored results still use it");
        assertThat(listed("sweeps", "")).isEqualTo(1);
        tab.expectFailedRequests("409");
        tab.press("Delete with the results");
        tab.shown(".history:has-text('Nothing matches')");

        assertThat(listed("sweeps", "") + listed("instances", "")).isZero();
    }

    private void askForTenJobs() {
        tab.page
                .getByText("More settings", new Page.GetByTextOptions().setExact(true))
                .click();
        tab.enter("Jobs in a run", "10");
    }

    @Test
    void aChangeInOneTabSparesTheSweepThatAnotherFollows() {
        String route = "compare?jobCount=300000&replications=300&policies=alpha-clairvoyant";
        tab.open(route);
        tab.page.locator("progress").waitFor();
        String sweep = "/sweeps/" + Api.id(api.read("/sweeps?limit=1").at("/items/0"));
        try (Tab other = new Tab(api)) {
            other.open(route);
            other.page.locator("progress").waitFor();

            tab.page.waitForResponse("**/cancel?unlessFollowed=true", this::askForTenJobs);

            assertThat(api.read(sweep).get("status").asString()).matches("queued|running");
            other.press("Cancel");
            other.shown(".progress:has-text('Cancelled after')");
        }
    }

    @Test
    void aSweepThatNobodyFollowsIsStopped() {
        tab.open("compare?jobCount=300001&replications=300&policies=alpha-clairvoyant");
        tab.page.locator("progress").waitFor();
        String sweep = Api.id(api.read("/sweeps?limit=1").at("/items/0"));

        tab.page.waitForResponse("**/cancel?unlessFollowed=true", this::askForTenJobs);
        tab.shown(".progress:has-text('of 10 jobs')");

        assertThat(api.read("/sweeps?scratch=true&ids=" + sweep)
                        .at("/items/0/status")
                        .asString())
                .isEqualTo("cancelled");
    }
}
