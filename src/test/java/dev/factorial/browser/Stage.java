package dev.factorial.browser;

import dev.factorial.FactorialApplication;
import dev.factorial.testing.Tools;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.support.TypeBasedParameterResolver;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;

/** The running service and a headless Chromium. Both are slow to start, so all browser tests share one of each. */
final class Stage implements AutoCloseable {
    final Gate gate = new Gate();
    final ChromeDriver browser;
    final String origin;
    private final ConfigurableApplicationContext service;

    private Stage(Path chromium, Path driver) {
        service = start(gate, List.of());
        origin = "http://127.0.0.1:" + service.getEnvironment().getProperty("local.server.port");
        // With both paths given, Selenium looks nothing up and downloads nothing.
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(driver.toFile())
                        .build(),
                options(chromium));
    }

    static ConfigurableApplicationContext start(Gate gate, List<String> arguments) {
        return start(gate, 0, arguments);
    }

    /** Port 0 is any free one. */
    static ConfigurableApplicationContext start(Gate gate, int port, List<String> arguments, Class<?>... components) {
        return new SpringApplicationBuilder(FactorialApplication.class)
                .sources(components)
                .initializers(context -> context.getBeanFactory().registerSingleton("gate", gate))
                .run(Stream.concat(
                                arguments.stream(),
                                Stream.of(
                                        "--server.address=127.0.0.1",
                                        "--server.port=" + port,
                                        "--factorial.warm-up=off",
                                        "--logging.level.root=warn"))
                        .toArray(String[]::new));
    }

    private static ChromeOptions options(Path chromium) {
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium.toFile())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--window-size=1280,1400");
        if ("root".equals(System.getProperty("user.name"))) {
            // Chromium refuses to start its sandbox as root.
            options.addArguments("--no-sandbox");
        }
        options.setAcceptInsecureCerts(true);
        options.setCapability(ChromeOptions.LOGGING_PREFS, Map.of(LogType.BROWSER, Level.WARNING.getName()));
        return options;
    }

    @Override
    public void close() {
        try (service) {
            browser.quit();
        }
    }

    /** Starts the stage for the first test class that asks. JUnit closes it after the last. */
    static final class Resolver extends TypeBasedParameterResolver<Stage> implements BeforeAllCallback {
        /** A missing program skips tests only from here: while resolving a parameter it would be an error. */
        @Override
        public void beforeAll(ExtensionContext context) {
            Path chromium = Tools.find("chromium", "chromium-browser", "google-chrome");
            Path driver = Tools.find("chromedriver");
            store(context).computeIfAbsent(Stage.class, type -> new Stage(chromium, driver), Stage.class);
        }

        @Override
        public Stage resolveParameter(ParameterContext parameter, ExtensionContext context) {
            return store(context).get(Stage.class, Stage.class);
        }

        private static ExtensionContext.Store store(ExtensionContext context) {
            return context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL);
        }
    }
}
