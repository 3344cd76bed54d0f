package dev.factorial.web;

import dev.factorial.function.MathFunction;
import dev.factorial.web.answer.Responder;
import dev.factorial.web.problem.ApiHeaders;
import io.micrometer.core.instrument.config.MeterFilter;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.boot.webmvc.autoconfigure.WebMvcProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.core.env.Environment;
import org.springframework.web.filter.ForwardedHeaderFilter;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.servlet.config.annotation.ViewControllerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

@Configuration(proxyBeanMethods = false)
class WebConfiguration implements WebMvcConfigurer {

    private final Responder responder;

    /** Empty, unless {@code spring.mvc.servlet.path} is set. */
    private final String servletPrefix;

    WebConfiguration(Responder responder, WebMvcProperties mvc) {
        this.responder = responder;
        this.servletPrefix = mvc.getServlet().getServletPrefix();
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(new ArgumentResolver());
    }

    @Override
    public void addReturnValueHandlers(List<HandlerMethodReturnValueHandler> handlers) {
        handlers.add(responder);
    }

    @Bean
    FilterRegistrationBean<CorsFilter> corsFilter() {
        FilterRegistrationBean<CorsFilter> registration =
                new FilterRegistrationBean<>(new CorsFilter(ApiHeaders.METHODS));
        registration.addUrlPatterns(servletPrefix + FormulaQuery.PATH + "/*");
        for (MathFunction function : MathFunction.values()) {
            registration.addUrlPatterns(servletPrefix + "/" + function.label() + "/*");
        }
        return registration;
    }

    @Bean
    FilterRegistrationBean<CorsFilter> batchCorsFilter() {
        FilterRegistrationBean<CorsFilter> registration =
                new FilterRegistrationBean<>(new CorsFilter(ApiHeaders.BATCH_METHODS));
        registration.addUrlPatterns(servletPrefix + "/batch/*");
        return registration;
    }

    /** Dashboards know the routes of the first two functions by one pattern. */
    @Bean
    static MeterFilter releasedRouteLabels() {
        return MeterFilter.replaceTagValues(
                "uri", uri -> uri.replaceFirst("^/(factorial|swing)/", "/{function:factorial|swing}/"));
    }

    /** Boot's property for this stops the start under the native strategy, so its default cannot be changed in YAML. */
    @Bean
    SmartInitializingSingleton forwardedPrefix(
            ObjectProvider<FilterRegistrationBean<ForwardedHeaderFilter>> frameworks, Environment environment) {
        boolean wanted = environment.getProperty("server.request.header.forwarded.use-prefix", Boolean.class, true);
        return () -> frameworks.ifAvailable(
                registration -> Objects.requireNonNull(registration.getFilter()).setUseForwardedPrefix(wanted));
    }

    @Bean
    FilterRegistrationBean<PathFilter> pathFilter(Environment environment) {
        boolean isNative = Stream.of("server.forward-headers-strategy", "server.request.header.forwarded.strategy")
                .map(environment::getProperty)
                .anyMatch("native"::equalsIgnoreCase);
        var registration = new FilterRegistrationBean<>(new PathFilter(servletPrefix, isNative));
        registration.setOrder(Ordered.HIGHEST_PRECEDENCE);
        return registration;
    }

    @Override
    public void addViewControllers(ViewControllerRegistry registry) {
        registry.addRedirectViewController("/swagger-ui", servletPrefix + "/swagger-ui/index.html");
        registry.addRedirectViewController("/swagger-ui/", servletPrefix + "/swagger-ui/index.html");
    }
}
