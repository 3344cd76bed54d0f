package dev.factorial.web;

import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpHeaders;

/** Headers for the explorer page's files, and for no others: Swagger UI would not run under this policy. */
@Configuration(proxyBeanMethods = false)
class ExplorerHeaders {
    /** Only this origin's files. With Trusted Types, the browser also refuses to turn any string into markup. */
    private static final String POLICY = "default-src 'self'; object-src 'none'; base-uri 'none'; form-action 'self';"
            + " frame-ancestors 'none'; require-trusted-types-for 'script'";

    @Bean
    FilterRegistrationBean<Filter> explorerHeadersFilter() {
        FilterRegistrationBean<Filter> registration = new FilterRegistrationBean<>((request, response, chain) -> {
            addTo((HttpServletResponse) response);
            chain.doFilter(request, response);
        });
        registration.addUrlPatterns("/", "/index.html", "/explorer/*");
        return registration;
    }

    private static void addTo(HttpServletResponse response) {
        response.setHeader("Content-Security-Policy", POLICY);
        response.setHeader("X-Content-Type-Options", "nosniff");
        // The files are small. Revalidating would trust their dates, which a reproducible build keeps across versions.
        response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
    }
}
