package dev.factorial.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.factorial.function.MathFunction;
import dev.factorial.testing.Oracle;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

class FunctionsIT extends InBrowser {
    @ParameterizedTest
    @EnumSource
    void everyRowOfTheTableIsInTheMenuAndHasEveryPanel(MathFunction function) {
        boolean hasK = function.arguments().size() > 1;
        BigInteger value = Oracle.valueOf(hasK ? function.of(40, 2) : function.of(40));
        openLoaded("/?n=40&base=16&mod=1e6");

        choose("#function", function.label());

        eventually(() -> assertThat(shownDigits()).isEqualTo(value.toString(16)));
        eventually(() -> assertThat(text("#remainder").replace(",", ""))
                .endsWith(" mod 1000000 = " + value.mod(BigInteger.TEN.pow(6))));
        assertThat(text("#formula")).endsWith(" = " + function.formula());
        assertThat(find("#k").isDisplayed()).isEqualTo(hasK);
        assertThat(text("#digit-count")).isEqualTo("" + value.toString().length());
        assertThat(text("#commands code")).contains("/" + function.label() + "/40");
        visible("#plot");
        assertThat(text("#caption")).isNotBlank();
        assertThat(browser.getCurrentUrl()).endsWith("n=40" + (hasK ? "&k=2" : "") + "&base=16&mod=1e6");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            5!    | factorial        | 5! = 120
            7!!   | double-factorial | 7!! = 105
            8!!!  | multifactorial   | 8!(3) = 80
            30#   | primorial        | 30# = 6,469,693,230
            """)
    void aSignPicksItsFunctionInTheFieldAndInTheUrl(String typed, String function, String headline) {
        open("/?function=catalan&n=3");
        submit("#n", typed);
        awaitText("#headline", headline);
        assertThat(valueOf("#function")).isEqualTo(function);

        browser.get("about:blank");
        open("/?n=" + typed + "&mod=1e12");
        awaitText("#headline", headline);
        awaitPart("#remainder", "mod 1,000,000,000,000");

        choose("#function", "swing");
        eventually(() -> assertThat(valueOf("#n")).isEqualTo(typed.replaceAll("[!#]", "")));
    }

    @Test
    void zeroReadsWell() {
        openLoaded("/?function=binomial&n=5&k=7");

        assertThat(text("#summary")).contains("C(5, 7) = 0", "no way to pick").doesNotContain("Trailing");
        assertThat(text("#factors-note")).contains("The value is 0");
        assertThat(text("#commands")).doesNotContain("/factors");
    }

    @Test
    void everyExampleShowsAResult() {
        open("/?n=1");
        List<String> shown = new ArrayList<>();
        for (WebElement example : findAll("#examples a")) {
            example.click();
            eventually(() -> assertThat(text("#headline"))
                    .isNotEmpty()
                    .isNotEqualTo("1! = 1")
                    .isNotIn(shown));
            shown.add(text("#headline"));
        }
        assertThat(shown).contains("C(49, 6) = 13,983,816", "Catalan(10) = 16,796");
        browser.navigate().back();
        awaitText("#remainder", "100! mod 101 = 100");
    }

    @Test
    void aHalfTypedNumberKeepsTheLastResultUntilItIsLeft() {
        expectStatus(400);
        openLoaded("/?n=1");
        for (String typed : List.of("1,", "1,0", "1,00")) {
            find("#n").sendKeys(Keys.END, typed.substring(typed.length() - 1));
            eventually(() -> assertThat(gate.requests("/" + typed.replace(",", "%2C") + "/summary"))
                    .isNotEmpty());
            eventually(() ->
                    assertThat(find("#results").getDomAttribute("aria-busy")).isNull());

            assertThat(text("#problem")).isEmpty();
            assertThat(text("#headline")).isEqualTo("1! = 1");
        }

        find("#n").sendKeys(Keys.TAB);
        awaitPart("#problem", "ambiguous");
        assertThat(find("#results").isDisplayed()).isFalse();

        find("#n").sendKeys(Keys.END, "0");
        awaitText("#headline b", "1,000!");
        assertThat(text("#problem")).isEmpty();
    }

    @Test
    void aBadModulusSpoilsOnlyTheRemainderAndStaysText() {
        expectStatus(400);
        openLoaded("/?n=5&mod=7");

        submit("#mod", "<b>7</b>");

        awaitPart("#remainder-problem", "m is not a number in decimal notation. You sent \"<b>7</b>\"");
        assertThat(findAll("#remainder-problem *")).isEmpty();
        assertThat(text("#remainder")).isEmpty();
        assertThat(text("#headline")).isEqualTo("5! = 120");
    }
}
