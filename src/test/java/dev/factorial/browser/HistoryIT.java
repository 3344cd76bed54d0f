package dev.factorial.browser;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

class HistoryIT extends InBrowser {
    @Test
    void aLinkReproducesTheView() {
        open("/?formula=swing(1e4)&digit=1234");
        awaitText("#digit-range", "Digits 1,001 to 1,500 of 3,009");
        assertThat(valueOf("#function")).isEqualTo("swing");
        assertThat(valueOf("#q")).isEqualTo("swing(1e4)");
    }

    @Test
    void backAndForwardRetraceTheChoices() {
        openLoaded("/?n=5");
        submit("#q", "57");
        awaitPart("#headline", "57! =");
        choose("#function", "swing");
        awaitText("#headline", "swing(57) = 435,975,364,243,345,080");
        assertThat(browser.getCurrentUrl()).isEqualTo(origin + "/?formula=swing(57)");

        browser.navigate().back();
        awaitPart("#headline", "57! =");
        assertThat(valueOf("#function")).isEqualTo("factorial");
        browser.navigate().back();
        awaitText("#headline", "5! = 120");
        assertThat(valueOf("#q")).isEqualTo("5!");
        browser.navigate().forward();
        awaitPart("#headline", "57! =");
    }

    @Test
    void whatWasTypedOnTheWayTakesNoStepOfBack() {
        openLoaded("/?formula=1");
        gate.hold("?q=12!");
        find("#q").sendKeys(Keys.END, "2");
        eventually(() -> assertThat(browser.getCurrentUrl()).endsWith("=12"));
        press("3");
        awaitPart("#headline", "123! =");
        browser.navigate().back();
        awaitText("#headline", "1! = 1");
    }

    @Test
    void anAnswerThatWasReadIsAStepWithoutEnter() {
        expectStatus(400);
        open("/");
        visible("#prompt");
        press("52 choose 5");
        awaitText("#headline", "C(52, 5) = 2,598,960");
        // On the page's own clock, so that its timer comes first on any machine.
        browser.executeAsyncScript("setTimeout(arguments[0], 2000)");

        focused().sendKeys(Keys.chord(Keys.CONTROL, "a"), "100!");
        awaitPart("#headline", "100! =");
        browser.navigate().back();

        awaitText("#headline", "C(52, 5) = 2,598,960");
    }

    @Test
    void anExampleIsAStep() {
        open("/");
        visible("#examples").findElement(By.partialLinkText("lottery")).click();
        awaitText("#headline", "C(49, 6) = 13,983,816");
        browser.navigate().back();
        visible("#examples");
        assertThat(find("#results").isDisplayed()).isFalse();
    }
}
