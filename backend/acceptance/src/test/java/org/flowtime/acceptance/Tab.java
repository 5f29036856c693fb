package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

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
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The dashboard in a tab of real Chromium. Closing it fails the test if the page logged an error. */
final class Tab implements AutoCloseable {
    private static Browser browser;

    final Page page;
    private final String url;
    private final List<String> errors = new ArrayList<>();

    Tab(Api api) {
        url = api.url();
        page = browser().newPage();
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

    void press(String button) {
        page.getByRole(
                        AriaRole.BUTTON,
                        new Page.GetByRoleOptions().setName(button).setExact(true))
                .first()
                .click();
    }

    Locator field(String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
    }

    void enter(String label, String text) {
        field(label).fill(text);
        field(label).press("Enter");
    }

    void upload(String name, String content) {
        page.locator("input[type=file]")
                .setInputFiles(new FilePayload(name, "text/csv", content.getBytes(StandardCharsets.UTF_8)));
    }

    String download(String label) {
        return Project.read(
                page.waitForDownload(() -> press("Download " + label)).path());
    }

    /** Reads a chart as a person does: from where its marks lie between the first two ticks of an axis. */
    List<Double> plotted(String marks, String axis, String position) {
        Object values = shown(marks).evaluateAll("""
            (marks, axis) => marks.map((mark) => {
              const [a, b] = [...mark.closest("svg").querySelectorAll(`.${axis}-tick`)].map((tick) =>
                [Number(tick.querySelector("line").getAttribute(`${axis}1`)), Number(tick.textContent.replaceAll(",", ""))]);
              return a[1] + (""" + position + " - a[0]) * (b[1] - a[1]) / (b[0] - a[0]); })", axis);
        return ((List<?>) values)
                .stream().map(value -> ((Number) value).doubleValue()).toList();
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
