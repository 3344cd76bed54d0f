package dev.factorial.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** A formula with a free letter. */
class TableIT extends InBrowser {
    /** That is how the service names the letter. */
    @BeforeEach
    void expectRefusal() {
        expectStatus(400);
    }

    @Test
    void asksForTheRangeAndShowsATableAndAPlot() {
        ask("C(50,k)/2^50");
        awaitPart("#table-note", "k has no value. Give its range");
        assertThat(text("#problem")).isEmpty();

        find("#from").sendKeys("0");
        submit("#to", "50");

        awaitPart("#rows tr:nth-child(26)", "= 15801325804719/140737488355328");
        assertThat(text("#rows tr:nth-child(26)")).startsWith("25").contains("≈ 0.11227517265921704848");
        assertThat(findAll("#rows tr")).hasSize(51);
        assertThat(dots("#table-plot .present")).hasSize(51);
        assertThat(highestDot("#table-plot .present"))
                .isEqualTo(dots("#table-plot .present").get(25));
        find("#table-plot").sendKeys(Keys.END, Keys.ARROW_LEFT);
        awaitText("#table-reading", "k = 49: ≈ 4.44089e−14");
        assertThat(browser.getCurrentUrl()).endsWith("&for=k=0..50");
    }

    @Test
    void keepsItsRangeWhileTheFormulaIsEdited() {
        openLoaded("/?formula=n^2&for=n=-1..2");

        submit("#q", "n^3");

        eventually(() ->
                assertThat(findAll("#rows td")).extracting(WebElement::getText).containsExactly("−1", "0", "1", "8"));
        assertThat(find("#logarithmic").isEnabled()).isFalse();
    }

    @Test
    void downloadsTheTableAsCsv(@TempDir Path folder) {
        saveDownloadsIn(folder);
        openLoaded("/?formula=C(4,k)/16&for=k=0..2");

        find("#download-csv").click();

        awaitOnlyFile(folder, "k,value\n0,1/16\n1,1/4\n2,3/8\n");
    }

    @Test
    void plotsValuesThatNoDoubleHoldsAndListsTheFirstOfManyRows() {
        openLoaded("/?formula=k!&for=k=1..1200");

        assertThat(find("#logarithmic").isSelected()).isTrue();
        assertThat(text("#table-note")).contains("first 1,000 rows", "all 1,200");
        assertThat(text("#rows tr:last-child")).contains("1,000", "4.0238726007709377354");
        find("#table-plot").sendKeys(Keys.END);
        awaitText("#table-reading", "k = 1,200: ≈ 6.35079e3175");
    }

    @Test
    void saysWhatIsWrongWithARangeOrARow() {
        expectStatus(422);
        open("/?formula=1/k&for=k=0..3");
        awaitPart("#table-task", "is not defined");

        submit("#from", "1");
        awaitPart("#rows", "= 1/3");
        assertThat(find("#table-task").isDisplayed()).isFalse();
    }

    @Test
    void twoLettersMakeNoTable() {
        ask("C(n,k)");

        awaitPart("#problem", "n and k have no values");
    }
}
