package dev.factorial.browser;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

class HistoryIT extends InBrowser {
    @Test
    void aLinkReproducesTheView() {
        open("/?function=swing&n=1e4&digit=1234");
        awaitText("#digit-range", "Digits 1,001 to 1,500 of 3,009");
        assertThat(valueOf("#function")).isEqualTo("swing");
        assertThat(find("#q").getDomProperty("value")).isEqualTo("1e4≀");
    }

    @Test
    void backAndForwardRetraceTheChoices() {
        open("/?n=5");
        submit("#q", "57");
        awaitText("#headline b", "57!");
        choose("#function", "swing");
        awaitText("#headline", "57≀ = 435,975,364,243,345,080");
        assertThat(browser.getCurrentUrl()).isEqualTo(origin + "/?q=57%E2%89%80");

        browser.navigate().back();
        awaitText("#headline b", "57!");
        assertThat(valueOf("#function")).isEqualTo("factorial");
        browser.navigate().back();
        awaitText("#headline", "5! = 120");
        assertThat(find("#q").getDomProperty("value")).isEqualTo("5!");
        browser.navigate().forward();
        awaitText("#headline b", "57!");
    }

    @Test
    void typingNeedsNoEnterAndTakesOneStepOfBack() {
        open("/?q=1");
        find("#q").sendKeys(Keys.END, "2");
        awaitText("#headline b", "12!");
        find("#q").sendKeys("3");
        awaitText("#headline b", "123!");
        browser.navigate().back();
        awaitText("#headline", "1! = 1");
    }

    @Test
    void anExampleIsAStep() {
        open("/");
        browser.findElement(By.partialLinkText("lottery")).click();
        awaitText("#headline b", "C(49, 6)");
        browser.navigate().back();
        visible("#examples");
        assertThat(find("#results").isDisplayed()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            n=5                                      | 5!               | 5!
            n=10^3                                   | (10^3)!          | 1,000!
            n=10+000                                 | 10 000!          | 10,000!
            function=SWING                           | 1000≀            | 1,000≀
            function=nothing&n=5                     | 5!               | 5!
            base=16                                  | 1000!            | 1,000!
            digit=600                                | 1000!            | 1,000!
            mod=7                                    | 1000! mod 7      | 1,000!
            function=binomial&n=9                    | C(9, 2)          | C(9, 2)
            function=binomial&n=10,100&k=200         | C(10,100, 200)   | C(10,100, 200)
            function=binomial&n=10,00,000&k=2        | C(10,00,000, 2)  | C(1,000,000, 2)
            function=multifactorial&n=10&k=3&mod=1e3 | 10!(3) mod 1e3   | 10!(3)
            function=catalan&n=7!!                   | 7!!              | 7!!
            n=8!!!                                   | 8!!!             | 8!(3)
            n=30#&mod=7                              | 30# mod 7        | 30#
            """)
    void aReleasedLinkShowsItsValue(String query, String box, String value) {
        open("/?" + query);

        awaitText("#headline b", value);
        assertThat(valueOf("#q")).isEqualTo(box);
    }
}
