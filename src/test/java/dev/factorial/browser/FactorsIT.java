package dev.factorial.browser;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

class FactorsIT extends InBrowser {
    @Test
    void plotsEveryPrimeOfAFactorial() {
        open("/?n=10");
        awaitText("#plot-reading", "4 primes");
        assertThat(copied("#product")).isEqualTo("2^8 · 3^4 · 5^2 · 7");
        assertThat(marks("present")).isEqualTo(4);
        assertThat(marks("absent")).isZero();
    }

    @Test
    void aSmallPlotLabelsEveryPrimeAndExponent() {
        openLoaded("/?n=5");

        assertThat(findAll("#plot text[text-anchor=middle]"))
                .extracting(WebElement::getText)
                .containsExactly("2", "3", "5");
        assertThat(findAll("#plot text[text-anchor=end]"))
                .extracting(WebElement::getText)
                .containsExactly("3", "1", "0", "prime");
    }

    /** 30≀ = 2⁴ · 3² · 5 · 17 · 19 · 23 · 29. Its bands above √30 are (15, 30], (7.5, 10] and (√30, 6]. */
    @Test
    void showsTheSwingsPresentAndAbsentPrimes() {
        open("/?function=swing&n=30");
        awaitText("#plot-reading", "7 of 10 primes");
        assertThat(marks("present")).isEqualTo(7);
        assertThat(marks("absent")).isEqualTo(3);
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
    void plotsUpToAMillion() {
        open("/?n=1000000");
        awaitText("#plot-reading", "78,498 primes");
        open("/?n=1000001");
        awaitPart("#factors-note", "The plot goes up to 1,000,000.");
        assertThat(gate.requests("/1000001/factors")).isEmpty();
    }

    @Test
    void canBeCancelledAndResumed() {
        gate.hold("/factorial/101/factors");
        open("/?n=101");
        eventually(() -> assertThat(text("#factors-task .clock")).matches("[1-9]\\d*\\.\\d s"));
        find("#factors-task button").click();
        awaitText("#factors-note", "Cancelled.");
        gate.release();
        find("#load-factors").click();
        awaitText("#plot-reading", "26 primes");
    }

    private long marks(String kind) {
        return find("#plot ." + kind)
                .getDomAttribute("d")
                .chars()
                .filter(command -> command == 'M')
                .count();
    }
}
