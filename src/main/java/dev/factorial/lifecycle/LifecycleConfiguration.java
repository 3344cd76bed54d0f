package dev.factorial.lifecycle;

import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.boot.LazyInitializationExcludeFilter;
import org.springframework.boot.autoconfigure.context.LifecycleProperties;
import org.springframework.boot.web.server.context.WebServerApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.support.DefaultLifecycleProcessor;
import org.springframework.core.env.Environment;

@Configuration(proxyBeanMethods = false)
class LifecycleConfiguration {
    /** Downloads have had their grace period by the time the server stops; this is for short requests. */
    private static final long SERVER_STOP_MILLIS = 1000;

    @Bean
    DefaultLifecycleProcessor lifecycleProcessor(LifecycleProperties lifecycle) {
        DefaultLifecycleProcessor processor = new DefaultLifecycleProcessor();
        processor.setTimeoutPerShutdownPhase(
                lifecycle.getTimeoutPerShutdownPhase().toMillis());
        processor.setTimeoutForShutdownPhase(WebServerApplicationContext.GRACEFUL_SHUTDOWN_PHASE, SERVER_STOP_MILLIS);
        return processor;
    }

    /** Under lazy initialisation too, a bad setting must stop the start, and threads and metrics exist from then on. */
    @Bean
    static LazyInitializationExcludeFilter eagerServiceBeans() {
        return (name, definition, type) -> type.getName().startsWith("dev.factorial.");
    }

    @Bean
    static BeanFactoryPostProcessor settingsCheck(Environment environment) {
        return beans ->
                UnsupportedSettings.refuseAny(environment, Runtime.version().feature());
    }
}
