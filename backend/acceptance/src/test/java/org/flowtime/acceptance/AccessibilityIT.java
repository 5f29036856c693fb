package org.flowtime.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import java.util.function.BiConsumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccessibilityIT {
    private final Api api = Api.shared();

    @ParameterizedTest
    @CsvSource({"1280, LIGHT", "390, DARK"})
    void noViewHasASeriousFault(int width, ColorScheme scheme) {
        api.create("/simulations", "{" + Api.THREE_JOBS + ", 'alpha': 0.5}");
        try (Tab tab = new Tab(api)) {
            tab.page.setViewportSize(width, 800);
            tab.page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(scheme));
            BiConsumer<String, String> check = (route, awaited) -> {
                tab.open(route);
                tab.shown(awaited);
                tab.page.evaluate(
                        "document.querySelectorAll('details:not(.menu)').forEach((details) => details.open = true)");
                tab.page.evaluate(
                        "document.querySelectorAll('.opener[aria-expanded=false]').forEach((opener) => opener.click())");
                tab.assertAccessible();
                if (tab.button("Settings").isVisible()) {
                    tab.press("Settings");
                    assertThat(tab.shown("form.controls").first().isVisible()).isTrue();
                    tab.assertAccessible();
                    tab.press("Done");
                }
            };

            check.accept("compare?jobCount=100&loads=0.5,0.9&policies=alpha-clairvoyant,ps", "circle.dot");
            check.accept("schedule?step=2&detail=1", ".told dl");
            check.accept("compare?jobCount=100&alpha=0.5&machines=2", ".ranking");
            check.accept("schedule?policy=fcfs,rr,ps&quantum=9", "[data-policy]");
            check.accept("lower-bounds?fillers=100", ".step");
            check.accept("schedule?drawn=300", "circle.dot");
            check.accept("lower-bounds?by=search&jobCounts=2,3&effort=2000", "circle.dot");
            check.accept("history", ".recent a");
            check.accept("proof", ".node");
            check.accept("history?kind=simulations", ".history .name");
            tab.field("Tick all on this page").check();
            tab.shown(".history button:has-text('ticked')").click();
            tab.assertAccessible();
            check.accept("schedule", ".job-table");
            tab.upload("jobs.csv", "arrival,runtime\n" + "0,5\n1,5\n".repeat(60));
            tab.shown("dialog .cluster");
            tab.assertAccessible();
        }
    }
}
