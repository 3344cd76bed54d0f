package dev.factorial.web;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Honours {@code X-Forwarded-Prefix} under the native strategy, where Tomcat reads all forwarded headers but this one. */
final class ForwardedPrefixFilter extends HttpFilter {
    private static final long serialVersionUID = 1;

    /** Nothing that could lead a redirect to another host, or need escaping. */
    private static final Pattern PLAIN_PATH = Pattern.compile("((?:/[\\w.~-]++)++)/?");

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        Matcher prefix = PLAIN_PATH.matcher(Objects.requireNonNullElse(request.getHeader("X-Forwarded-Prefix"), ""));
        chain.doFilter(prefix.matches() ? new Prefixed(request, prefix.group(1)) : request, response);
    }

    private static final class Prefixed extends HttpServletRequestWrapper {
        private final String prefix;

        Prefixed(HttpServletRequest request, String prefix) {
            super(request);
            this.prefix = prefix;
        }

        @Override
        public String getContextPath() {
            return prefix;
        }

        @Override
        public String getRequestURI() {
            return prefix
                    + super.getRequestURI().substring(super.getContextPath().length());
        }

        @Override
        @SuppressWarnings("JdkObsolete")
        public StringBuffer getRequestURL() {
            StringBuffer url = super.getRequestURL();
            return url.replace(url.length() - super.getRequestURI().length(), url.length(), getRequestURI());
        }
    }
}
