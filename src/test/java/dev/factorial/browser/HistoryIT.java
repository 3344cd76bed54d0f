package dev.factorial.browser;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

class HistoryIT extends InBrowser {
    @Test
    void aLinkReproducesTheView() {
        open("/?function=swing&n=1e4&digit=1234");
        awaitText("#digit-range", "Digits 1,001 to 1,500 of 3,009");
        assertThat(valueOf("#function")).isEqualTo("swing");
        assertThat(find("#n").getDomProperty("value")).isEqualTo("1e4");
    }

    @Test
    void backAndForwardRetraceTheChoices() {
        open("/?n=5");
        submit("#n", "57");
        awaitText("#headline b", "57!");
        choose("#function", "swing");
        awaitText("#headline", "57≀ = 435,975,364,243,345,080");
        assertThat(browser.getCurrentUrl()).isEqualTo(origin + "/?function=swing&n=57");

        browser.navigate().back();
        awaitText("#headline b", "57!");
        assertThat(valueOf("#function")).isEqualTo("factorial");
        browser.navigate().back();
        awaitText("#headline", "5! = 120");
        assertThat(find("#n").getDomProperty("value")).isEqualTo("5");
        browser.navigate().forward();
        awaitText("#headline b", "57!");
    }

    @Test
    void typingNeedsNoEnterAndTakesOneStepOfBack() {
        open("/?n=1");
        find("#n").sendKeys(Keys.END, "2");
        awaitText("#headline b", "12!");
        find("#n").sendKeys("3");
        awaitText("#headline b", "123!");
        browser.navigate().back();
        awaitText("#headline", "1! = 1");
    }

    @Test
    void anExampleIsAStep() {
        open("/?n=3");
        browser.findElement(By.partialLinkText("lottery")).click();
        awaitText("#headline b", "C(49, 6)");
        browser.navigate().back();
        awaitText("#headline", "3! = 6");
    }
}
