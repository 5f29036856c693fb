package org.flowtime.acceptance;

import com.microsoft.playwright.ElementHandle;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.SelectOption;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Someone at the page who uses either the mouse or only the keyboard. Moving the pointer or the focus is no action. */
final class Visitor {
    private static final int MOST_TABS = 150;

    private final boolean byKeyboard;
    private int actions;

    Visitor(boolean byKeyboard) {
        this.byKeyboard = byKeyboard;
    }

    int actions() {
        return actions;
    }

    private static void tabTo(Locator target) {
        target.waitFor();
        ElementHandle element = target.elementHandle();
        for (int tabs = 0; tabs < MOST_TABS; tabs++) {
            String key = (String) element.evaluate("""
                target => target === document.activeElement ? ""
                  : target.compareDocumentPosition(document.activeElement) === Node.DOCUMENT_POSITION_FOLLOWING ? "Shift+Tab" : "Tab"
                """);
            if (key.isEmpty()) {
                return;
            }
            target.page().keyboard().press(key);
        }
        throw new AssertionError("The Tab key does not reach " + target);
    }

    private void use(Locator target, String... keys) {
        actions++;
        if (byKeyboard) {
            tabTo(target);
            List.of(keys).forEach(target.page().keyboard()::press);
        } else {
            target.click();
        }
    }

    void activate(Locator linkOrButton) {
        use(linkOrButton, "Enter");
    }

    /** Replaces a field's text. */
    void type(Locator field, String text) {
        use(field);
        List.of("ControlOrMeta+A", "Delete").forEach(field.page().keyboard()::press);
        field.page().keyboard().type(text);
    }

    void enter(Locator field, String text) {
        type(field, text + "\n");
    }

    void choose(Locator menu, String option) {
        actions++;
        if (byKeyboard) {
            tabTo(menu);
            menu.page().keyboard().type(option);
        } else {
            menu.selectOption(new SelectOption().setLabel(option));
        }
    }

    void add(Tab tab, String policy) {
        activate(tab.button("Add a policy"));
        enter(tab.field("Name or formula"), policy);
        tab.shown("main:not(:has(.picker))");
    }

    void save(Tab tab, String name) {
        activate(tab.button("Save"));
        enter(tab.field("Name"), name);
        tab.shown("[role=status]:has-text('Saved')");
    }

    void bring(Tab tab, Path file) {
        actions++;
        tab.page.locator("input[type=file]").setInputFiles(file);
    }

    void paste(Tab tab, String text) {
        actions++;
        tab.paste(text);
    }

    Path download(Tab tab, String label) {
        if (tab.button("Download " + label).count() == 0) {
            activate(tab.button("Export"));
        }
        return tab.page
                .waitForDownload(() -> activate(tab.button("Download " + label)))
                .path();
    }

    /** Drops it, or chooses it where there is no mouse. */
    void bring(Tab tab, String name, String content) {
        if (byKeyboard) {
            tab.page
                    .waitForFileChooser(() -> use(tab.page.locator("input[type=file]"), "Space"))
                    .setFiles(new FilePayload(name, "text/plain", content.getBytes(StandardCharsets.UTF_8)));
            return;
        }
        actions++;
        Object files = tab.page.evaluateHandle("""
            ([name, content]) => {
              const files = new DataTransfer();
              files.items.add(new File([content], name));
              return files;
            }""", List.of(name, content));
        tab.page.dispatchEvent("main", "drop", Map.of("dataTransfer", files));
    }

    /** Points at the middle of a chart's first curve. */
    void aim(Locator chart) {
        if (byKeyboard) {
            tabTo(chart);
            chart.page().keyboard().press("ArrowRight");
        } else {
            chart.locator("circle.dot").nth(10).hover(new Locator.HoverOptions().setForce(true));
        }
    }

    void openAimed(Locator chart) {
        actions++;
        if (byKeyboard) {
            chart.page().keyboard().press("Enter");
        } else {
            chart.page().mouse().down();
            chart.page().mouse().up();
        }
    }
}
