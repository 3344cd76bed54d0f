package dev.factorial.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.factorial.function.Expression;
import dev.factorial.function.MathFunction;
import dev.factorial.testing.Examples;
import dev.factorial.testing.Oracle;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.openqa.selenium.WebElement;

class FunctionsIT extends InBrowser {
    @ParameterizedTest
    @EnumSource
    void everyRowOfTheTableIsInTheMenuAndIsReadByItsName(MathFunction function) {
        Expression expression = function.takesList() ? function.of(1, 4, 4, 2) : Examples.of(function, 40, 2);
        BigInteger value = Oracle.valueOf(expression);
        String hex = value.toString(16);
        openLoaded("/?n=40&base=16&mod=1e6");

        choose("#function", function.label());

        eventually(() -> assertThat(shownDigits()).isEqualTo(hex.substring(0, Math.min(hex.length(), 500))));
        eventually(() -> assertThat(text("#remainder").replace(",", ""))
                .endsWith(" mod 1e6 = " + value.mod(BigInteger.TEN.pow(6))));
        assertThat(text("#definition")).endsWith(function.formula());
        assertThat(valueOf("#function")).isEqualTo(function.label());
        if (function.isProduct()) {
            visible("#plot");
            assertThat(text("#caption")).isNotBlank();
        }

        String remainder = text("#remainder");
        ask(function.label() + expression.arguments() + " % 1e6");
        awaitText("#remainder", remainder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            C(5, 7)       | more things than there are
            C(6, -1)      | fewer things than none
            Rising(-3, 5) | One of its terms is 0
            !1            | cannot leave its place
            """)
    void zeroSaysWhy(String text, String why) {
        ask(text);

        awaitText("#headline", text + " = 0");
        assertThat(text("#headline-note")).contains(why);
        assertThat(find("#facts").isDisplayed()).isFalse();
        assertThat(text("#factors-note")).contains("The value is 0");
        assertThat(text("#commands")).doesNotContain("/factors");
    }

    @Test
    void aShortNegativeValueKeepsItsSign() {
        openLoaded("/?q=C(-4,3)");

        assertThat(text("#headline")).isEqualTo("C(-4, 3) = −20");
        assertThat(copied("#product")).isEqualTo("−1 · 2^2 · 5");
        find("#copy-headline").click();
        awaitText("#headline-copied", "Copied");
        assertThat(pasted()).isEqualTo("-20");
    }

    /** P(−1, 1001) = −1001!. */
    @Test
    void aMinusSignIsNotCountedAsADigit() {
        String digits = factorial(1001);
        openLoaded("/?q=P(-1,1001)");
        assertThat(text("#headline")).startsWith("P(-1, 1001) = −4.0278");
        assertThat(shownDigits()).isEqualTo(digits.substring(0, 500));
        assertThat(text("#digit-range")).isEqualTo("Digits 1 to 500 of 2,571, after a minus sign");
        assertThat(text("#commands code")).endsWith(" -r 1-500");

        find("#copy-value").click();
        awaitText("#value-copied", "Copied");
        assertThat(pasted()).isEqualTo("-" + digits);

        submit("#find", digits.substring(700, 710));
        awaitPart("#find-outcome", "at digit 701.");
        eventually(() -> assertThat(shownDigits()).isEqualTo(digits.substring(500, 1000)));
    }

    @Test
    void aSumIsNotAskedForItsFactors() {
        openLoaded("/?q=!100");

        assertThat(text("#factors-note")).contains("not a product");
        assertThat(gate.requests("/formula/factors")).isEmpty();
    }

    @Test
    void everyExampleShowsAResult() {
        expectStatus(400);
        open("/");
        List<String> shown = new ArrayList<>();
        for (WebElement example : findAll("#examples a")) {
            visible("#examples");
            example.click();
            visible("#results");
            shown.add(text("#headline") + text("#table-formula"));
            browser.navigate().back();
        }
        assertThat(shown)
                .doesNotHaveDuplicates()
                .contains(
                        "C(4, 2)*C(48, 3)/C(52, 5) = 2,162/54,145",
                        "1-P(365, 23)/365^23 ≈ 0.50729723432398540723",
                        "0.5! ≈ 0.88622692545275801365",
                        "1e6! = 8.2639316883312400623… × 10^5,565,708",
                        "C(50, k)/2^50");
    }
}
