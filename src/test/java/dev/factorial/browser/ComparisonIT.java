package dev.factorial.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.factorial.algorithm.Algorithm;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.WebElement;

class ComparisonIT extends InBrowser {
    @Test
    void drawsTheServersTimeForEveryAlgorithm() {
        openLoaded("/?n=5000");
        visible("#compare").click();
        List<String> names = Arrays.stream(Algorithm.values())
                .filter(algorithm -> algorithm != Algorithm.AUTO)
                .map(Algorithm::label)
                .toList();
        eventually(() -> assertThat(findAll("#timings .timed b"))
                .extracting(WebElement::getText)
                .containsExactlyInAnyOrderElementsOf(names));
        assertThat(gate.requests("algorithm=")).hasSameSizeAs(names).allMatch(line -> line.endsWith(" bytes=0-0"));

        List<Double> times = names.stream()
                .map(name -> serverMillis("/factorial/5000?algorithm=" + name, "work"))
                .toList();
        // A doubling adds the fastest one's length, so one slow algorithm cannot make stubs of the others.
        double fastest = Collections.min(times);
        double longest = Math.log(2 * Collections.max(times) / fastest);
        for (int i = 0; i < names.size(); i++) {
            assertThat(barPercent(names.get(i)))
                    .isCloseTo(100 * Math.log(2 * times.get(i) / fastest) / longest, within(0.01));
        }
        assertThat(findAll("#timings .outcome"))
                .allMatch(time -> time.getText().matches("[\\d.,]+ m?s( \\([\\d.]+×\\))?"));
    }

    @Test
    void saysWhichAlgorithmIsNotAllowed() {
        expectStatus(422);
        openLoaded("/?n=" + (Algorithm.SEQUENTIAL.maxN() + 1));
        visible("#compare").click();
        awaitPart("#timings .failed", "only up to n");
        assertThat(text("#timings .failed").replace(",", "")).contains("sequential", "" + Algorithm.SEQUENTIAL.maxN());
        assertThat(findAll("#timings .timed")).hasSize(4);
    }

    @Test
    void runsOneAtATimeAndStopsWhenCancelled() {
        gate.hold("algorithm=prime-powers");
        openLoaded("/?n=100");
        visible("#compare").click();
        awaitText("#timings .running b", "prime-powers");
        awaitASecondOf("#comparison-task");
        find("#comparison-task button").click();
        awaitText("#timings .failed .outcome", "stopped");
        awaitAbandoned("/factorial/100?algorithm=prime-powers");
        assertThat(gate.requests("algorithm=binary-split")).isEmpty();
        assertThat(text("#timings .timed b")).isEqualTo("prime-swing");
    }

    @Test
    void isNotOfferedForTheSwing() {
        openLoaded("/?function=swing&n=1000");
        assertThat(find("#comparison").isDisplayed()).isFalse();
    }

    private double barPercent(String algorithm) {
        return number("""
                const row = [...document.querySelectorAll('#timings li')].find(li => li.innerText.startsWith(arguments[0]));
                return parseFloat(row.querySelector('.bar').style.width);
                """, algorithm);
    }

    private double number(String script, String argument) {
        return ((Number) browser.executeScript(script, argument)).doubleValue();
    }
}
