package dev.factorial.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The queries go into the address as a person would type them, with nothing encoded. */
class ReleasedLinksIT extends InBrowser {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            q=10^6!                           | (10^6)! = 8.2639316883312400623… × 10^5,565,708
            q=2^3                             | (2^3)! = 40,320
            q=2*2^2!                          | 8! = 40,320
            q=-1!!                            | (-1)!! = 1
            q=5!(3)                           | 5!!! = 10
            q=!3^2                            | !(3^2) = 133,496
            q=30#                             | 30# = 6,469,693,230
            q=１０！                          | 10! = 3,628,800
            q=1,0E%2B01                       | 10! = 3,628,800
            q=What is 2^3 factorial?          | (2^3)! = 40,320
            q=double factorial of 7           | 7!! = 105
            q=the 20th Catalan number         | Catalan(20) = 6,564,120,420
            q=2^5C2                           | C(2^5, 2) = 496
            q==COMBIN(52;5)                   | C(52, 5) = 2,598,960
            q=math.comb(1 000, 2)             | C(1000, 2) = 499,500
            q=Binomial[1,000,2]               | C(1000, 2) = 499,500
            q=multinomial(11;1,4,4,2)         | Multinomial(11, 1, 4, 4, 2) = 24,443,218,800
            n=2^3                             | (2^3)! = 40,320
            function=SWING&n=5                | swing(5) = 30
            function=binomial&n=9             | C(9, 2) = 36
            function=binomial&n=10,00,000&k=2 | C(1e6, 2) = 499,999,500,000
            function=multinomial&k=1,4,4,2    | Multinomial(1, 4, 4, 2) = 34,650
            function=catalan&n=7!!            | 7!! = 105
            base=16                           | 1000! = 4.0238726007709377354… × 10^2,567
            """)
    void showsTheSameAnswerUnderANewAddress(String query, String answer) {
        open("/?" + query);

        awaitText("#headline", answer);
        assertThat(browser.getCurrentUrl()).startsWith(origin + "/?formula=");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            q=2^10 mod 1000                          | (2^10)! mod 1000 = 0
            q=1000!+mod+10^9+7                       | 1000! mod (10^9+7) = 641,419,708
            q=1000!&mod=1e9+7                        | 1000! mod (1e9+7) = 641,419,708
            q=100!%101                               | 100! mod 101 = 100
            q=100! (mod 101)                         | 100! mod 101 = 100
            q=52+choose+5+mod+100                    | C(52, 5) mod 100 = 60
            n=30#&mod=1 000                          | 30# mod 1000 = 230
            function=multifactorial&n=10&k=3&mod=1e2 | 10!!! mod 100 = 80
            """)
    void showsTheSameRemainder(String query, String answer) {
        open("/?" + query);

        awaitText("#remainder", answer);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            q=100!/98!    | 100!/98! = 9,900
            q=1/2         | 1/2 = 1/2
            q=5-3         | 5-3 = 2
            q=e-1         | e-1 ≈ 1.7182818284590452354
            formula=5!+3! | 5!+3! = 126
            """)
    void whatHadNoAnswerGainsNoFactorial(String query, String answer) {
        expectStatus(400);
        open("/?" + query);

        awaitText("#headline", answer);
    }

    @Test
    void aListThatIsTooLongForAFormulaIsStillAnswered() throws IOException, InterruptedException {
        BigInteger value = new BigInteger(factorial(1001)).divide(BigInteger.TWO);
        openLoaded("/?q=multinomial(" + "1,".repeat(999) + "2) mod 1009");

        assertThat(text("#remainder")).endsWith(" mod 1009 = " + value.mod(BigInteger.valueOf(1009)));
        assertThat(find("#headline").getText()).contains("1,000 parts");
        assertThat(shownDigits()).isEqualTo(value.toString().substring(0, 500));
        assertThat(runInShell(text("#commands li:nth-child(2) code"))).isEqualTo(shownDigits());
    }

    @Test
    void anUnknownFunctionIsNotTakenForTheFactorial() {
        expectStatus(400);
        open("/?function=binomal");

        awaitPart("#problem", "“binomal” is not a function");
        assertThat(find("#results").isDisplayed()).isFalse();
    }
}
