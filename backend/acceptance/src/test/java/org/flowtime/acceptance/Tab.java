package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.PlaywrightException;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.WaitForSelectorState;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The dashboard in a tab of real Chromium. Closing it fails the test if the page logged an error. */
final class Tab implements AutoCloseable {
    static final String THREE_JOBS = "schedule?jobs=0,40;0,20;29,6&detail=1";

    private static Browser browser;

    final Page page;
    private final String url;
    private final List<String> errors = new ArrayList<>();

    Tab(Api api) {
        url = api.url();
        page = browser()
                .newPage(new Browser.NewPageOptions().setPermissions(List.of("clipboard-read", "clipboard-write")));
        page.setDefaultTimeout(60_000);
        page.onPageError(errors::add);
        page.onConsoleMessage(message -> {
            if (message.type().equals("error")) {
                errors.add(message.text());
            }
        });
        page.onRequest(request -> {
            if (!request.url().contains(url)) {
                errors.add("A request to " + request.url());
            }
        });
    }

    private static synchronized Browser browser() {
        if (browser == null) {
            Optional<Path> installed = Project.onPath("chromium", "chromium-browser", "google-chrome");
            Map<String, String> environment = Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1");
            BrowserType.LaunchOptions options = new BrowserType.LaunchOptions();
            installed.ifPresent(options::setExecutablePath);
            try {
                browser = Playwright.create(new Playwright.CreateOptions().setEnv(environment))
                        .chromium()
                        .launch(options);
            } catch (PlaywrightException failure) {
                if (installed.isPresent()) {
                    throw failure;
                }
                abort(
                        "Skipped: put chromium on the PATH, or get Playwright's with: npx playwright@1.64.0 install chromium");
            }
        }
        return browser;
    }

    void open(String route) {
        page.navigate(url + "/#/" + route);
    }

    /** Waits until this is on the page, and nothing is loading. */
    Locator shown(String selector) {
        page.locator("body:not(:has([aria-busy=true])) " + selector)
                .first()
                .waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.ATTACHED));
        return page.locator(selector);
    }

    Locator button(String name) {
        return page.getByRole(
                        AriaRole.BUTTON,
                        new Page.GetByRoleOptions().setName(name).setExact(true))
                .first();
    }

    void press(String button) {
        button(button).click();
    }

    /** Through the real clipboard, to wherever the focus is. */
    void paste(String text) {
        page.evaluate("text => navigator.clipboard.writeText(text)", text);
        page.keyboard().press("ControlOrMeta+V");
    }

    Locator field(String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
    }

    void enter(String label, String text) {
        field(label).fill(text);
        field(label).press("Enter");
    }

    void add(String policy) {
        press("Add a policy");
        enter("Name or formula", policy);
        shown("main:not(:has(.picker))");
    }

    void upload(String name, String content) {
        page.locator("input[type=file]")
                .setInputFiles(new FilePayload(name, "text/csv", content.getBytes(StandardCharsets.UTF_8)));
    }

    /** Opens the first figure's panel of downloads, unless one is open. */
    void openExport() {
        shown(".onward .opener");
        if (page.locator(".takeaways").count() == 0) {
            press("Export");
        }
    }

    String download(String label) {
        openExport();
        return Project.read(
                page.waitForDownload(() -> press("Download " + label)).path());
    }

    /** Reads a chart as a person does: from where its marks lie between the first two ticks of an axis. */
    List<Double> plotted(String marks, String axis, String position) {
        Object values =
                shown(marks).evaluateAll("""
            (marks, axis) => marks.map((mark) => {
              const chart = mark.closest("svg.chart");
              const [to, from] = axis === "y" && chart.querySelector(".title").textContent.includes("logarithmic") ? [Math.log, Math.exp] : [Number, Number];
              const [a, b] = [...chart.querySelectorAll(`.${axis}-tick`)].map((tick) =>
                [Number(tick.querySelector("line").getAttribute(`${axis}1`)), to(tick.textContent.replaceAll(",", ""))]);
              return from(a[1] + (""" + position + " - a[0]) * (b[1] - a[1]) / (b[0] - a[0])); })", axis);
        return ((List<?>) values)
                .stream().map(value -> ((Number) value).doubleValue()).toList();
    }

    /** Nothing that axe-core calls serious or critical, and nothing wider than the window. */
    void assertAccessible() {
        Path axe = Project.ROOT.resolve("node_modules/axe-core/axe.min.js");
        assumeTrue(Files.exists(axe), "Skipped: run npm ci to get axe-core.");
        shown("h1");
        if (page.evaluate("typeof axe").equals("undefined")) {
            page.evaluate(Project.read(axe));
        }
        Object violations = page.evaluate("""
            async () => (await axe.run({
              resultTypes: ["violations"],
              rules: { "label-content-name-mismatch": { enabled: true }, "target-size": { enabled: true } },
            })).violations
              .filter(({ impact }) => ["serious", "critical"].includes(impact))
              .map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)""");
        assertThat((List<?>) violations).as(page.url()).isEmpty();
        assertThat(page.evaluate("document.documentElement.scrollWidth <= innerWidth"))
                .as(page.url() + " fits")
                .isEqualTo(true);
    }

    /** The browser logs each refused or failed request, so a test that causes one says so. */
    void expectFailedRequests(String cause) {
        page.waitForCondition(() -> errors.stream().anyMatch(error -> error.contains(cause)));
        errors.removeIf(error -> error.startsWith("Failed to load resource") && error.contains(cause));
    }

    @Override
    public void close() {
        page.close();
        assertThat(errors).isEmpty();
    }
}
