package dev.factorial.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.factorial.testing.Tools;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

/** Debian has no driver through which Selenium could reach Firefox. Puppeteer needs none, so these paths are in Node. */
class FirefoxIT extends InBrowser {
    @Test
    void theMainPathsWork() throws IOException, InterruptedException {
        Tools.file("config/js/node_modules/puppeteer-core");
        ProcessBuilder node = new ProcessBuilder(
                        Tools.find("node").toString(), "--test", "config/js/tests/firefox.test.js")
                .redirectErrorStream(true);
        node.environment().put("FIREFOX", Tools.find("firefox-esr", "firefox").toString());
        node.environment().put("SERVICE_URL", origin);

        Process tests = node.start();
        String report = new String(tests.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(tests.waitFor()).as(report).isZero();
    }
}
