package dev.factorial.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.SystemEnvironmentPropertySource;

@ExtendWith(OutputCaptureExtension.class)
class UnknownSettingsTest {
    @ConfigurationPropertiesScan("dev.factorial")
    static class AllSettings {}

    private static void startWith(String name) {
        Map<String, Object> one = Map.of(name, "10");
        new ApplicationContextRunner()
                .withInitializer(context -> {
                    context.getEnvironment()
                            .getPropertySources()
                            .addFirst(
                                    name.startsWith("FACTORIAL")
                                            ? new SystemEnvironmentPropertySource("test-systemEnvironment", one)
                                            : new MapPropertySource("flags", one));
                    ConfigurationPropertySources.attach(context.getEnvironment());
                })
                .withUserConfiguration(AllSettings.class, UnknownSettings.class)
                .run(context -> assertThat(context).hasNotFailed());
    }

    @ParameterizedTest
    @CsvSource({
        "factorial.cache, Did you mean factorial.cache-size?",
        "factorial.cache.size, Did you mean factorial.cache-size?",
        "FACTORIAL_CACHE, Did you mean factorial.cache-size?",
        "factorial.treads, Did you mean factorial.threads?",
        "factorial.port, factorial.warm-up"
    })
    void aMistakenNameIsToldTheRightOne(String name, String advice, CapturedOutput log) {
        startWith(name);

        assertThat(log.getAll()).contains("is no setting", advice);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "factorial.cacheSize",
                "FACTORIAL_MAXN",
                "FACTORIAL_MAX_N",
                "FACTORIAL_PORT",
                "FACTORIAL_PORT_80_TCP_ADDR",
                "FACTORIAL_SERVICE_HOST",
                "FACTORIAL_BALANCER_SERVICE_PORT_HTTP"
            })
    void aSettingOrAVariableOfKubernetesIsNot(String name, CapturedOutput log) {
        startWith(name);

        assertThat(log.getAll()).doesNotContain("is no setting");
    }
}
