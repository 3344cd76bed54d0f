package dev.factorial.browser;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * Stands before the service. It records each request as {@code GET /path?query bytes=0-9}, and can hold some back, so
 * that work is as long as a test needs on any machine.
 */
final class Gate implements Filter {
    private record Hold(String part, CompletableFuture<Void> released) {}

    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final List<Hold> holds = new CopyOnWriteArrayList<>();

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        String line = describe((HttpServletRequest) request);
        requests.add(line);
        holds.stream().filter(hold -> line.contains(hold.part)).forEach(hold -> hold.released.join());
        chain.doFilter(request, response);
    }

    private static String describe(HttpServletRequest request) {
        String query = request.getQueryString();
        String range = request.getHeader("Range");
        return request.getMethod() + " " + request.getRequestURI() + (query == null ? "" : "?" + query)
                + (range == null ? "" : " " + range);
    }

    /** Requests that contain this text wait until {@link #release}. */
    void hold(String part) {
        holds.add(new Hold(part, new CompletableFuture<>()));
    }

    void release() {
        holds.forEach(hold -> hold.released.complete(null));
        holds.clear();
    }

    List<String> requests(String part) {
        return requests.stream().filter(line -> line.contains(part)).toList();
    }

    void forget() {
        requests.clear();
    }
}
