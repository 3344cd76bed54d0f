package dev.factorial.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.factorial.testing.Reference;
import java.math.BigInteger;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;

class FindIT extends InBrowser {
    private static final String DIGITS = factorial(1000);

    /** The first digits, some that cross from one page to the next, and some that end in the zeros. */
    @ParameterizedTest
    @ValueSource(ints = {0, 496, 2315})
    void findsDigitsAndMarksThemAll(int offset) {
        String wanted = DIGITS.substring(offset, offset + 8);
        ask("1000!");

        submit("#find", wanted);

        awaitMatch(wanted, "first", offset);
        assertThat(browser.getCurrentUrl()).endsWith("/?formula=1000!&find=" + wanted);
    }

    @Test
    void goesFromMatchToMatchUntilThereIsNone() {
        open("/?q=1000!&find=238");
        int last = 0;
        for (int offset = DIGITS.indexOf("238"); offset >= 0; offset = DIGITS.indexOf("238", offset + 1)) {
            awaitMatch("238", last == 0 ? "first" : "next", offset);
            last = offset + 1;
            find("#find-next").click();
        }
        awaitText("#find-outcome", String.format(Locale.ROOT, "238 does not occur after digit %,d.", last));
        assertThat(find("#find-next").getDomAttribute("aria-disabled")).isEqualTo("true");
    }

    @Test
    void nextTriesAgainAfterCancelAndKeepsThePlace() {
        int first = DIGITS.indexOf("238");
        openLoaded("/?formula=1000!&find=238");
        gate.hold("bytes=" + (first + 1) + "-");
        find("#find-next").click();
        awaitASecondOf("#find-task");
        find("#find-task button").click();
        awaitMatch("238", "first", first);

        gate.release();
        find("#find-next").click();

        awaitMatch("238", "next", DIGITS.indexOf("238", first + 1));
    }

    @Test
    void nextLooksForWhatIsInTheField() {
        openLoaded("/?formula=1000!&find=238");

        find("#find").sendKeys(Keys.chord(Keys.CONTROL, "a"), "777");
        find("#find-next").click();

        awaitMatch("777", "first", DIGITS.indexOf("777"));
    }

    @Test
    void takesFullWidthDigitsAndDashes() {
        open("/?formula=1000!&find=０２–３８");

        awaitMatch("0238", "first", 1);
    }

    @Test
    void takesADateWithItsMarksAndLettersInEitherCase() {
        String hex = new BigInteger(DIGITS).toString(16);
        String wanted = hex.substring(1200, 1206);
        open("/?q=1000!&base=16&find=" + wanted.toUpperCase(Locale.ROOT).replaceAll("..", "$0."));

        awaitMatch(wanted, "first", hex.indexOf(wanted));
    }

    @Test
    void searchesToTheEndOfMillionsOfDigits() {
        String last = Reference.of("factorial", 1_000_000).last20BeforeZeros();
        open("/?q=1e6!&find=" + last);
        awaitMatch(last, "first", 5_565_709 - 249_998 - 20);

        submit("#find", last + "1");
        awaitText("#find-outcome", last + "1 does not occur in these 5,565,709 digits.");
        assertThat(findAll("#digit-page mark")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"12a", "<b>1</b>", "-"})
    void refusesWhatIsNotDigits(String typed) {
        ask("1000!");

        submit("#find", typed);

        awaitText("#find-problem", "Give digits from 0 to 9.");
        assertThat(gate.requests("bytes=0-2567")).isEmpty();
    }

    @Test
    void showsProgressAndCanBeStoppedAndStartedAgain() {
        openLoaded("/?q=1e6!");
        useNetwork(true, 200_000);
        submit("#find", "1".repeat(20));
        eventually(
                () -> assertThat(Double.valueOf(valueOf("#find-task progress"))).isStrictlyBetween(0.05, 0.9));
        find("#find-task button").click();
        awaitPart("#find-task", "Cancelled.");
        useNetwork(true, -1);
        find("#next-page").click();
        awaitPart("#digit-range", "Digits 501 to");
        assertThat(text("#find-task")).contains("Cancelled.");
        find("#find-form button").click();
        awaitPart("#find-outcome", "does not occur");
    }

    @Test
    void cancellingTheDigitsStopsTheirSearchToo() {
        gate.hold("GET /formula?q=1002! bytes");
        open("/?q=1002!&find=7");
        awaitASecondOf("#digits-task");
        assertThat(text("#find-task")).contains("Searching");

        find("#digits-task button").click();
        assertThat(find("#find-task").getDomProperty("hidden")).isEqualTo("true");

        gate.release();
        find("#digits-task button").click();
        awaitMatch("7", "first", factorial(1002).indexOf('7'));
    }

    @Test
    void aDownloadThatEndsEarlyIsNotTakenForNoMatch() {
        openLoaded("/?q=1000!");
        // As behind a proxy that hides a broken connection.
        browser.executeScript("window.fetch = async () => new Response(arguments[0])", DIGITS.substring(0, 500));

        submit("#find", DIGITS.substring(1000, 1010));

        awaitPart("#find-task", "stopped before their end");
        assertThat(text("#find-outcome")).isEmpty();
    }

    private void awaitMatch(String wanted, String which, int offset) {
        awaitText("#find-outcome", String.format(Locale.ROOT, "%s %s occurs at digit %,d.", wanted, which, offset + 1));
        eventually(() -> assertThat(marked()).isEqualTo(wanted));
    }
}
