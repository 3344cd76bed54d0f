package dev.factorial.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.factorial.testing.Reference;
import java.math.BigInteger;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DigitsIT extends InBrowser {
    private static final String DIGITS = factorial(1000);

    @Test
    void pagesThroughAQuickValueUnasked() {
        openLoaded("/?n=1000");
        awaitPage(1, 500);
        assertThat(find("#previous-page").getDomAttribute("aria-disabled")).isEqualTo("true");
        find("#next-page").click();
        awaitPage(501, 1000);
        assertThat(find("#digit-page .group").getDomAttribute("data-position")).isEqualTo("501");
        find("#last-page").click();
        awaitPage(2501, 2568);
        assertThat(find("#next-page").getDomAttribute("aria-disabled")).isEqualTo("true");
        find("#previous-page").click();
        awaitPage(2001, 2500);
        find("#first-page").click();
        awaitPage(1, 500);
        browser.navigate().back();
        awaitPage(2001, 2500);
    }

    @Test
    void goesToADigitAndMarksIt() {
        open("/?n=1000");
        submit("#position", "1,500");
        awaitPage(1001, 1500);
        assertThat(text("#digit-page .group:last-child mark:last-child")).isEqualTo(DIGITS.substring(1499, 1500));
        assertThat(browser.getCurrentUrl()).endsWith("/?formula=1000!&digit=1500");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "2569", "1,5", "-1", "x"})
    void refusesAPositionThatIsNotThere(String position) {
        expectStatus(400);
        open("/?n=1000");
        submit("#position", position);
        awaitText("#digits-problem", "Give a position from 1 to 2,568.");
    }

    @Test
    void aLinkPastTheEndShowsTheLastPage() {
        open("/?n=1000&digit=99999");
        awaitPage(2501, 2568);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.000.000", "10^6", "0.1e7", "10⁶"})
    void aPositionHasEverySpellingOfN(String position) {
        open("/?n=300000");
        submit("#position", position);
        awaitText("#digit-range", "Digits 999,501 to 1,000,000 of 1,512,852");
    }

    @Test
    void jumpsToWhereTheZerosBegin() {
        openLoaded("/?n=1e6");
        find("#first-zero").click();

        awaitText("#digit-range", "Digits 5,315,501 to 5,316,000 of 5,565,709");
        assertThat(shownDigits()).endsWith(Reference.of("factorial", 1_000_000).last20BeforeZeros() + "0".repeat(289));
        assertThat(find("#copy-value").isDisplayed()).isFalse();
    }

    @Test
    void countsTheZerosOfAnotherBase() {
        String digits = new BigInteger(DIGITS).toString(12);
        int zeros = digits.length() - digits.replaceFirst("0+$", "").length();
        openLoaded("/?q=1000!&base=12");
        find("#first-zero").click();

        eventually(() -> assertThat(browser.getCurrentUrl()).endsWith("&digit=" + (digits.length() - zeros + 1)));
        assertThat(text("#digit-range")).endsWith("with " + zeros + " trailing zeros");
        assertThat(text("#commands")).contains("/formula/exponent/12");
    }

    @Test
    void copiesAWholeValueThatFitsAClipboard() {
        openLoaded("/?n=1000");
        find("#copy-value").click();

        awaitText("#value-copied", "Copied");
        assertThat(pasted()).isEqualTo(DIGITS);
    }

    @Test
    void aVeryLargeValueWaitsForAClickUnlessALinkNamesADigit() {
        open("/?n=16000000");
        visible("#load-digits");
        assertThat(gate.requests("GET /formula?q=16000000! bytes")).isEmpty();

        open("/?n=16000000&digit=5000000");
        awaitPart("#digit-range", "Digits 4,999,501 to 5,000,000 of 108,");
    }

    @Test
    void aLargeValueIsReadByThePage() {
        open("/?n=1e7");
        Reference reference = Reference.of("factorial", 10_000_000);
        eventually(() -> assertThat(shownDigits()).startsWith(reference.first20()));
        submit("#position", "63,157,061");
        awaitText("#digit-range", "Digits 63,157,001 to 63,157,500 of 65,657,060");
        assertThat(shownDigits()).hasSize(500).endsWith(reference.last20BeforeZeros() + "0".repeat(439));
        assertThat(gate.requests("GET /formula?q=1e7! "))
                .containsExactly("GET /formula?q=1e7! bytes=0-499", "GET /formula?q=1e7! bytes=63157000-63157499");
    }

    @Test
    void longWorkShowsAndCanBeCancelledAndResumed() {
        gate.hold("GET /formula?q=1000! bytes");
        open("/?n=1000");
        awaitPart("#digits-task", "Computing 2,568 digits");
        awaitASecondOf("#digits-task");
        find("#digits-task button").click();
        awaitPart("#digits-task", "Cancelled.");
        awaitAbandoned("/formula?q=1000!");

        gate.release();
        find("#digits-task button").click();
        awaitPage(1, 500);
    }

    @Test
    void downloadsToAWellNamedFile(@TempDir Path folder) {
        saveDownloadsIn(folder);
        openLoaded("/?n=1e3");
        visible("#download").click();
        eventually(
                () -> assertThat(folder.resolve("factorial-1000.txt")).content().isEqualTo(DIGITS + "\n"));
    }

    private void awaitPage(int first, int last) {
        eventually(() -> assertThat(shownDigits()).isEqualTo(DIGITS.substring(first - 1, last)));
        assertThat(text("#digit-range").replace(",", "")).isEqualTo("Digits " + first + " to " + last + " of 2568");
    }
}
