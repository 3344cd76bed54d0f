package dev.factorial.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.factorial.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.support.Color;

class AccessibilityIT extends InBrowser {
    private static final int PHONE_WIDTH = 340;
    private static final int MOST_TABS = 40;

    @Test
    void worksByKeyboardAlone() {
        open("/?function=swing&n=5");
        tabTo("#function");
        press(Keys.ARROW_UP);
        awaitText("#headline", "5! = 120");
        tabTo("#n");
        press("300", Keys.ENTER);
        awaitText("#digit-range", "Digits 1 to 500 of 615");
        tabTo("#next-page");
        press(Keys.ENTER);
        awaitText("#digit-range", "Digits 501 to 615 of 615");
        assertThat(browser.switchTo().activeElement()).isEqualTo(find("#next-page"));
        tabTo("#position");
        press("7", Keys.ENTER);
        awaitText("#digit-range", "Digits 1 to 500 of 615");
        tabTo("#plot");
        press(Keys.END);
        awaitText("#plot-reading", "293 has exponent 1");
        tabTo("#compare");
        press(Keys.SPACE);
        eventually(() -> assertThat(findAll("#timings .timed")).hasSize(5));
        tabTo("#commands button");
        press(Keys.ENTER);
        awaitText("#copied", "Copied");

        tabTo("#first-zero");
        press(Keys.ENTER);
        awaitText("#digit-range", "Digits 501 to 615 of 615");
        tabTo("#copy-value");
        press(Keys.ENTER);
        awaitText("#value-copied", "Copied");

        tabTo("#function");
        press(Keys.ARROW_DOWN, Keys.ARROW_DOWN);
        tabTo("#k");
        press("3", Keys.ENTER);
        awaitText("#headline", "C(300, 3) = 4,455,100");
        tabTo("#more summary");
        press(Keys.ENTER);
        tabTo("#base");
        press("16");
        eventually(() -> assertThat(shownDigits()).isEqualTo(Integer.toHexString(4_455_100)));
        tabTo("#mod");
        press("7", Keys.ENTER);
        awaitText("#remainder", "C(300, 3) mod 7 = 6");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "n=1e6&digit=5000000",
                "function=binomial&n=49&k=6&base=2&mod=97",
                "function=binomial&n=5&k=7",
                "n=10^100&mod=0",
                "n=x",
                "n="
            })
    void axeFindsNothingInEitherThemeAtEitherWidth(String query) throws IOException {
        expectStatus(400);
        expectStatus(422);
        String axe = Files.readString(Tools.file("config/js/node_modules/axe-core/axe.min.js"));
        open("/?" + query);
        eventually(() -> assertThat(findAll("#results:not([hidden]), #problem:not(:empty), #prompt:not([hidden])"))
                .isNotEmpty());
        eventually(() -> assertThat(findAll(".task:not([hidden])")).isEmpty());
        browser.executeCdpCommand("Runtime.evaluate", Map.of("expression", axe));
        for (String theme : List.of("light", "dark")) {
            for (int width : new int[] {PHONE_WIDTH, 1280}) {
                useTheme(theme);
                useWidth(width);
                String script =
                        "return axe.run().then(result => result.violations.map(rule => rule.id + ' ' + rule.nodes.map(node => node.target)))";

                assertThat((List<?>) browser.executeScript(script))
                        .as("%s at %d", theme, width)
                        .isEmpty();
            }
        }
    }

    @Test
    void powersArePastedAndSpokenAsPowers() {
        openLoaded("/?n=1e6");

        assertThat(copied("#headline")).endsWith("10^5,565,708");
        assertThat(copied("#product")).startsWith("2^999,993 · 3^499,993");
        String spoken = browser.executeCdpCommand("Accessibility.getFullAXTree", Map.of())
                .toString();
        assertThat(spoken).contains("to the power of").doesNotContain("value=^");
    }

    private void useWidth(int width) {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 700, "deviceScaleFactor", 1, "mobile", width == PHONE_WIDTH));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "n=1e6&digit=5000000",
                "function=swing&n=300",
                "n=10^100",
                "n=7^118",
                "function=binomial&n=1e50&k=1e25&mod=1e18",
                "function=multifactorial&n=9999&k=7&base=36"
            })
    void fitsAPhone(String query) {
        expectStatus(422);
        useWidth(PHONE_WIDTH);
        openLoaded("/?" + query);
        assertThat(browser.executeScript("return document.documentElement.scrollWidth"))
                .isEqualTo((long) PHONE_WIDTH);
        String overflowing = """
                return [...document.querySelectorAll('.card, .group')]
                    .filter(box => box.scrollWidth > box.clientWidth).map(box => box.id || box.className);
                """;
        assertThat((List<?>) browser.executeScript(overflowing)).isEmpty();
    }

    @Test
    void followsTheSystemsTheme() {
        open("/");
        useTheme("light");
        assertThat(brightness("background-color")).isGreaterThan(200);
        assertThat(brightness("color")).isLessThan(60);
        useTheme("dark");
        assertThat(brightness("background-color")).isLessThan(60);
        assertThat(brightness("color")).isGreaterThan(200);
    }

    private void useTheme(String theme) {
        browser.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", theme))));
    }

    private int brightness(String property) {
        return Color.fromString(find("body").getCssValue(property)).getColor().getGreen();
    }

    private void tabTo(String selector) {
        visible(selector);
        for (int tabs = 0;
                tabs < MOST_TABS && !browser.switchTo().activeElement().equals(find(selector));
                tabs++) {
            press(Keys.TAB);
        }
        assertThat(browser.switchTo().activeElement()).isEqualTo(find(selector));
    }

    private void press(CharSequence... keys) {
        new Actions(browser).sendKeys(keys).perform();
    }
}
