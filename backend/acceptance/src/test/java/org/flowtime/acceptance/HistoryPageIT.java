package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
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

    private void toggle(String policy, int lines) {
        tab.field(policy).click();
        tab.page.waitForCondition(() -> tab.shown("g[data-series]").count()
                        + tab.page.locator("line[data-series]").count()
                == lines);
    }

    @Test
    void stepsStayOutOfTheListUnlessTheyAreKept() {
        tab.open("compare?loads=&instances=" + instance);
        tab.shown("circle.dot");
        toggle("SJF shortest job first", 5);
        toggle("SJF shortest job first", 4);
        toggle("PS processor sharing", 3);
        assertThat(List.of(listed("sweeps", "&step=false"), listed("sweeps", "")))
                .containsExactly(1L, 3L);

        tab.press("Keep in History");
        tab.shown("[role=status]:has-text('Kept')");
        toggle("FCFS first come, first served", 2);
        tab.open("history?search=" + name);

        assertThat(tab.shown(".history [data-name=Policies]").allTextContents())
                .containsExactly("α rule, PSJF", "α rule, FCFS, PSJF");
        tab.field("Show examples and steps on the way").check();
        tab.shown(".history:has-text('1 to 4 of 4')");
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

        assertThat(tab.shown("dialog [role=alert]").textContent()).contains("1 comparison");
        assertThat(listed("sweeps", "")).isEqualTo(1);
        tab.expectFailedRequests("409");
        tab.press("Delete with the results");
        tab.shown(".history:has-text('None of the')");

        assertThat(listed("sweeps", "") + listed("instances", "")).isZero();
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

            tab.page.waitForResponse("**/cancel?unlessFollowed=true", () -> tab.enter("Jobs in a run", "10"));

            assertThat(api.read(sweep).get("status").asString()).matches("queued|running");
            other.press("Cancel");
            other.shown(".progress:has-text('Cancelled after')");
        }
    }

    @Test
    void aSweepThatNobodyFollowsIsStoppedAndUnlisted() {
        tab.open("compare?jobCount=300001&replications=300&policies=alpha-clairvoyant");
        tab.page.locator("progress").waitFor();
        String sweep = Api.id(api.read("/sweeps?limit=1").at("/items/0"));

        tab.page.waitForResponse("**/cancel?unlessFollowed=true", () -> tab.enter("Jobs in a run", "10"));
        tab.shown(".progress:has-text('up to 10 jobs')");

        assertThat(api.read("/sweeps?step=true&ids=" + sweep)
                        .at("/items/0/status")
                        .asString())
                .isEqualTo("cancelled");
    }
}
