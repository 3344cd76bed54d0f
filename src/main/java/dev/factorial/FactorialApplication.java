package dev.factorial;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;

@SpringBootApplication(proxyBeanMethods = false)
@ConfigurationPropertiesScan
public final class FactorialApplication {
    private FactorialApplication() {}

    public static void main(String[] args) {
        TemporaryFolder.fault().ifPresent(line -> {
            System.err.println(line);
            System.exit(1);
        });
        VectorModule.load();
        SpringApplication.run(FactorialApplication.class, args);
    }
}
