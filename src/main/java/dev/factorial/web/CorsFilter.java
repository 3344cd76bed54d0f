package dev.factorial.web;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.function.BiConsumer;
import org.springframework.http.HttpHeaders;

/**
 * CORS for the API routes. Spring's own answers only a request that has an {@code Origin}, and a shared cache would
 * then hand an answer without these headers to a browser that needs them.
 */
final class CorsFilter extends HttpFilter {
    static final String METHODS = "GET, HEAD, OPTIONS";

    private static final long serialVersionUID = 1;

    static void allowAnyOrigin(BiConsumer<String, String> header) {
        header.accept(HttpHeaders.ACCESS_CONTROL_ALLOW_ORIGIN, "*");
        header.accept(
                HttpHeaders.ACCESS_CONTROL_EXPOSE_HEADERS,
                "Digit-Count, Server-Timing, ETag, Content-Range, Accept-Ranges, Retry-After, Content-Disposition");
        header.accept("Timing-Allow-Origin", "*");
        header.accept("X-Content-Type-Options", "nosniff");
    }

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        allowAnyOrigin(response::setHeader);
        if (!"OPTIONS".equals(request.getMethod())) {
            chain.doFilter(request, response);
            return;
        }
        response.setStatus(HttpServletResponse.SC_NO_CONTENT);
        response.setHeader(HttpHeaders.ALLOW, METHODS);
        response.setHeader(HttpHeaders.ACCESS_CONTROL_ALLOW_METHODS, METHODS);
        response.setHeader(HttpHeaders.ACCESS_CONTROL_ALLOW_HEADERS, "*");
        response.setHeader(HttpHeaders.ACCESS_CONTROL_MAX_AGE, "86400");
    }
}
