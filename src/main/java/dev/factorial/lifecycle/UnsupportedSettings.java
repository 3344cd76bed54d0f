package dev.factorial.lifecycle;

import java.util.List;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.context.properties.source.ConfigurationPropertyState;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.core.env.Environment;

/** Boot's properties that could have no effect here. Each stops the start, so that nobody relies on it in vain. */
final class UnsupportedSettings {
    private static final int FIRST_JAVA_WITH_VIRTUAL_THREADS = 21;
    private static final String FIXED_ERRORS =
            "errors are problem details with fixed members, and a failure's cause goes only to the log";
    private static final String FIXED_NEGOTIATION =
            "the Accept header and the parameter format choose between text and JSON";

    /** The rule covers the property and all below it. The harmless values say what the service does anyway. */
    private record Rule(String property, String reason, List<String> harmlessValues) {
        Rule(String property, String reason, String... harmlessValues) {
            this(property, reason, List.of(harmlessValues));
        }
    }

    private static final List<Rule> RULES = List.of(
            new Rule("spring.jackson", "the JSON answers are fixed by the API, and are not written by Boot's mapper"),
            new Rule("spring.web.error.include-stacktrace", FIXED_ERRORS, "never"),
            new Rule("spring.web.error.include-exception", FIXED_ERRORS, "false"),
            new Rule("spring.web.error.include-message", FIXED_ERRORS, "never"),
            new Rule("spring.web.error.include-binding-errors", FIXED_ERRORS, "never"),
            new Rule("spring.web.error.include-path", FIXED_ERRORS, "never"),
            new Rule("spring.web.error.whitelabel.enabled", FIXED_ERRORS, "false"),
            new Rule("spring.web.error.path", FIXED_ERRORS),
            new Rule(
                    "spring.mvc.async.request-timeout",
                    "factorial.deadline limits the wait, and server.tomcat.connection-timeout a stalled download",
                    "-1",
                    "0"),
            new Rule("spring.mvc.contentnegotiation.parameter-name", FIXED_NEGOTIATION, "format"),
            new Rule("spring.mvc.contentnegotiation.default-content-types", FIXED_NEGOTIATION, "text/plain"),
            new Rule("spring.mvc.contentnegotiation.media-types", FIXED_NEGOTIATION),
            new Rule(
                    "spring.mvc.static-path-pattern",
                    "the explorer must lie beside the routes; server.servlet.context-path moves both",
                    "/**"),
            new Rule("server.tomcat.use-relative-redirects", "redirects are always relative", "true"),
            new Rule("server.tomcat.servlet.use-relative-redirects", "redirects are always relative", "true"));

    private UnsupportedSettings() {}

    static void refuseAny(Environment environment, int javaVersion) {
        RULES.forEach(rule -> refuse(rule, environment));
        if (javaVersion < FIRST_JAVA_WITH_VIRTUAL_THREADS) {
            refuse(
                    new Rule(
                            "spring.threads.virtual.enabled",
                            "Java " + javaVersion + " has no virtual threads",
                            "false"),
                    environment);
        }
    }

    private static void refuse(Rule rule, Environment environment) {
        ConfigurationPropertyName name = ConfigurationPropertyName.of(rule.property());
        String value = environment.getProperty(rule.property());
        boolean isHarmful = value != null && rule.harmlessValues().stream().noneMatch(value::equalsIgnoreCase);
        for (ConfigurationPropertySource source : ConfigurationPropertySources.get(environment)) {
            isHarmful |= source.containsDescendantOf(name) == ConfigurationPropertyState.PRESENT;
        }
        if (isHarmful) {
            throw new FailureAnalyzedException(
                    rule.property() + " would have no effect: " + rule.reason() + ".", "Remove that setting.");
        }
    }
}
