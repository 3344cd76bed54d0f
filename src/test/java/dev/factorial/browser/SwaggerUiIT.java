package dev.factorial.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.factorial.function.MathFunction;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Alert;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;

class SwaggerUiIT extends InBrowser {
    private static final String OPERATION = "#operations-factorial-factorial ";
    private static final String BODY = OPERATION + ".live-responses-table .highlight-code pre";

    @Test
    void listsOneClosedGroupForEachFunctionAndFiltersThem() {
        open("/swagger-ui.html");
        visible(".operation-filter-input");
        assertThat(findAll(".opblock-tag")).hasSize(MathFunction.values().length + 2);
        assertThat(findAll(".opblock")).isEmpty();

        find(".operation-filter-input").sendKeys("Double");

        eventually(() -> assertThat(findAll(".opblock-tag a"))
                .extracting(WebElement::getText)
                .containsExactly("double-factorial"));
    }

    @Test
    void theFilterFindsRemainders() {
        open("/swagger-ui.html");

        visible(".operation-filter-input").sendKeys("remainder");
        visible("#operations-tag-catalan").click();

        eventually(() -> assertThat(findAll(".opblock-summary-path"))
                .extracting(path -> path.getDomAttribute("data-path"))
                .containsExactly("/catalan/{n}/mod/{m}"));
    }

    @Test
    void theCurlCommandOfATextBatchRunsInAShell() throws IOException, InterruptedException {
        open("/swagger-ui.html");
        visible("#operations-tag-batch").click();
        visible(".opblock-summary-control").click();
        visible(".try-out__btn").click();
        visible(".execute");
        choose(".body-param-content-type select", "text/plain");
        submit(".body-param__text", "/factorial/10\n/binomial/52/5\n/catalan/5");
        find(".execute").click();

        String command = visible(".curl-command pre").getDomProperty("textContent");

        assertThat(runInShell(command).split("\\D+")).containsSequence("3628800", "2598960", "42");
    }

    @Test
    void tryItOutStartsWithPlainDigits() {
        tryOut();

        find(OPERATION + ".execute").click();

        awaitText(BODY, factorial(30));
        assertThat(valueOf(OPERATION + "select.content-type")).isEqualTo("text/plain");
        assertThat(text(OPERATION + ".curl")).contains("accept: text/plain");

        choose(OPERATION + "select.content-type", "application/json");
        find(OPERATION + ".execute").click();
        awaitPart(BODY, "\"digitCount\": \"33\"");
    }

    @Test
    void asksBeforeItShowsAVeryLongAnswer() {
        tryOut();

        execute("400000");
        Alert question = awaitQuestion();
        assertThat(question.getText()).contains("may hang the page");
        question.dismiss();
        awaitPart(BODY, "Only the first 1000 bytes are shown.");
        assertThat((Long) ofBody("textContent.length")).isBetween(1000L, 1200L);

        execute("400000");
        awaitQuestion().accept();
        // 2,067,110 digits and a newline.
        eventually(() -> assertThat(ofBody("textContent.length")).isEqualTo(2_067_111L));
    }

    @Test
    void staysUsableAfterAMegabyteAndAHalf() {
        tryOut();

        execute("300000");
        // 1,512,852 digits and a newline.
        eventually(() -> assertThat(ofBody("textContent.length")).isEqualTo(1_512_853L));
        // The highlighter, which is what freezes the page, would have wrapped the text in elements.
        assertThat(ofBody("childElementCount")).isEqualTo(0L);

        execute("5");
        awaitText(BODY, "120");
    }

    private void tryOut() {
        open("/");
        browser.findElement(By.linkText("Swagger UI")).click();
        visible("#operations-tag-factorial").click();
        visible(OPERATION + ".opblock-summary-control").click();
        visible(OPERATION + ".try-out__btn").click();
        visible(OPERATION + ".execute");
    }

    private Alert awaitQuestion() {
        eventually(() -> browser.switchTo().alert());
        return browser.switchTo().alert();
    }

    private void execute(String n) {
        submit(OPERATION + "tr[data-param-name='n'] input", n);
        find(OPERATION + ".execute").click();
    }

    private Object ofBody(String property) {
        return browser.executeScript("return arguments[0]." + property, find(BODY));
    }
}
