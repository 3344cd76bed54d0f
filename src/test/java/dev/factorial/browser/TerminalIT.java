package dev.factorial.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TerminalIT extends InBrowser {
    @Test
    void commandsFetchWhatIsOnShow() throws IOException, InterruptedException {
        expectStatus(400);
        openLoaded("/?formula=1'000!");
        visible("#next-page").click();
        awaitPart("#commands code", "-r 500-999");
        assertThat(runInShell(text("#commands code"))).isEqualTo(factorial(1000).substring(500, 1000));
        assertThat(runInShell(text("#commands li:last-child code"))).startsWith("2^994\n3^498\n");

        openLoaded("/?formula=C(1e3,2) mod 1e9+7&base=16");
        assertThat(runInShell(text("#commands code"))).isEqualTo("499500\n");
        assertThat(runInShell(text("#commands li:nth-child(2) code"))).isEqualTo("79f2c\n");

        openLoaded("/?formula=1/k!&for=k=2..3");
        assertThat(runInShell(text("#commands code"))).isEqualToNormalizingNewlines("k,value\n2,1/2\n3,1/6\n");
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
        assertThat(pasted()).isEqualTo("curl -G " + origin + "/formula --data-urlencode 'q=" + n + "!'");
    }
}
