package dev.factorial.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.factorial.testing.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.WebElement;

class SummaryIT extends InBrowser {
    @Test
    void aLongValueIsShownByItsFacts() {
        ask("1000!");
        visible("#headline");
        assertThat(copied("#headline")).isEqualToNormalizingWhitespace("1000! = 4.0238726007709377354… × 10^2,567");
        assertThat(text("#digit-count")).isEqualTo("2,568");
        assertThat(text("#trailing-zeros")).isEqualTo("249");
        assertThat(text("#leading-digits"))
                .isEqualTo(Reference.of("factorial", 1000).first20());
        assertThat(text("#last-digits"))
                .isEqualTo(Reference.of("factorial", 1000).last20BeforeZeros());
        assertThat(browser.getTitle()).startsWith("1000!");
    }

    @ParameterizedTest
    @ValueSource(strings = {"n=0", "n=1", "function=swing&n=0", "function=swing&n=1"})
    void showsTheValuesThatAreOne(String query) {
        open("/?" + query);
        eventually(() -> assertThat(text("#headline")).endsWith(" = 1"));
        assertThat(text("#factors-note")).contains("no prime factors");
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 52, 69})
    void aShortValueIsShownWholeAndPlainly(int n) {
        openLoaded("/?q=" + n + "!");

        assertThat(text("#headline").replaceAll("[,\\s]", "")).isEqualTo(n + "!=" + factorial(n));
        assertThat(findAll("#facts, #digits, #comparison")).hasSize(3).noneMatch(WebElement::isDisplayed);
        find("#copy-headline").click();
        awaitText("#headline-copied", "Copied");
        assertThat(pasted()).isEqualTo(factorial(n));
    }

    @Test
    void theRemainderIsTheAnswerAndDoesNotWaitForTheValue() {
        gate.hold("/formula/summary?");
        ask("1000! mod 1e9+7");

        awaitText("#remainder", "1000! mod (1e9+7) = 641,419,708");
        assertThat(browser.getTitle()).startsWith("1000! mod");
        find("#copy-remainder").click();
        awaitText("#remainder-copied", "Copied");
        assertThat(pasted()).isEqualTo("641419708");

        gate.release();
        assertThat(visible("#headline").getLocation().y)
                .isGreaterThan(find("#remainder").getLocation().y);
    }

    @Test
    void theRemainderStandsIfTheValueIsCancelled() {
        gate.hold("/formula/summary?");
        ask("102! mod 103");
        awaitText("#remainder", "102! mod 103 = 102");
        awaitASecondOf("#answer-task");

        find("#answer-task button").click();

        awaitPart("#answer-task", "Cancelled.");
        assertThat(text("#remainder")).endsWith("= 102");
    }

    @Test
    void aRemainderThatIsOutOfReachLeavesTheValueAndSaysSo() {
        expectStatus(422);
        open("/?n=1e50&mod=1e101");

        awaitPart("#problem", "at most 10^100");
        awaitPart("#headline", "1e50! =");
        assertThat(find("#remainder-card").isDisplayed()).isFalse();
    }

    @Test
    void keepsLargeNumbersExact() {
        expectStatus(422);
        expectStatus(400);
        open("/?n=9007199254740993");
        awaitPart("#headline", "9007199254740993! =");
        submit("#q", "1e100");
        awaitPart("#headline", "1e100! =");
        assertThat(text("#trailing-zeros").replaceAll("[,\\s]", "")).isEqualTo("24" + "9".repeat(96) + "82");
    }

    @Test
    void saysWhyThereAreNoDigitsPastTheLimit() {
        expectStatus(422);
        open("/?n=1e9");
        awaitText("#digit-count", "8,565,705,523");
        assertThat(text("#digits"))
                .contains("too many digits", "this service writes out")
                .doesNotContain("Download", "max-n", "/summary");
        assertThat(find("#compare").isDisplayed()).isFalse();
        assertThat(text("#commands code")).contains("/formula/summary");
    }

    @Test
    void theOldAnswerCannotBeCopiedWhileANewOneLoads() {
        openLoaded("/?formula=9!");
        copied("h1");
        gate.hold("?q=78!");
        submit("#q", "78!");
        visible("#results[aria-busy]");

        find("#copy-headline").click();
        find("#commands button").click();

        assertThat(pasted()).isEqualToIgnoringWhitespace("Factorial explorer");
    }

    @Test
    void asksForANumberWhenTheBoxIsEmpty() {
        open("/?n=5");
        visible("#results");
        submit("#q", " ");
        visible("#prompt");
        assertThat(find("#results").isDisplayed()).isFalse();
    }

    @Test
    void abandonsAnAnswerThatIsOvertaken() {
        gate.hold("?q=77!");
        ask("77!");
        awaitASecondOf("#answer-task");
        submit("#q", "8");
        awaitText("#headline", "8! = 40,320");
        awaitAbandoned("/formula?q=77!&digits=20");
        assertThat(text("#problem")).isEmpty();
    }

    @Test
    void saysWhenTheServiceCannotBeReached() {
        expectInConsole("ERR_INTERNET_DISCONNECTED");
        openLoaded("/?formula=5");
        useNetwork(false, -1);
        submit("#q", "19");
        awaitPart("#answer-task", "cannot be reached");
        assertThat(find("#results").isDisplayed()).isFalse();
        useNetwork(true, -1);
        submit("#q", "19");
        awaitText("#headline", "19! = 121,645,100,408,832,000");
    }
}
