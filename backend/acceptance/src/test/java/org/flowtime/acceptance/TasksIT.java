package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Three people come to the first page of an empty store, and each is done within ten actions. */
@ParameterizedClass(name = "by keyboard: {0}")
@ValueSource(booleans = {false, true})
class TasksIT {
    private static Service service;

    private final Api api = service.api();
    private final Tab tab = new Tab(api);
    private final Visitor visitor;

    TasksIT(boolean byKeyboard) {
        visitor = new Visitor(byKeyboard);
    }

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
        tab.page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
        tab.open("");
        tab.shown("circle.dot");
    }

    @AfterEach
    void leave() {
        tab.close();
        assertThat(visitor.actions()).isLessThanOrEqualTo(10);
    }

    private static long inked(BufferedImage image) {
        return Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .filter(colour -> colour != 0xffffffff)
                .count();
    }

    private static void assertLightWithMargins(Path png) throws IOException {
        BufferedImage image = ImageIO.read(png.toFile());
        int margin = image.getWidth() / 60;
        BufferedImage within =
                image.getSubimage(margin, margin, image.getWidth() - 2 * margin, image.getHeight() - 2 * margin);
        long inked = inked(image);
        assertThat(inked(within)).isEqualTo(inked);
        assertThat(image.getWidth()).isGreaterThan(2000);
        assertThat((double) inked / image.getWidth() / image.getHeight()).isBetween(0.02, 0.6);
    }

    @Test
    void aLecturerGetsGanttChartsATableStepsAPictureAndALink() throws IOException {
        visitor.activate(tab.shown("header a:text-is('Schedule')"));
        tab.shown(".job-table");
        visitor.paste(
                tab,
                "Process, Arrival Time, Burst Time, Priority\nP1, 0, 8, 3\nP2, 1, 4, 1\nP3, 2, 9, 4\nP4, 3, 5, 2\n");
        tab.shown(".times caption:text-is('NP priority')");
        visitor.activate(tab.button("+ α rule"));
        visitor.enter(tab.field("Quantum of RR"), "4");
        tab.shown("[data-policy=rr]:has-text('quantum 4')");

        assertThat(tab.field("Priority of job 3").inputValue()).isEqualTo("4");
        assertThat(tab.shown("[data-policy=srpt] .boundary").allTextContents())
                .containsExactly("0", "1", "5", "10", "17", "26");
        assertThat(tab.shown("[data-policy=rr] .box").allTextContents())
                .containsExactly("P1", "P2", "P3", "P4", "P1", "P3", "P4", "P3");
        assertThat(tab.shown("[data-policy]").count()).isEqualTo(7);
        assertThat(tab.shown(".times tfoot td:not(:empty)").allTextContents())
                .startsWith("8.75", "15.25", "7.75", "14.25", "6.5", "13", "11.75", "18.25")
                .hasSize(14);
        assertLightWithMargins(visitor.download(tab, "PNG"));

        visitor.activate(tab.button("Next step"));
        assertThat(tab.shown(".told:has-text('Step 1')").textContent()).contains("from 0 to 1", "Job P1 runs");
        assertThat(tab.shown("[data-policy=rr] .box").count()).isEqualTo(1);

        visitor.activate(tab.button("Copy link"));
        tab.shown(".takeaways:has-text('copied')");
        try (Tab student = new Tab(api)) {
            student.page.navigate((String) tab.page.evaluate("navigator.clipboard.readText()"));
            assertThat(student.shown(".card:has(.times)").textContent())
                    .contains(tab.shown(".times").textContent(), "Step 1");
        }
        assertThat(api.read("/instances").get("items")).isEmpty();
    }

    @Test
    void aResearcherGetsAFigureForAPaperAndTheRunBehindAPoint() throws IOException {
        visitor.enter(tab.field("Load"), "0.5, 0.7, 0.9");
        tab.shown(".panel > .title");
        visitor.choose(tab.field("Measure"), "p99 flow time");
        tab.shown("svg:has-text('p99')");
        JsonNode points = api.ended(api.read("/sweeps?limit=1").at("/items/0")).get("points");
        List<Double> fcfs = points.valueStream()
                .filter(point -> point.get("policy").asString().equals("fcfs"))
                .map(point -> point.get("p99FlowTimeHigh").asDouble())
                .toList();

        assertThat(tab.shown(".panel > .title").allTextContents()).containsExactly("Load 0.5", "Load 0.7", "Load 0.9");
        assertThat(tab.plotted("rect.band:has(+ [data-series^=FCFS])", "y", "mark.getAttribute('y')"))
                .zipSatisfy(fcfs, (drawn, high) -> assertThat(drawn).isCloseTo(high, within(1e-6)));

        assertThat(Project.read(visitor.download(tab, "SVG"))
                        .replaceAll("<[^>]*>", " ")
                        .replaceAll(" +", " "))
                .contains(
                        "p99 flow time",
                        "logarithmic",
                        "weibull (shape 0.5)",
                        "10,000 jobs",
                        "seed 1",
                        "10 replications");
        assertLightWithMargins(visitor.download(tab, "PNG"));

        Locator chart = tab.shown("svg.chart");
        visitor.aim(chart);
        assertThat(tab.shown(".passing text:has-text('FCFS')").textContent())
                .matches("FCFS +[\\d.]+ \\([\\d.]+ to [\\d.]+\\)");
        visitor.openAimed(chart);
        tab.shown("svg:has-text('Mean slowdown'):has-text('The tail') circle.dot");
        JsonNode first = api.sweep(
                "{'workload': {'jobCount': 10000, 'sizes': {'distribution': 'weibull', 'shape': 0.5}}, 'loads': [0.5], 'alphas': [0.5], 'replications': 1}");
        assertThat(api.read("/simulations").at("/items/0/flowTime/p99")).isEqualTo(first.at("/points/0/p99FlowTime"));
    }

    /** An SWF log of jobs of one to several hours, with work for about three machines. */
    private static String log() {
        Random random = new Random(1);
        return IntStream.range(0, 300)
                .mapToObj(job -> "%d %d 0 %d 1 -1 -1 1 -1 -1 1 1 1 -1 1 -1 -1 -1\n"
                        .formatted(
                                job + 1,
                                job * 3000 + random.nextInt(3000),
                                600 + (int) (-8400 * Math.log(random.nextDouble()))))
                .collect(Collectors.joining("", "; Version: 2.2\n; MaxProcs: 4\n", ""));
    }

    @Test
    void anEngineerGetsARankingInHoursAndFindsItAgain() {
        visitor.bring(tab, "march.swf", log());
        assertThat(tab.shown("dialog.import:has-text('300 jobs')").textContent())
                .contains("On the file's 4 machines");
        visitor.activate(tab.button("Rank the policies"));
        tab.shown(".ranking");
        visitor.activate(tab.button("Remove SRPT"));
        tab.shown(".ranking:not(:has-text('SRPT'))");
        visitor.activate(tab.button("p99 wait (h)"));
        visitor.save(tab, "March");

        String log = Api.id(api.read("/instances").at("/items/0"));
        List<Double> p99 = tab
                .shown(".ranking:has([aria-sort]:has-text('p99')) tr:not(.recorded) [data-measure=p99WaitingTime] span")
                .allTextContents()
                .stream()
                .map(Double::valueOf)
                .toList();
        double fcfs = api.create("/simulations", "{'instanceId': '" + log + "', 'policy': 'fcfs', 'machines': 4}")
                .at("/waitingTime/p99")
                .asDouble();
        Locator row = tab.shown(".ranking tbody tr:has-text('FCFS') td");
        assertThat(p99).hasSize(4).isSorted();
        assertThat(Double.valueOf(row.nth(1).textContent())).isCloseTo(fcfs / 3600, withinPercentage(0.1));
        assertThat(row.last().textContent()).isEqualTo("Nothing");
        assertThat(tab.shown("main").innerText()).doesNotContain("optimum");

        try (Tab tomorrow = new Tab(api)) {
            tomorrow.open("");
            visitor.activate(tomorrow.shown("header a:text-is('History')"));
            assertThat(tomorrow.shown(".history .name").allTextContents()).containsExactly("March");
            visitor.enter(tomorrow.field("Search"), "march");
            visitor.activate(tomorrow.shown(".history .name a"));
            assertThat(tomorrow.shown(".ranking tbody tr:has-text('FCFS') td")
                            .nth(1)
                            .textContent())
                    .isEqualTo(row.nth(1).textContent());
            assertThat(tomorrow.field("Machines").inputValue()).isEqualTo("4");
        }
    }
}
