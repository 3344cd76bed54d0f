package dev.factorial.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** The box: how its text was read, what is said of the rest, and how the other controls follow it. */
class BoxIT extends InBrowser {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2^10 mod 1000           |                  | 2^10 mod 1000 = 24
            17 mod 5                |                  | 17 mod 5 = 2
            2^10                    |                  | 2^10 = 1,024
            2*10^3!                 |                  | 2*10^(3!) = 2,000,000
            -1!!                    |                  | -1!! = −1
            100!/98!                |                  | 100!/98! = 9,900
            gamma(5)                |                  | gamma(5) = 24
            5.5!                    |                  | 5.5! ≈ 287.88527781504436100
            multinomial(11;1,4,4,2) |                  | Multinomial(11; 1, 4, 4, 2) = 34,650
            choose 5 from 52        | binomial         | C(52, 5) = 2,598,960
            What is 10 factorial?   | factorial        | 10! = 3,628,800
            (2^3)!                  | factorial        | (2^3)! = 40,320
            8!!!                    | multifactorial   | 8!!! = 80
            (−1)!!                  | double-factorial | (-1)!! = 1
            3!+4!                   |                  | 3!+4! = 30
            """)
    void readsMathematicsAsItIsWrittenAndTheMenuFollows(String text, String function, String answer) {
        ask(text);

        awaitText("#headline", answer);
        assertThat(valueOf("#function")).isEqualTo(function == null ? "" : function);
        assertThat(valueOf("#q")).isEqualTo(text);
        assertThat(text("#reading")).doesNotContain("number alone");
    }

    @ParameterizedTest
    @ValueSource(strings = {"10000", "1e4", "10,000", " 10_000 ", "１００００"})
    void aNumberAloneAsksForItsFactorialAndThePageSaysSo(String number) {
        ask(number);

        awaitText("#digit-count", "35,660");
        assertThat(text("#reading")).isEqualTo("A number alone asks for its factorial.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2^3!  | 2^(3!) = 64 | (2^3)! = 40,320
            5!(3) | 5!*3 = 360  | 5!!! = 10
            """)
    void offersWhatElseMayHaveBeenMeant(String text, String answer, String other) {
        ask(text);
        awaitText("#headline", answer);

        find("#reading a").click();

        awaitText("#headline", other);
    }

    @Test
    void typesetsTheFormulaAsItWasRead() {
        openLoaded("/?formula=2^3!/7");

        WebElement exponent = find("#headline math mfrac > msup > :last-child");
        assertThat(exponent.getDomProperty("textContent")).isEqualTo("3!");
        assertThat(exponent.getRect().y).isLessThan(find("#headline msup > mn").getRect().y);
        assertThat(find("#headline mfrac > mn").getRect().y)
                .isGreaterThan(exponent.getRect().y + exponent.getRect().height);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            52 chose 5    | chose | is not a function   | 52 choose 5
            𝟓𝟐 chose 5    | chose | is not a function   | 𝟓𝟐 choose 5
            C(52,5        | (     | is not closed       | C(52,5)
            C(10,100,200) | ,     | could group digits  | C(10, 100200) or C(10100, 200)
            10!/3!7!      | 7     | read in two ways    | 10!/(3!*7!) or 10!/3!*7!
            """)
    void anErrorMarksItsPlaceAndSuggestsWhatCanBeRead(String text, String place, String cause, String suggestions) {
        expectStatus(400);
        ask(text);
        awaitPart("#problem", cause);
        assertThat(text("#problem code")).isEqualTo(text);
        assertThat(text("#problem mark")).isEqualTo(place);
        assertThat(text("#problem p")).endsWith(" Try " + suggestions).containsOnlyOnce(suggestions);

        String suggestion = text("#problem a");
        find("#problem a").click();

        visible("#headline");
        assertThat(valueOf("#q")).isEqualTo(suggestion);
        assertThat(text("#problem")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            multinomial(12;1,4,4,2) | the total before the semicolon
            (-3)!                   | is not defined
            1e101                   | at most 10^100
            1e9#                    | 100,000,000
            1e20! mod (2^127-1)     | too large
            """)
    void aFormulaThatHasNoAnswerIsTypesetAndExplainedToAPerson(String text, String cause) {
        expectStatus(422);
        ask(text);

        awaitPart("#problem", cause);
        assertThat(findAll("#problem math")).hasSize(1);
        assertThat(text("#problem")).doesNotContain("factorial.", "digits=", "setting");
    }

    @Test
    void aVisitorCanTypeAtOnce() {
        open("/");
        visible("#prompt");
        press("5!");
        awaitText("#headline", "5! = 120");

        openLoaded("/?formula=C(49,6)");
        press("6!");
        awaitText("#headline", "6! = 720");
    }

    @Test
    void aRefusalTakesTheLastAnswerAwayAndIsQuietUntilEnter() {
        expectStatus(400);
        openLoaded("/?formula=5!");

        find("#q").sendKeys(Keys.END, "+");
        visible("#problem.quiet mark");
        assertThat(find("#results").isDisplayed()).isFalse();

        press(Keys.ENTER);
        visible("#problem:not(.quiet) mark");
        assertThat(find("#q").getDomAttribute("aria-invalid")).isEqualTo("true");
    }

    @Test
    void aSuggestionCanBeClickedWhileTyping() {
        expectStatus(400);
        open("/");
        visible("#prompt");
        press("52 chose 5");
        awaitText("#problem a", "52 choose 5");

        find("#problem a").click();

        awaitText("#headline", "C(52, 5) = 2,598,960");
    }

    @Test
    void theMenuRewritesTheBoxAndLosesNoArgument() {
        openLoaded("/?formula=52C5 mod 7");

        List<String> written = Stream.of("catalan", "multinomial", "permutations")
                .map(function -> {
                    choose("#function", function);
                    return valueOf("#q");
                })
                .toList();

        assertThat(written).containsExactly("Catalan(52) mod 7", "Multinomial(1, 4, 4, 2) mod 7", "P(52, 5) mod 7");
    }

    @Test
    void theModulusFieldRewritesTheBox() {
        openLoaded("/?formula=5");
        find("#more summary").click();

        submit("#mod", "7");
        awaitText("#remainder", "5! mod 7 = 1");
        assertThat(valueOf("#q")).isEqualTo("5! mod 7");

        submit("#mod", "");
        eventually(() -> assertThat(find("#remainder").isDisplayed()).isFalse());
        awaitText("#headline", "5! = 120");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<img src=x onerror=alert`1`>", "5&q=6", "5?6", "../5"})
    void markupAndUrlSyntaxStayText(String typed) {
        expectStatus(400);
        open("/");
        submit("#q", typed);
        awaitText("#problem code", typed);

        browser.navigate().refresh();
        awaitText("#problem code", typed);
        assertThat(findAll("#problem img")).isEmpty();
        assertThat(valueOf("#q")).isEqualTo(typed);
    }
}
