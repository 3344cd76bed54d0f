package dev.factorial.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.factorial.testing.KeyStores;
import dev.factorial.testing.Nginx;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.springframework.context.ConfigurableApplicationContext;

/** The whole service, as a browser meets it, under each of Spring Boot's usual settings. */
class BootSettingsIT extends InBrowser {
    private static final String OPERATION = "#operations-binomial-binomial ";

    @TempDir
    private Path scratch;

    private static int port(ConfigurableApplicationContext service, String which) {
        return service.getEnvironment().getRequiredProperty("local." + which + ".port", Integer.class);
    }

    @Test
    void aContextPath() {
        try (var service = Stage.start(gate, List.of("--server.servlet.context-path=/math"))) {
            assertAllWorks("http://127.0.0.1:" + port(service, "server"), "/math");
            assertThat(fetched("/problems/invalid-n")).startsWith("200 Invalid n");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"framework", "native"})
    void aProxyThatStripsAPrefix(String strategy) throws IOException {
        try (var service = Stage.start(gate, List.of("--server.forward-headers-strategy=" + strategy));
                Nginx nginx = new Nginx(scratch, port(service, "server"))) {
            assertAllWorks("http://127.0.0.1:" + nginx.port(), "/math");
            // No answer may remember another request's prefix.
            assertAllWorks("http://127.0.0.1:" + port(service, "server"), "");
        }
    }

    @Test
    void http2() throws Exception {
        try (var service = Stage.start(gate, KeyStores.argumentsForTls(scratch))) {
            assertAllWorks("https://127.0.0.1:" + port(service, "server"), "");
            assertThat(browser.executeScript("return performance.getEntriesByType('navigation')[0].nextHopProtocol"))
                    .isEqualTo("h2");
        }
    }

    @Test
    void aManagementPort() {
        try (var service =
                Stage.start(gate, List.of("--management.server.port=0", "--management.server.address=127.0.0.1"))) {
            assertAllWorks("http://127.0.0.1:" + port(service, "server"), "");
            assertThat(fetched("/actuator/health")).startsWith("404");

            browser.get("http://127.0.0.1:" + port(service, "management") + "/actuator/info");
            assertThat(fetched("/actuator/health/readiness")).isEqualTo("200 {\"status\":\"UP\"}");
            assertThat(fetched("/actuator/nothing")).startsWith("404 {\"type\":\"about:blank\"");
        }
    }

    private void assertAllWorks(String host, String root) {
        expectStatus(400);
        expectStatus(404);
        origin = host + root;
        openLoaded("/?function=binomial&n=49&k=6&mod=1000&find=838");
        awaitText("#remainder", "C(49, 6) mod 1000 = 816");
        assertThat(shownDigits()).isEqualTo("13983816");
        awaitText("#find-outcome", "838 first occurs at digit 4.");
        assertThat(text("#commands code")).startsWith("curl -G " + origin + "/formula ");
        assertThat(find("#download").getDomProperty("href")).isEqualTo(origin + "/binomial/49/6?download=true");

        assertThat(fetched(root + "/factorial/x")).startsWith("400 {\"type\":\"/problems/invalid-n\"");
        assertThat(fetched(root + "/problems/invalid-n")).startsWith("200 Invalid n");
        assertThat(fetched(root + "/nothing")).startsWith("404 {").contains("Try " + root + "/factorial/30");
        assertThat(fetched(root + "/v3/api-docs"))
                .contains("\"servers\":[{\"url\":\"" + (root.isEmpty() ? "/" : root) + "\"");
        for (String page : List.of("/swagger-ui", "/swagger-ui/")) {
            assertThat(fetched(root + page)).contains("<title>Swagger UI</title>");
        }

        browser.findElement(By.linkText("Swagger UI")).click();
        visible("#operations-tag-binomial").click();
        visible(OPERATION + ".opblock-summary-control").click();
        visible(OPERATION + ".try-out__btn").click();
        visible(OPERATION + ".execute").click();
        awaitText(OPERATION + ".live-responses-table .highlight-code pre", "4060");
        assertThat(text(OPERATION + ".request-url pre")).startsWith(origin + "/binomial/30/3");
    }

    private String fetched(String path) {
        return (String) browser.executeScript(
                "return fetch(arguments[0]).then(async answer => answer.status + ' ' + await answer.text())", path);
    }
}
