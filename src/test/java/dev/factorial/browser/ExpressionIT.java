package dev.factorial.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** The box: what it reads, what it says of the rest, and how the other controls follow it. */
class ExpressionIT extends InBrowser {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10                        | factorial        | 10! = 3,628,800
            10!                       | factorial        | 10! = 3,628,800
            factorial of 10           | factorial        | 10! = 3,628,800
            What is 10 factorial?     | factorial        | 10! = 3,628,800
            １０！                    | factorial        | 10! = 3,628,800
            (2^3)!                    | factorial        | 8! = 40,320
            7!!                       | double-factorial | 7!! = 105
            double factorial of 7     | double-factorial | 7!! = 105
            8!!!                      | multifactorial   | 8!(3) = 80
            8!(3)                     | multifactorial   | 8!(3) = 80
            30#                       | primorial        | 30# = 6,469,693,230
            C(52,5)                   | binomial         | C(52, 5) = 2,598,960
            52 choose 5               | binomial         | C(52, 5) = 2,598,960
            52C5                      | binomial         | C(52, 5) = 2,598,960
            nCr(52,5)                 | binomial         | C(52, 5) = 2,598,960
            binomial(52, 5)           | binomial         | C(52, 5) = 2,598,960
            Binomial[52,5]            | binomial         | C(52, 5) = 2,598,960
            =COMBIN(52;5)             | binomial         | C(52, 5) = 2,598,960
            math.comb(52, 5)          | binomial         | C(52, 5) = 2,598,960
            1e3C2                     | binomial         | C(1,000, 2) = 499,500
            C(1,000,2)                | binomial         | C(1,000, 2) = 499,500
            C(101,100)                | binomial         | C(101, 100) = 101
            P(10,3)                   | permutations     | P(10, 3) = 720
            10P3                      | permutations     | P(10, 3) = 720
            nPr(10,3)                 | permutations     | P(10, 3) = 720
            Catalan(20)               | catalan          | Catalan(20) = 6,564,120,420
            the 20th Catalan number   | catalan          | Catalan(20) = 6,564,120,420
            !9                        | subfactorial     | !9 = 133,496
            derangements of 9         | subfactorial     | !9 = 133,496
            multinomial(1,4,4,2)      | multinomial      | Multinomial(1, 4, 4, 2) = 34,650
            rising factorial(3, 4)    | rising-factorial | Rising(3, 4) = 360
            superfactorial 5          | superfactorial   | sf(5) = 34,560
            P(-3,2)                   | permutations     | P(−3, 2) = 12
            (−1)!!                    | double-factorial | (−1)!! = 1
            """)
    void readsAnExpressionAndTheMenuFollows(String text, String function, String answer) {
        ask(text);
        awaitText("#headline", answer);
        assertThat(valueOf("#function")).isEqualTo(function);
        assertThat(valueOf("#q")).isEqualTo(text);

        ask(text.replace("?", "") + " mod 1e3");
        int remainder = Integer.parseInt(answer.replaceFirst(".*[ ,]", ""));
        awaitText("#remainder", answer.split(" = ")[0] + " mod 1,000 = " + remainder);
    }

    /** These go into the address as a person would type them, with nothing encoded. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1000! mod 1e9+7     | 1,000! mod 1,000,000,007 = 641,419,708
            1000!+mod+10^9+7    | 1,000! mod 1,000,000,007 = 641,419,708
            1000!&mod=1e9+7     | 1,000! mod 1,000,000,007 = 641,419,708
            100! % 101          | 100! mod 101 = 100
            100!%101            | 100! mod 101 = 100
            100! (mod 101)      | 100! mod 101 = 100
            30# mod 1000        | 30# mod 1,000 = 230
            52+choose+5+mod+100 | C(52, 5) mod 100 = 60
            """)
    void readsALinkThatWasTypedByHand(String query, String answer) {
        open("/?q=" + query);

        awaitText("#remainder", answer);
    }

    @Test
    void saysHowItReadTheText() {
        ask("1e3 choose 2 % 2^7-1");

        awaitText("#reading", "Read as Binomial with n = 1,000 and k = 2, modulo 127");
        assertThat(valueOf("#mod")).isEqualTo("2^7-1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            factorail(100) | “factorail” is not a function’s name. Try 100!
            52 chose 5 % 7 | “chose” is not a function’s name. Try C(52, 5) mod 7
            C(52,5         | A bracket is not closed. Try C(52, 5)
            C(52 5)        | That cannot be read. Try C(52, 5)
            C(1,000)       | Binomial takes two numbers. Try C(1,000, 2)
            C(10,100,200)  | A comma here could group digits or separate the numbers. Try C(10, 100,200) or C(10,100, 200)
            5!/3!          | The box takes one function, and no arithmetic. Try 5!
            100! mod       | One number must follow mod. Try 100! mod 1e9+7
            n!             | That cannot be read. Try 20!
            ..             | That cannot be read. Try 20!
            """)
    void whatCannotBeReadGetsTheNearestFormThatCan(String text, String hint) {
        ask(text);
        awaitText("#problem", hint);
        assertThat(gate.requests("/summary")).containsOnly("GET /explorer/summary.js");

        String suggestion = text("#problem a");
        find("#problem a").click();

        visible("#headline");
        assertThat(valueOf("#q")).isEqualTo(suggestion);
        assertThat(text("#problem")).isEmpty();
    }

    @Test
    void aVisitorCanTypeAtOnce() {
        open("/");
        assertThat(valueOf("#q")).isEmpty();
        press("5!");
        awaitText("#headline", "5! = 120");

        ask("C(49,6)");
        press("6!");
        awaitText("#headline", "6! = 720");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            .5     | not a fraction
            ' mod 0' | m must be at least 1
            ' chose' | Binomial takes two numbers
            """)
    void aRefusalTakesTheLastAnswerAwayAndIsQuietUntilEnter(String addition, String cause) {
        expectStatus(400);
        openLoaded("/?q=5");

        find("#q").sendKeys(Keys.END, addition);
        awaitPart("#problem.quiet", cause);
        assertThat(find("#results").isDisplayed()).isFalse();

        press(Keys.ENTER);
        awaitPart("#problem:not(.quiet)", cause);
        assertThat(find("#results").isDisplayed()).isFalse();
        assertThat(find("#q").getDomAttribute("aria-invalid")).isEqualTo("true");
    }

    @Test
    void aSuggestionCanBeClickedWhileTyping() {
        open("/");
        press("52 chose 5");
        awaitText("#problem a", "C(52, 5)");

        find("#problem a").click();

        awaitText("#headline", "C(52, 5) = 2,598,960");
    }

    @Test
    void theMenuRewritesTheBoxAndLosesNoArgument() {
        openLoaded("/?q=52C5 mod 7");

        List<String> written = Stream.of("catalan", "multinomial", "permutations")
                .map(function -> {
                    choose("#function", function);
                    return valueOf("#q");
                })
                .toList();

        assertThat(written).containsExactly("Catalan(52) mod 7", "Multinomial(1, 4, 4, 2) mod 7", "P(52, 5) mod 7");
    }

    @Test
    void theModulusFieldRewritesTheBoxAndItsTextStaysText() {
        expectStatus(400);
        openLoaded("/?q=5! mod 7");
        find("#more summary").click();

        submit("#mod", "<b>7</b>");
        awaitPart("#problem", "m is not a number in decimal notation. You sent \"<b>7</b>\"");
        assertThat(findAll("#problem *")).isEmpty();
        assertThat(valueOf("#q")).isEqualTo("5! mod <b>7</b>");

        submit("#mod", "");
        awaitText("#headline", "5! = 120");
        assertThat(findAll("#remainder")).noneMatch(WebElement::isDisplayed);
    }
}
