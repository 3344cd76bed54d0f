package dev.factorial.web;

import dev.factorial.function.MathFunction;
import io.micrometer.core.instrument.config.MeterFilter;
import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.OpenAPI;
import java.util.Objects;
import java.util.stream.Stream;
import org.springdoc.core.customizers.ServerBaseUrlCustomizer;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.autoconfigure.context.LifecycleProperties;
import org.springframework.boot.web.server.context.WebServerApplicationContext;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.support.DefaultLifecycleProcessor;
import org.springframework.core.Ordered;
import org.springframework.core.env.Environment;
import org.springframework.web.filter.ForwardedHeaderFilter;
import org.springframework.web.servlet.config.annotation.ViewControllerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

@Configuration(proxyBeanMethods = false)
class WebConfiguration implements WebMvcConfigurer {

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

    @Bean
    FilterRegistrationBean<CorsFilter> corsFilter() {
        FilterRegistrationBean<CorsFilter> registration = new FilterRegistrationBean<>(new CorsFilter());
        for (MathFunction function : MathFunction.values()) {
            registration.addUrlPatterns("/" + function.label() + "/*");
        }
        return registration;
    }

    /** Dashboards know the routes of the first two functions by one pattern. */
    @Bean
    MeterFilter releasedRouteLabels() {
        return MeterFilter.replaceTagValues(
                "uri", uri -> uri.replaceFirst("^/(factorial|swing)/", "/{function:factorial|swing}/"));
    }

    /** The controllers write to the response themselves, so there is nothing to derive a description from. */
    @Bean
    OpenAPI openApi() {
        return Json31.mapper().convertValue(ApiDocument.tree(), OpenAPI.class);
    }

    /** Only the path: behind a proxy, the service may not know the host or the scheme that its clients use. */
    @Bean
    ServerBaseUrlCustomizer relativeServerUrl() {
        return (url, request) -> url.replaceFirst("^\\w+://[^/]*/*", "/");
    }

    /** Not by Boot's own property, which stops the start under the native strategy. That is the default on Kubernetes. */
    @Bean
    SmartInitializingSingleton forwardedPrefix(
            ObjectProvider<FilterRegistrationBean<ForwardedHeaderFilter>> frameworks, Environment environment) {
        boolean wanted = environment.getProperty("server.request.header.forwarded.use-prefix", Boolean.class, true);
        return () -> frameworks.ifAvailable(
                registration -> Objects.requireNonNull(registration.getFilter()).setUseForwardedPrefix(wanted));
    }

    @Bean
    FilterRegistrationBean<ForwardedPrefixFilter> forwardedPrefixFilter(Environment environment) {
        var registration = new FilterRegistrationBean<>(new ForwardedPrefixFilter());
        registration.setEnabled(Stream.of("server.forward-headers-strategy", "server.request.header.forwarded.strategy")
                .map(environment::getProperty)
                .anyMatch("native"::equalsIgnoreCase));
        registration.setOrder(Ordered.HIGHEST_PRECEDENCE);
        return registration;
    }

    @Override
    public void addViewControllers(ViewControllerRegistry registry) {
        registry.addRedirectViewController("/swagger-ui", "/swagger-ui/index.html");
        registry.addRedirectViewController("/swagger-ui/", "/swagger-ui/index.html");
    }
}
