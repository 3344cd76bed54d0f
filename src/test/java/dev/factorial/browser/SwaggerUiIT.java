package dev.factorial.browser;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;

class SwaggerUiIT extends InBrowser {
    private static final String OPERATION = "#operations-factorial-factorial ";
    private static final String BODY = OPERATION + ".live-responses-table .highlight-code pre";

    @Test
    void staysUsableAfterAMegabyteAndAHalf() {
        open("/");
        browser.findElement(By.linkText("Swagger UI")).click();
        visible(OPERATION + ".opblock-summary-control").click();
        visible(OPERATION + ".try-out__btn").click();

        execute("300000");
        // 1,512,852 digits and a newline.
        eventually(() -> assertThat(ofBody("textContent.length")).isEqualTo(1_512_853L));
        // The highlighter, which is what freezes the page, would have wrapped the text in elements.
        assertThat(ofBody("childElementCount")).isEqualTo(0L);

        execute("5");
        awaitText(BODY, "120");
    }

    private void execute(String n) {
        submit(OPERATION + "tr[data-param-name='n'] input", n);
        find(OPERATION + ".execute").click();
    }

    private Object ofBody(String property) {
        return browser.executeScript("return arguments[0]." + property, find(BODY));
    }
}
