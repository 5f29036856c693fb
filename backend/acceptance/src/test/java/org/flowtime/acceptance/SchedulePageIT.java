package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The Schedule view under edits, errors, several machines and zoom. */
class SchedulePageIT {
    private final Api api = Api.shared();
    private final Tab tab = new Tab(api);

    @AfterEach
    void closeTab() {
        tab.close();
    }

    @Test
    void typedJobsOutliveAVisitToAnotherView() {
        tab.open(Tab.THREE_JOBS);
        tab.field("Size of job 2").fill("17");
        tab.page.locator("header a:text-is('History')").click();
        tab.shown(".history");
        tab.page.locator("header a:text-is('Schedule')").click();
        assertThat(tab.field("Size of job 2").inputValue()).isEqualTo("17");

        tab.shown("a:text-is('A convoy')").click();
        tab.shown(".times:has-text('backup')");
        tab.shown("a:text-is('Your jobs')").click();
        tab.shown(".times:not(:has-text('backup'))");
        assertThat(tab.field("Size of job 2").inputValue()).isEqualTo("17");
    }

    @Test
    void backUndoesOneEditAtATime() {
        tab.open("schedule");
        tab.field("Burst of job 1").fill("17");
        tab.page.waitForURL(address -> address.contains("17"));
        tab.press("Remove SJF");
        tab.page.waitForURL(address -> !address.contains("sjf"));

        tab.page.goBack();
        tab.shown("[data-policy=sjf]");
        assertThat(tab.field("Burst of job 1").inputValue()).isEqualTo("17");
        tab.page.goBack();
        tab.shown(".reading:has-text('13')");
        assertThat(tab.field("Burst of job 1").inputValue()).isEqualTo("8");
    }

    @Test
    void widthsAndSwitchTimesAreDrawnAndTheTableGoesIntoThePicture() {
        tab.open(
                "schedule?jobs=0,6,A,,,,,2;0,4,B,,,,,4;0,3,C,,,,,1&policy=backfill(size)&machines=4&wide=true&detail=1");
        tab.enter("Switch time", "1");
        tab.shown("[data-job] .switching");

        assertThat(heights("[data-job=A] .box, [data-job=B] .box")).containsExactly(56, 56, 112, 112);
        assertThat(tab.shown(".boundary").allTextContents()).containsExactly("0", "1", "4", "7", "8", "12");
        assertThat(tab.shown("[data-side=policy] .piece.neutral").count()).isEqualTo(2);
        assertThat(tab.download("SVG")).doesNotContain("Average");
        tab.field("With the table").check();
        assertThat(tab.download("SVG")).contains("Average", "7.667");
    }

    @Test
    void severalMachinesAreDrawnByTheirRatesAndHaveNoOptimum() {
        tab.open("schedule?jobs=0,2;0,2;0,2&policy=ps&machines=2&detail=1");
        tab.shown("[data-side=policy] .piece");

        assertThat(tab.shown("main").innerText()).doesNotContain("optimum", "Proven", "proof");
        assertThat(tab.shown(".times tbody tr:first-child td").allTextContents())
                .containsExactly("0", "2", "3", "1", "3");
        tab.add("fcfs");
        assertThat(heights("[data-policy=fcfs] .box")).containsExactly(28, 28, 28);
        assertThat(heights("[data-policy=ps] .box")).containsExactly(19, 9, 9, 19);
    }

    @Test
    void anIdThatXmlCannotHoldIsReplacedInPictures() {
        String jobs = Api.id(api.post("/instances", """
            {"jobs": [{"id": "\\u001b[1ma", "release": 0, "size": 1}, {"id": "b\\u000bc", "release": 0.25, "size": 2}]}""").expect(201));
        tab.open("schedule?instance=" + jobs);
        tab.shown("[data-side=policy] .piece");

        String svg = tab.download("SVG");
        assertThat(svg).contains("b\ufffdc");
        assertThat(tab.page.evaluate(
                        "svg => new DOMParser().parseFromString(svg, 'image/svg+xml').querySelector('parsererror')",
                        svg))
                .isNull();
        assertThat(tab.page.waitForDownload(() -> tab.press("Download PNG")).path())
                .isNotEmptyFile();
    }

    private List<Integer> heights(String boxes) {
        return tab.shown(boxes).all().stream()
                .map(box -> Math.round(Float.parseFloat(box.getAttribute("height"))))
                .toList();
    }

    @Test
    void zoomEndsWhereThereIsNoMoreToSee() {
        String log = Api.id(api.upload("", "release,size\n0,9000\n4000,3\n4000,2\n4001,1\n14000000,5\n")
                .expect(201));
        tab.open("schedule?policy=ps&instance=" + log);
        Locator ticks = tab.shown("svg:has(.backlog) .x-tick text");
        assertThat(
                        ticks.last()
                                .evaluate(
                                        "tick => tick.getBoundingClientRect().right <= tick.closest('svg').getBoundingClientRect().right"))
                .isEqualTo(true);

        for (int zooms = 0; zooms < 12 && tab.button("Zoom in").isEnabled(); zooms++) {
            String before = tab.page.url();
            tab.press("Zoom in");
            tab.page.waitForURL(address -> !address.equals(before));
            tab.shown("path.backlog");
        }

        String[] window = tab.page.url().replaceFirst(".*from=", "").split("&to=", 2);
        assertThat(Double.parseDouble(window[1]) - Double.parseDouble(window[0]))
                .isBetween(0.99, 30.0);
    }

    @Test
    void aRefusalAppearsBesideItsField() {
        tab.open(Tab.THREE_JOBS);
        tab.shown("dd:text-is('104')");
        tab.openExport();
        tab.field("Size of job 2").fill("-1");

        assertThat(tab.shown(".job-table .error").textContent()).isEqualTo("A size must be above 0.");
        assertThat(tab.field("Size of job 2").getAttribute("aria-invalid")).isEqualTo("true");
        assertThat(tab.shown("[role=alert]").textContent()).isEqualTo("Job 2: A size must be above 0.");
        assertThat(tab.shown(".outdated[inert]:has(.figures) .download").count())
                .isEqualTo(tab.shown(".download").count());
        tab.expectFailedRequests("400");
    }

    @Test
    void aLateReplyDoesNotOverwriteANewerOne() {
        List<Route> held = new ArrayList<>();
        tab.open(Tab.THREE_JOBS);
        tab.shown("dd:text-is('104')");
        tab.page.route("**/preview", held::add, new Page.RouteOptions().setTimes(1));
        tab.field("α, slider").fill("1");
        tab.page.waitForCondition(() -> !held.isEmpty());
        tab.field("α, slider").fill("0");
        tab.shown("dt:text-is('Ratio') + dd:text-is('1')");

        held.get(0).resume();
        tab.page.waitForURL(address -> address.endsWith("alpha=0"));

        assertThat(tab.shown("dt:text-is('Ratio') + dd").textContent()).isEqualTo("1");
    }

    @Test
    void aChangeJustAsTheAddressIsWrittenReachesItToo() {
        tab.open(Tab.THREE_JOBS);
        tab.shown("input[type=range]").evaluate("""
            async slider => {
              const set = value => Object.assign(slider, {value}).dispatchEvent(new Event("input"));
              set(1);
              await new Promise(resolve => setTimeout(resolve, 100));
              for (const due = Date.now() + 200; Date.now() < due; );
              set(0);
            }""");

        tab.page.waitForURL(address -> address.endsWith("alpha=0"));
    }
}
