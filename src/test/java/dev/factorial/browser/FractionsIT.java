package dev.factorial.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Values that are not whole. */
class FractionsIT extends InBrowser {
    @Test
    void aFractionIsShownExactlyAndAsAChance() {
        openLoaded("/?formula=C(4,2)*C(48,3)/C(52,5)");

        assertThat(text("#headline")).endsWith(" = 2,162/54,145");
        assertThat(text("#decimal")).isEqualTo("≈ 0.039929818081078585280");
        assertThat(text("#percentage")).isEqualTo("≈ 3.993%");
        assertThat(text("#chance")).isEqualTo("≈ 1 in 25.04");
        assertThat(copied("#product")).isEqualTo("2 · 5^−1 · 7^−2 · 13^−1 · 17^−1 · 23 · 47");
        find("#copy-headline").click();
        awaitText("#headline-copied", "Copied");
        assertThat(pasted()).isEqualTo("2162/54145");
    }

    @Test
    void whatIsExactIsNotMarkedAsRounded() {
        openLoaded("/?formula=1/8");

        assertThat(text("#other-forms")).isEqualToNormalizingWhitespace("Decimal 0.125 Percentage 12.5% Chance 1 in 8");
        assertThat(find("#more-digits").isDisplayed()).isFalse();
    }

    @Test
    void onlyWhatIsBetweenZeroAndOneIsAChance() {
        openLoaded("/?formula=-7/3");

        assertThat(text("#headline")).isEqualTo("-7/3 = −7/3");
        assertThat(text("#other-forms")).isEqualToNormalizingWhitespace("Decimal ≈ −2.3333333333333333333");
    }

    @Test
    void aRoundedValueHasMoreDigitsOnRequest() {
        openLoaded("/?formula=0.5!");
        assertThat(text("#headline")).isEqualTo("0.5! ≈ 0.88622692545275801365");
        assertThat(text("#other-forms")).isEmpty();

        find("#more-digits").click();
        eventually(() -> assertThat(text("#headline")).matches("0\\.5! ≈ 0\\.886226925452758013649083741670\\d{70}"));
        press(" ");
        eventually(() -> assertThat(text("#headline")).matches("0\\.5! ≈ 0\\.\\d{1000}"));
        assertThat(focused().getDomAttribute("aria-disabled")).isEqualTo("true");
        assertThat(browser.getCurrentUrl()).endsWith("&precision=1000");
    }

    @Test
    void aLongFractionIsRoundedFirstAndExactBelow() {
        openLoaded("/?formula=1/52!");

        assertThat(text("#headline")).isEqualTo("1/52! ≈ 1.2397999308571485924 × 10^−68");
        assertThat(find("#exact-fraction").getDomProperty("textContent").replace(",", ""))
                .isEqualTo("1/" + factorial(52));
    }

    @Test
    void aVeryLongFractionIsAFile(@TempDir Path folder) {
        saveDownloadsIn(folder);
        openLoaded("/?formula=(2/3)^10000");
        assertThat(gate.requests("GET /formula?")).allMatch(line -> line.endsWith("digits=20"));

        find("#download-exact").click();

        awaitOnlyFile(
                folder, BigInteger.TWO.pow(10_000) + "/" + BigInteger.valueOf(3).pow(10_000) + "\n");
    }

    @Test
    void aFractionThatIsOutOfReachIsStillRounded() {
        expectStatus(422);
        openLoaded("/?formula=C(1e18,5e17)/2^1e18");

        assertThat(text("#headline")).endsWith(" ≈ 7.9788456080286535568 × 10^−10");
        assertThat(text("#headline-note")).contains("out of reach").doesNotContain("max-n", "digits=");
    }

    @Test
    void theRoundedValueIsShownWhileTheExactOneIsAwaited() {
        gate.hold("/formula/summary?");
        ask("103!/7");

        awaitPart("#headline", "103!/7 ≈ 1.41");
        gate.release();
        awaitPart("#headline", "103!/7 = 1.41");
    }
}
