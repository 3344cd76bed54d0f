package dev.factorial.browser;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Point;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

class FactorsIT extends InBrowser {
    @Test
    void plotsEveryPrimeOfAFactorial() {
        open("/?n=10");
        awaitText("#plot-reading", "4 primes");
        assertThat(copied("#product")).isEqualTo("2^8 · 3^4 · 5^2 · 7");
        assertThat(dots("#plot .present")).hasSize(4);
        assertThat(dots("#plot .absent")).isEmpty();
    }

    @Test
    void aSmallPlotLabelsEveryPrimeAndExponent() {
        openLoaded("/?n=5");

        assertThat(findAll("#plot text[text-anchor=middle]"))
                .extracting(WebElement::getText)
                .containsExactly("2", "3", "5");
        assertThat(findAll("#plot text[text-anchor=end]"))
                .extracting(WebElement::getText)
                .containsExactly("3", "0", "1", "prime (log scale)");
    }

    /** 30≀ = 2⁴ · 3² · 5 · 17 · 19 · 23 · 29. Its bands above √30 are (15, 30], (7.5, 10] and (√30, 6]. */
    @Test
    void showsTheSwingsPresentAndAbsentPrimes() {
        open("/?function=swing&n=30");
        awaitText("#plot-reading", "7 of 10 primes");
        assertThat(dots("#plot .present")).hasSize(7);
        assertThat(dots("#plot .absent")).hasSize(3);
        assertThat(findAll("#plot .band")).hasSize(3);
    }

    @Test
    void readsOutPrimesByKeyAndByPointer() {
        open("/?function=swing&n=30");
        WebElement plot = visible("#plot");
        plot.sendKeys(Keys.ARROW_RIGHT);
        awaitText("#plot-reading", "2 has exponent 4");
        plot.sendKeys(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT, Keys.ARROW_RIGHT);
        awaitText("#plot-reading", "7 is absent");
        new Actions(browser)
                .moveToElement(plot, plot.getSize().width / 2 - 5, 0)
                .perform();
        awaitText("#plot-reading", "29 has exponent 1");
    }

    @Test
    void thePointerFindsASmallPrimeAmongThousands() {
        openLoaded("/?formula=swing(100000)");
        WebElement plot = find("#plot");
        Point dot = highestDot("#plot .present");

        new Actions(browser)
                .moveToElement(plot, dot.x - plot.getSize().width / 2, dot.y - plot.getSize().height / 2)
                .perform();

        awaitText("#plot-reading", "3 has exponent 9");
        assertThat(dots("#plot .present"))
                .filteredOn(other -> Math.abs(other.x - dot.x) < 10)
                .hasSize(1);
    }

    @Test
    void aFieldGivesTheExponentOfAnyPrime() {
        expectStatus(422);
        openLoaded("/?formula=swing(100000)");
        submit("#prime", "7");
        awaitText("#prime-outcome", "7 has exponent 4");
        assertThat(findAll("#plot .cursor")).hasSize(1);
        submit("#prime", "x");
        awaitPart("#prime-outcome", "Give a whole number");

        openLoaded("/?formula=1e20!");
        assertThat(text("#factors-note")).isNotEmpty().doesNotContain("/exponent");
        submit("#prime", "5");
        awaitText("#prime-outcome", "5 has exponent 24,999,999,999,999,999,996");
    }

    @Test
    void plotsTheFirstPrimesOfAValueThatHasTooMany() {
        open("/?n=1000000");
        awaitText("#plot-reading", "78,498 primes");
        open("/?n=2000000");
        eventually(() -> assertThat(text("#plot-reading")).matches("the first [\\d,]+ primes"));
        assertThat(text("#product")).endsWith("…");
    }

    @Test
    void aPrimeAboveTwoToThe53rdKeepsItsDigits() {
        openLoaded("/?formula=2^61-1");

        assertThat(copied("#product")).isEqualTo("2,305,843,009,213,693,951");
    }

    @Test
    void aLongSumIsFactoredOnlyOnRequest() {
        openLoaded("/?formula=30!+29!");
        assertThat(gate.requests("/formula/factors")).isEmpty();

        find("#load-factors").click();

        awaitText("#plot-reading", "11 primes");
    }
}
