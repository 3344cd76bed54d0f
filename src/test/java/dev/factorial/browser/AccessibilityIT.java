package dev.factorial.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.factorial.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.support.Color;

class AccessibilityIT extends InBrowser {
    private static final int PHONE_WIDTH = 340;

    /** What the smallest phones leave for a page, between the browser's bars. */
    private static final int PHONE_HEIGHT = 480;

    private static final int MOST_TABS = 40;

    @Test
    void worksByKeyboardAlone() {
        expectStatus(400);
        open("/");
        visible("#prompt");
        press("swin(5)", Keys.ENTER);
        tabTo("#problem a");
        press(Keys.ENTER);
        awaitText("#headline", "swing(5) = 30");
        tabTo("#function");
        press(Keys.ARROW_UP);
        awaitText("#headline", "5! = 120");
        tabTo("#copy-headline");
        press(Keys.ENTER);
        awaitText("#headline-copied", "Copied");
        tabTo("#q");
        press("300!", Keys.ENTER);
        awaitText("#digit-range", "Digits 1 to 500 of 615");
        tabTo("#next-page");
        press(Keys.ENTER);
        awaitText("#digit-range", "Digits 501 to 615 of 615");
        assertThat(focused()).isEqualTo(find("#next-page"));
        tabTo("#position");
        press("7", Keys.ENTER);
        awaitText("#digit-range", "Digits 1 to 500 of 615");
        tabTo("#find");
        press("00000", Keys.ENTER);
        awaitText("#find-outcome", "00000 first occurs at digit 542.");
        tabTo("#find-next");
        press(Keys.ENTER);
        awaitText("#find-outcome", "00000 next occurs at digit 543.");
        assertThat(focused()).isEqualTo(find("#find-next"));
        tabTo("#first-page");
        press(Keys.ENTER);
        tabTo("#plot");
        press(Keys.END);
        awaitText("#plot-reading", "293 has exponent 1");
        tabTo("#prime");
        press("7", Keys.ENTER);
        awaitText("#prime-outcome", "7 has exponent 48");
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
    }

    @Test
    void theMenuTheBaseAndTheModulusWorkByKeyboardAlone() {
        openLoaded("/?formula=300!");
        tabTo("#function");
        press(Keys.ARROW_DOWN, Keys.ARROW_DOWN);
        awaitText("#headline", "C(300, 2) = 44,850");
        tabTo("#q");
        press("300C3", Keys.ENTER);
        awaitText("#headline", "C(300, 3) = 4,455,100");
        tabTo("#more summary");
        press(Keys.ENTER);
        tabTo("#base");
        press("16");
        eventually(() -> assertThat(shownDigits()).isEqualTo(Integer.toHexString(4_455_100)));
        tabTo("#mod");
        press("7", Keys.ENTER);
        awaitText("#remainder", "C(300, 3) mod 7 = 6");
        tabTo("#copy-remainder");
        press(Keys.ENTER);
        awaitText("#remainder-copied", "Copied");
    }

    @Test
    void aTableWorksByKeyboardAlone() {
        expectStatus(400);
        open("/");
        visible("#prompt");
        press("2^k", Keys.ENTER);
        tabTo("#from");
        press("3", Keys.TAB, "5", Keys.ENTER);
        tabTo("#table-plot");
        press(Keys.END);
        awaitText("#table-reading", "k = 5: ≈ 32");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "n=1e6&digit=5000000",
                "function=binomial&n=49&k=6&base=2&mod=97",
                "n=10^100&mod=0",
                "q=1000!&find=1407",
                "q=1000!&find=x",
                "q=!100",
                "q=C(10,100,200)",
                "formula=5.5!",
                "formula=2^3!",
                "formula=(-3)!",
                "formula=sum(k=3..7,C(24,k)*C(36,7-k))/C(60,7)",
                "formula=C(50,k)/2^50&for=k=0..50"
            })
    void axeFindsNothingInEitherThemeAtEitherWidth(String query) throws IOException {
        expectStatus(400);
        expectStatus(422);
        String axe = Files.readString(Tools.file("config/js/node_modules/axe-core/axe.min.js"));
        open("/?" + query);
        eventually(() -> assertThat(findAll("#results:not([hidden]), #problem:not(:empty), #prompt:not([hidden])"))
                .isNotEmpty());
        eventually(() ->
                assertThat(findAll(".task[data-state=running]:not([hidden])")).isEmpty());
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
        openLoaded("/?q=10^6!");

        assertThat(copied("#headline")).startsWith("(10^6)!").endsWith("10^5,565,708");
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
                "q=1000! mod 2^300-1",
                "q=69!",
                "q=sf(3000)",
                "formula=1-P(365,23)/365^23&precision=1000",
                "formula=1/1!+1/2!+1/3!+1/4!+1/5!+1/6!+1/7!+1/8!+1/9!+1/10!+1/11!",
                "formula=k!/7&for=k=1..60",
                "q=multinomial(1e20,1,2,3,4,5,6,7,8,9,10,11,12)",
                "q=rising(-1e30,7)",
                "q=1e6!&find=140790",
                "function=multifactorial&n=9999&k=7&base=36"
            })
    void fitsAPhone(String query) {
        expectStatus(400);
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            C(49,6)         | #copy-headline
            52!             | #copy-headline
            1e6!            | #digit-count
            1000! mod 1e9+7 | #copy-remainder
            1/C(49,6)       | #decimal
            52 chose 5      | #problem a
            """)
    void aPhoneShowsTheAnswerOnItsFirstScreen(String text, String endOfAnswer) {
        expectStatus(400);
        useWidth(PHONE_WIDTH);
        ask(text);

        Rectangle shown = visible(endOfAnswer).getRect();
        assertThat(shown.y + shown.height).isLessThan(PHONE_HEIGHT);
    }

    @Test
    void aLinkToASearchScrollsAPhoneToTheMatch() {
        useWidth(PHONE_WIDTH);
        openLoaded("/?q=1e6!&find=140790");
        eventually(() -> assertThat(marked()).isEqualTo("140790"));

        String script = """
                return [...document.querySelectorAll('#digit-page mark')].map(mark => mark.getBoundingClientRect())
                    .every(box => box.top >= 0 && box.bottom <= innerHeight);
                """;
        assertThat(browser.executeScript(script)).isEqualTo(true);
    }

    @ParameterizedTest
    @ValueSource(strings = {"5!", "1/3"})
    void aFingerCanHitTheMenu(String formula) {
        useWidth(PHONE_WIDTH);
        openLoaded("/?formula=" + formula);

        assertThat(find("#function").getRect().height).isGreaterThanOrEqualTo(44);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /formula/summary?         | #answer-task  | #q
            /formula/factors?         | #factors-task | #prime
            GET /formula?q=104! bytes | #digits-task  | #digit-page
            """)
    void cancelKeepsTheKeyboardsPlace(String held, String task, String afterwards) {
        gate.hold(held);
        ask("104!");
        awaitASecondOf(task);

        tabTo(task + " button");
        press(Keys.ENTER);
        awaitPart(task, "Cancelled.");
        assertThat(focused().getText()).isEqualTo("Try again");

        gate.release();
        press(Keys.ENTER);
        eventually(() -> assertThat(focused()).isEqualTo(find(afterwards)));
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
        for (int tabs = 0; tabs < MOST_TABS && !focused().equals(find(selector)); tabs++) {
            press(Keys.TAB);
        }
        assertThat(focused()).isEqualTo(find(selector));
    }
}
