package dev.factorial.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PolicyIT extends InBrowser {
    @ParameterizedTest
    @ValueSource(strings = {"/", "/index.html", "/explorer/main.js", "/explorer/theme.css", "/explorer/icon.svg"})
    void filesComeWithThePolicyAndAreNotKept(String path) {
        open("/");
        Object headers = browser.executeScript(
                "return fetch(arguments[0]).then(answer => answer.ok && Object.fromEntries(answer.headers))", path);
        assertThat(((Map<?, ?>) headers).get("content-security-policy"))
                .asString()
                .startsWith("default-src 'self';");
        assertThat(((Map<?, ?>) headers).get("cache-control")).isEqualTo("no-store");
    }

    @Test
    void loadsNothingFromAnotherOrigin() {
        ask("1000!");
        visible("#plot");
        List<?> loaded = (List<?>)
                browser.executeScript("return performance.getEntriesByType('resource').map(entry => entry.name)");
        assertThat(loaded).isNotEmpty().allMatch(url -> url.toString().startsWith(origin + "/"));
    }

    @Test
    void onlyMathematicsIsTakenFromAFormulasMarkup() {
        open("/");
        String script = """
                return import('./explorer/mathml.js').then(({ typeset }) => typeset({ formula: '', mathml: arguments[0] }))
                    .then(formula => formula.firstChild.outerHTML);
                """;

        assertThat(browser.executeScript(script, "<math><mi href='x' onclick='y'>k</mi><a><img/>z</a></math>"))
                .isEqualTo("<math><mi>k</mi>z</math>");
    }

    @Test
    void theBrowserRefusesMarkupFromAString() {
        expectInConsole("TrustedHTML");
        open("/");
        String script = "try { document.body.innerHTML = '<b>x</b>'; } catch (refusal) { return refusal.message; }";
        assertThat(browser.executeScript(script)).asString().contains("TrustedHTML");
    }
}
