package dev.factorial.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.util.unit.DataSize;

class SettingsTest {
    private static Settings bind(PropertySource<?> source) {
        return new Binder(ConfigurationPropertySources.from(source)).bindOrCreate("factorial", Settings.class);
    }

    private static Settings bind(Map<String, Object> flags) {
        return bind(new MapPropertySource("flags", flags));
    }

    @Test
    void hasDefaults() {
        Settings settings = bind(Map.of());

        assertThat(settings).isEqualTo(new Settings(100_000_000, null, null, 32, Duration.ofMinutes(2)));
        assertThat(settings.threadCount()).isEqualTo(Runtime.getRuntime().availableProcessors());
    }

    @Test
    void readsEnvironmentVariables() {
        Map<String, Object> variables = Map.of(
                "FACTORIAL_MAX_N", "1000000000",
                "FACTORIAL_CACHE_SIZE", "512MB",
                "FACTORIAL_THREADS", "3",
                "FACTORIAL_QUEUE_SIZE", "0",
                "FACTORIAL_DEADLINE", "90");

        assertThat(bind(new SystemEnvironmentPropertySource("systemEnvironment", variables)))
                .isEqualTo(new Settings(1_000_000_000, DataSize.ofMegabytes(512), 3, 0, Duration.ofSeconds(90)));
    }

    @ParameterizedTest
    @CsvSource({
        "max-n, -1",
        "max-n, 1000000001",
        "max-n, 4294967301",
        "max-n, many",
        "cache-size, -1MB",
        "cache-size, large",
        "threads, 0",
        "threads, 1025",
        "queue-size, -1",
        "deadline, 0",
        "deadline, -5s",
        "deadline, 366d",
        "deadline, soon"
    })
    void refusesABadValueAndNamesTheSetting(String name, String value) {
        assertThatThrownBy(() -> bind(Map.of("factorial." + name, value))).hasStackTraceContaining("factorial." + name);
    }
}
