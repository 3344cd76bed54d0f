package dev.factorial.browser;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TerminalIT extends InBrowser {
    @Test
    void commandsFollowTheView() {
        openLoaded("/?function=swing&n=57");
        awaitText("#commands code", "curl " + origin + "/swing/57");
        openLoaded("/?n=10^3");
        visible("#next-page").click();
        awaitText("#commands code", "curl -r 500-999 " + origin + "/factorial/1000");
        assertThat(text("#commands")).contains("/factorial/1000/summary", "/factorial/1000/factors");

        openLoaded("/?function=binomial&n=1e6&k=3&base=16&mod=1e3");
        awaitText("#commands code", "curl " + origin + "/binomial/1000000/3/mod/1000");
        assertThat(text("#commands"))
                .contains("curl '" + origin + "/binomial/1000000/3?base=16'", "/binomial/1000000/3/factors | head");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void copiesACommand(boolean hasClipboardApi) {
        int n = hasClipboardApi ? 20 : 21;
        openLoaded("/?n=" + n);
        if (!hasClipboardApi) {
            // As on any host but localhost, over plain HTTP.
            browser.executeScript("delete Navigator.prototype.clipboard");
        }
        visible("#commands button").click();
        awaitText("#copied", "Copied");
        assertThat(pasted()).isEqualTo("curl " + origin + "/factorial/" + n);
    }
}
