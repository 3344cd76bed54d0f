package dev.factorial.browser;

import static org.assertj.core.api.Assertions.assertThat;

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
    private static final int MOST_TABS = 30;

    @Test
    void worksByKeyboardAlone() {
        open("/?function=swing&n=5");
        tabTo("#swing");
        press(Keys.ARROW_LEFT);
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
    }

    @ParameterizedTest
    @ValueSource(strings = {"n=1e6&digit=5000000", "function=swing&n=300", "n=10^100", "n=7^118"})
    void fitsAPhone(String query) {
        expectStatus(422);
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", PHONE_WIDTH, "height", 700, "deviceScaleFactor", 1, "mobile", true));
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
