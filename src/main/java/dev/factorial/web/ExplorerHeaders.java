package dev.factorial.web;

import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletResponse;
import java.util.stream.Stream;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.boot.webmvc.autoconfigure.WebMvcProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpHeaders;

/** Headers for the explorer page's files, and for no others: Swagger UI would not run under this policy. */
@Configuration(proxyBeanMethods = false)
class ExplorerHeaders {
    /**
     * Only this origin's files. With Trusted Types, the browser also refuses to turn a string into markup, except where
     * mathml.js parses a formula.
     */
    private static final String POLICY = "default-src 'self'; object-src 'none'; base-uri 'none'; form-action 'self';"
            + " frame-ancestors 'none'; require-trusted-types-for 'script'; trusted-types mathml";

    @Bean
    FilterRegistrationBean<Filter> explorerHeadersFilter(WebMvcProperties mvc) {
        FilterRegistrationBean<Filter> registration = new FilterRegistrationBean<>((request, any, chain) -> {
            HttpServletResponse response = (HttpServletResponse) any;
            response.setHeader("Content-Security-Policy", POLICY);
            response.setHeader("X-Content-Type-Options", "nosniff");
            // The files are small. Revalidating would trust their dates, which a reproducible build never changes.
            response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
            chain.doFilter(request, response);
        });
        Stream.of("/", "/index.html", "/explorer/*")
                .forEach(path -> registration.addUrlPatterns(mvc.getServlet().getServletPrefix() + path));
        return registration;
    }
}
