package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ImportDialogIT {
    private final Api api = Api.shared();
    private final Tab tab = new Tab(api);

    @BeforeEach
    void openPage() {
        tab.open("compare?jobCount=10");
    }

    @AfterEach
    void closeTab() {
        tab.close();
    }

    /** The cells of the first job, once the preview that has this text is shown. */
    private List<String> firstJob(String awaited) {
        tab.shown(".first-jobs:has-text('" + awaited + "')");
        return tab.shown(".first-jobs tbody tr:first-child td").allTextContents();
    }

    @Test
    void aWideLogOffersItsLikeliestColumnsAndAHeaderCanBeClicked() {
        String filler = IntStream.range(0, 22).mapToObj(Integer::toString).collect(Collectors.joining(","));
        tab.upload(
                "wide.log",
                filler + ",1709287200,1709287205,1709287265\n" + filler + ",1709287230,1709287270,1709287290\n");

        assertThat(tab.shown(".question button").allTextContents())
                .hasSizeLessThan(8)
                .first()
                .asString()
                .contains("23", "1709287200");
        tab.press("Column 23");
        tab.shown(".question:has-text('holds the size')");
        tab.shown("summary:text-is('All options')").click();
        tab.field("Start").selectOption("24");
        tab.shown(".question:has-text('holds the end')");
        tab.press("Column 25");

        assertThat(firstJob("count from 1970")).containsExactly("1", "1709287200", "60", "5");
    }

    @Test
    void aNoteCanBeFollowedAndTheUnitIsStored() {
        tab.upload("bank.csv", "Arrival Time,Service Time (min),Wait (min)\n9:00,5,1\n9:04,3,2\n9:15,6,3\n");
        assertThat(firstJob("read as mm:ss")).containsExactly("1", "540", "300", "60");

        tab.shown("summary:text-is('All options')").click();
        tab.field("Clock, as in 9:04").selectOption("hh:mm");
        assertThat(firstJob("read as hh:mm")).containsExactly("1", "32400", "300", "60");
        tab.press("Column Wait (min)");
        tab.press("Size");
        assertThat(firstJob("Wait (min)")).containsExactly("1", "32400", "60");
        tab.press("Draw its curve");
        tab.shown(".progress:has-text('of 3 jobs')");

        assertThat(api.read("/instances?limit=1").at("/items/0/timeUnit").asString())
                .isEqualTo("s");
    }

    @Test
    void aDroppedExerciseOpensItsSchedulesAndIsNotRescaled() {
        tab.upload("sheet 3.csv", "Process;Arrival Time;Burst Time;Weight\nP1;0;2,5;1\nP2;1;4;3\n");

        assertThat(firstJob("Weight")).containsExactly("P1", "0", "2.5", "1");
        assertThat(tab.shown("dialog.import").textContent()).doesNotContain("load");
        tab.press("Draw the schedules");

        assertThat(tab.shown(".job-table input").all().stream().map(cell -> cell.inputValue()))
                .containsSubsequence("P1", "0", "2.5", "1", "P2", "1", "4", "3");
    }

    @Test
    void pastedRowsThatLeaveADoubtAreAskedAbout() {
        tab.shown("circle.dot");
        tab.paste("Process\tBurst Time\nP1\t24\nP2\t3\n");
        assertThat(tab.shown(".question").textContent()).doesNotContain("=");
        tab.shown(".question button").click();
        tab.press("Draw the schedules");
        tab.shown(".times td:text-is('24')");

        tab.field("Burst of job 1").click();
        tab.paste("0 4\n1 2 3 4\n");
        tab.shown("dialog.import:has-text('1 row skipped')");
        tab.press("Cancel");
        assertThat(tab.field("Burst of job 1").inputValue()).isEqualTo("24");
    }

    @Test
    void tokensBecomeASizeThroughASum() {
        tab.upload("tokens.csv", "arrival,prompt_tokens,Output Tokens\n0,1000,20\n1,250,100\n");

        tab.shown(".question .sum input").fill("0.0002 * prompt_tokens + 0.03 * [Output Tokens]");
        tab.shown(".question .sum input").press("Enter");

        assertThat(firstJob("0.8")).containsExactly("1", "0", "0.8");
    }

    @Test
    void everyOptionOfTheApiHasAField() {
        List<String> options = api.read("/v3/api-docs")
                .at("/paths/~1instances~1import/post/parameters")
                .valueStream()
                .map(parameter -> parameter.get("name").asString())
                .filter(name -> !List.of("name", "preview").contains(name))
                .toList();
        tab.upload("jobs.csv", "release,size\n0,1\n");

        assertThat(tab.shown("dialog.import [name]").all().stream().map(field -> field.getAttribute("name")))
                .containsExactlyInAnyOrderElementsOf(options);
    }
}
