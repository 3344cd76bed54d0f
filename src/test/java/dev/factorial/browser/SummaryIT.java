package dev.factorial.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.factorial.testing.Reference;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SummaryIT extends InBrowser {
    @Test
    void opensOnAnExample() {
        open("/");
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
        submit("#n", spelling);
        awaitText("#digit-count", "35,660");
    }

    @ParameterizedTest
    @ValueSource(strings = {"n=0", "n=1", "function=swing&n=0", "function=swing&n=1"})
    void showsTheValuesThatAreOne(String query) {
        open("/?" + query);
        awaitText("#digit-page", "1");
        assertThat(text("#headline")).endsWith(" = 1");
        assertThat(text("#factors-note")).contains("no prime factors");
    }

    @Test
    void keepsLargeNumbersExact() {
        expectStatus(422);
        expectStatus(400);
        open("/?n=9007199254740993");
        awaitText("#headline b", "9,007,199,254,740,993!");
        submit("#n", "10^100");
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
        submit("#n", "5");
        awaitText("#headline", "5! = 120");
        assertThat(text("#problem")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {".", "..", "1/2", "../5", "1\\2", "%", "%35", "5?", "#5", "5&n=6"})
    void sendsUrlSyntaxToTheServiceAsTyped(String typed) {
        expectStatus(400);
        open("/?n=");
        submit("#n", typed);
        awaitPart("#problem", '"' + typed);
    }

    @Test
    void showsMarkupAsText() {
        expectStatus(400);
        String markup = "<img src=x onerror=alert(1)><b>5</b>";
        open("/");
        submit("#n", markup);
        awaitPart("#problem", markup);
        assertThat(findAll("#problem *")).isEmpty();

        browser.navigate().refresh();
        awaitPart("#problem", markup);
        assertThat(findAll("#problem *")).isEmpty();
        assertThat(find("#n").getDomProperty("value")).isEqualTo(markup);
    }

    @Test
    void asksForANumberWhenTheBoxIsEmpty() {
        open("/?n=5");
        visible("#results");
        submit("#n", " ");
        visible("#prompt");
        assertThat(find("#results").isDisplayed()).isFalse();
    }

    @Test
    void abandonsAnAnswerThatIsOvertaken() {
        gate.hold("/factorial/77/summary");
        open("/?n=77");
        visible("#summary-task");
        submit("#n", "8");
        awaitText("#headline", "8! = 40,320");
        awaitAbandoned("/factorial/77/summary");
        assertThat(text("#problem")).isEmpty();
    }

    @Test
    void saysWhenTheServiceCannotBeReached() {
        expectInConsole("ERR_INTERNET_DISCONNECTED");
        open("/?n=");
        setOffline(true);
        try {
            submit("#n", "19");
            awaitPart("#problem", "cannot be reached");
        } finally {
            setOffline(false);
        }
        submit("#n", "19");
        awaitText("#headline", "19! = 121,645,100,408,832,000");
    }

    private void setOffline(boolean offline) {
        browser.executeCdpCommand("Network.enable", Map.of());
        browser.executeCdpCommand(
                "Network.emulateNetworkConditions",
                Map.of("offline", offline, "latency", 0, "downloadThroughput", -1, "uploadThroughput", -1));
    }
}
