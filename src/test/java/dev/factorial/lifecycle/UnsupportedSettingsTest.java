package dev.factorial.lifecycle;

import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.core.env.Environment;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.mock.env.MockEnvironment;

class UnsupportedSettingsTest {
    private static Environment with(String name, String value) {
        MockEnvironment environment = new MockEnvironment();
        environment
                .getPropertySources()
                .addFirst(new SystemEnvironmentPropertySource("systemEnvironment", Map.of(name, value)));
        ConfigurationPropertySources.attach(environment);
        return environment;
    }

    @ParameterizedTest
    @CsvSource({
        "spring.jackson.serialization.indent-output, true, spring.jackson",
        "SPRING_JACKSON_PROPERTYNAMINGSTRATEGY, SNAKE_CASE, spring.jackson",
        "spring.web.error.include-stacktrace, always, spring.web.error.include-stacktrace",
        "SPRING_WEB_ERROR_INCLUDEMESSAGE, always, spring.web.error.include-message",
        "spring.mvc.async.requestTimeout, 30s, spring.mvc.async.request-timeout",
        "spring.mvc.contentnegotiation.media-types.csv, text/csv, spring.mvc.contentnegotiation.media-types",
        "spring.mvc.static-path-pattern, /static/**, spring.mvc.static-path-pattern",
        "spring.threads.virtual.enabled, true, spring.threads.virtual.enabled"
    })
    void aSettingThatWouldBeIgnoredIsRefusedByName(String name, String value, String named) {
        assertThatThrownBy(() -> UnsupportedSettings.refuseAny(with(name, value), 17))
                .hasMessageStartingWith(named + " would have no effect: ");
    }

    @ParameterizedTest
    @CsvSource({
        "spring.web.error.include-stacktrace, NEVER, 17",
        "spring.web.error.whitelabel.enabled, false, 17",
        "spring.mvc.async.request-timeout, -1, 17",
        "spring.threads.virtual.enabled, false, 17",
        "spring.threads.virtual.enabled, true, 21"
    })
    void oneThatHoldsIsAccepted(String name, String value, int java) {
        assertThatNoException().isThrownBy(() -> UnsupportedSettings.refuseAny(with(name, value), java));
    }
}
