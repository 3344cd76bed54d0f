package dev.factorial.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.factorial.testing.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.WebElement;

class SummaryIT extends InBrowser {
    @Test
    void aLongValueIsShownByItsFacts() {
        ask("1000!");
        awaitText("#headline b", "1,000!");
        assertThat(copied("#headline")).isEqualToNormalizingWhitespace("1,000! = 4.0238726007709377354… × 10^2,567");
        assertThat(text("#digit-count")).isEqualTo("2,568");
        assertThat(text("#trailing-zeros")).isEqualTo("249");
        assertThat(text("#leading-digits"))
                .isEqualTo(Reference.of("factorial", 1000).first20());
        assertThat(text("#last-digits"))
                .isEqualTo(Reference.of("factorial", 1000).last20BeforeZeros());
        assertThat(browser.getTitle()).startsWith("1,000!");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e4", "10^4", "10,000", "+10 000", " 010_000 ", "10000/", "1E+04"})
    void readsTheSpellingsOfTheApi(String spelling) {
        // A pause in typing may send half of one.
        expectStatus(400);
        open("/?n=");
        submit("#q", spelling);
        awaitText("#digit-count", "35,660");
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
        gate.hold("/1000/summary");
        ask("1000! mod 1e9+7");

        awaitText("#remainder", "1,000! mod 1,000,000,007 = 641,419,708");
        assertThat(browser.getTitle()).startsWith("1,000! mod 1,000,000,007");
        find("#copy-remainder").click();
        awaitText("#remainder-copied", "Copied");
        assertThat(pasted()).isEqualTo("641419708");

        gate.release();
        assertThat(visible("#headline").getLocation().y)
                .isGreaterThan(find("#remainder").getLocation().y);
    }

    @Test
    void theRemainderStandsIfTheValueIsCancelled() {
        gate.hold("/102/summary");
        ask("102! mod 103");
        awaitText("#remainder", "102! mod 103 = 102");
        eventually(() -> assertThat(text("#summary-task .clock")).matches("[1-9]\\d*\\.\\d s"));

        find("#summary-task button").click();

        awaitPart("#remainder-note", "The value itself is not shown.");
        assertThat(text("#remainder")).endsWith("= 102");
    }

    @Test
    void aRemainderThatIsOutOfReachLeavesTheValueAndSaysSo() {
        expectStatus(422);
        open("/?n=1e50&mod=1e101");

        awaitPart("#problem", "There is no remainder to show, only the value itself. m ");
        assertThat(find("#headline").isDisplayed()).isTrue();
        assertThat(find("#remainder-card").isDisplayed()).isFalse();
    }

    @Test
    void keepsLargeNumbersExact() {
        expectStatus(422);
        expectStatus(400);
        open("/?n=9007199254740993");
        awaitText("#headline b", "9,007,199,254,740,993!");
        submit("#q", "10^100");
        eventually(() ->
                assertThat(find("#headline b").getDomProperty("textContent")).isEqualTo("(10^100)!"));
        assertThat(text("#trailing-zeros").replaceAll("[,\\s]", "")).isEqualTo("24" + "9".repeat(96) + "82");
    }

    @Test
    void saysWhyThereAreNoDigitsPastTheLimit() {
        expectStatus(422);
        open("/?n=1e9");
        awaitText("#digit-count", "8,565,705,523");
        assertThat(text("#digits"))
                .contains("too many digits", "n can be at most 100,000,000")
                .doesNotContain("Download", "max-n", "/summary");
        assertThat(find("#compare").isDisplayed()).isFalse();
        assertThat(text("#commands code")).isEqualTo("curl " + origin + "/factorial/1000000000/summary");
    }

    @ParameterizedTest
    @CsvSource({"-5, 400, must not be negative", "5.5, 400, not a fraction", "1e101, 422, at most 10^100"})
    void showsTheDetailOfAProblemUntilItIsMended(String n, int status, String detail) {
        expectStatus(status);
        open("/?n=" + n);
        awaitPart("#problem", detail);
        assertThat(find("#results").isDisplayed()).isFalse();
        submit("#q", "5");
        awaitText("#headline", "5! = 120");
        assertThat(text("#problem")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"1/2", "../5", "1\\2", "5?6", "5&q=6"})
    void sendsUrlSyntaxToTheServiceAsTyped(String typed) {
        expectStatus(400);
        open("/?n=");
        submit("#q", typed);
        awaitPart("#problem", '"' + typed);
    }

    @Test
    void showsMarkupAsText() {
        expectStatus(400);
        String markup = "<img src=x onerror=alert`1`><b>5</b>";
        open("/");
        submit("#q", markup);
        awaitPart("#problem", markup);
        assertThat(findAll("#problem *, #reading b *")).isEmpty();
        assertThat(text("#reading")).contains(markup);

        browser.navigate().refresh();
        awaitPart("#problem", markup);
        assertThat(findAll("#problem *")).isEmpty();
        assertThat(find("#q").getDomProperty("value")).isEqualTo(markup);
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
        gate.hold("/factorial/77/summary");
        open("/?n=77");
        visible("#summary-task");
        submit("#q", "8");
        awaitText("#headline", "8! = 40,320");
        awaitAbandoned("/factorial/77/summary");
        assertThat(text("#problem")).isEmpty();
    }

    @Test
    void saysWhenTheServiceCannotBeReached() {
        expectInConsole("ERR_INTERNET_DISCONNECTED");
        open("/?n=");
        useNetwork(false, -1);
        submit("#q", "19");
        awaitPart("#problem", "cannot be reached");
        useNetwork(true, -1);
        submit("#q", "19");
        awaitText("#headline", "19! = 121,645,100,408,832,000");
    }
}
