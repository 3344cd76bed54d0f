package dev.factorial.web;

import dev.factorial.function.MathFunction;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.IOException;
import java.util.Optional;
import java.util.regex.Pattern;
import org.springframework.util.StringUtils;

/**
 * Shows Spring a tidy path: a doubled slash is one, and a route of the API loses its last slash. Under the native
 * strategy it also honours {@code X-Forwarded-Prefix}, the one forwarded header that Tomcat does not read.
 */
record PathFilter(String servletPrefix, boolean honoursForwardedPrefix) implements Filter {
    /** Nothing that could lead a redirect to another host, or need escaping. */
    private static final Pattern PLAIN_PATH = Pattern.compile("(?:/[\\w.~-]++)++/?");

    @Override
    public void doFilter(ServletRequest any, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        HttpServletRequest request = (HttpServletRequest) any;
        Optional<String> prefix = Optional.ofNullable(
                        honoursForwardedPrefix ? request.getHeader("X-Forwarded-Prefix") : null)
                .filter(PLAIN_PATH.asMatchPredicate())
                .map(path -> StringUtils.trimTrailingCharacter(path, '/'));
        String uri = request.getRequestURI();
        boolean isTidy = prefix.isEmpty() && !uri.contains("//") && !uri.endsWith("/");
        chain.doFilter(isTidy ? request : tidied(request, prefix), response);
    }

    private HttpServletRequest tidied(HttpServletRequest request, Optional<String> prefix) {
        return new HttpServletRequestWrapper(request) {
            @Override
            public String getContextPath() {
                return prefix.orElse(super.getContextPath().replaceAll("//+", "/"));
            }

            @Override
            public String getRequestURI() {
                String path = super.getRequestURI()
                        .replaceFirst("^/+", "/")
                        .substring(super.getContextPath().length())
                        .replaceAll("//+", "/");
                String route = path.startsWith(servletPrefix) ? path.substring(servletPrefix.length()) : "";
                boolean isApi = route.equals("/batch/")
                        || route.startsWith(FormulaQuery.PATH + "/")
                        || MathFunction.at(route).isPresent();
                return getContextPath() + (isApi ? StringUtils.trimTrailingCharacter(path, '/') : path);
            }

            @Override
            @SuppressWarnings("JdkObsolete")
            public StringBuffer getRequestURL() {
                StringBuffer url = super.getRequestURL();
                return url.replace(url.length() - super.getRequestURI().length(), url.length(), getRequestURI());
            }
        };
    }
}
