package dev.factorial.web.problem;

import dev.factorial.function.MathFunction;
import dev.factorial.service.Refusal;
import dev.factorial.web.stream.ErrorReplies;
import dev.factorial.web.stream.Reply;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.boot.webmvc.autoconfigure.WebMvcProperties;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;

/** Answers for the errors that Spring and Tomcat find before any controller is called. */
@Component
class ContainerProblems implements ErrorReplies {
    private final String servletPrefix;

    ContainerProblems(WebMvcProperties mvc) {
        servletPrefix = mvc.getServlet().getServletPrefix();
    }

    @Override
    public Reply forStatus(int status, HttpServletRequest request) {
        String uri = Objects.requireNonNullElse(request.getRequestURI(), "");
        String root = request.getContextPath() + servletPrefix;
        if (status == 404) {
            String path = uri.startsWith(root) ? uri.substring(root.length()) : uri;
            // No controller serves a type's page, because a type resolves against the host's root, outside any context.
            return ProblemType.at(path)
                    .map(ProblemType::page)
                    .orElseGet(() -> notFound(path, root).reply());
        }
        Problem problem = status == 500 ? Problem.internal() : Problem.of(status, detail(status, root));
        // Spring would list only GET, and Tomcat, for TRACE, every method there is.
        return (status == 405 ? problem.withHeader(HttpHeaders.ALLOW, ApiHeaders.METHODS) : problem).reply();
    }

    @Override
    public Reply forRefusal(Refusal refusal, HttpServletRequest request) {
        return Problem.of(refusal).reply();
    }

    private static String detail(int status, String root) {
        return switch (status) {
            case 400 -> "The request is malformed or too long. Percent-encode any special character in the URL.";
            case 405 -> "This route does not take that method. Use GET or HEAD.";
            case 406 -> "This route has no form that the Accept header allows. Leave the header out.";
            default -> "The request was not served. " + root + "/swagger-ui.html describes what this service takes.";
        };
    }

    /** A path that names a function, but stops short of its route, is told which argument it lacks. */
    private static Problem notFound(String path, String root) {
        String cause = "There is no such route.";
        MathFunction function = MathFunction.at(path).orElse(null);
        if (function != null) {
            List<String> segments = Stream.of(path.split("/")).skip(2).toList();
            int given = (int) segments.stream()
                    .takeWhile(segment -> !Problem.ROUTE_SUFFIXES.contains(segment))
                    .count();
            if (segments.isEmpty()) {
                cause = "n is missing: the route is " + root + function.route() + ".";
            } else if (given > 0 && given < function.arguments().size()) {
                String name = function.arguments().get(given);
                return Problem.missingArgument(name, function.least(name), function.route());
            } else if (segments.size() == function.arguments().size() + 1 && path.endsWith("/mod")) {
                return Problem.missingArgument("m", 1, function.route() + "/mod/{m}");
            } else if (segments.size() == function.arguments().size() + 1 && path.endsWith("/exponent")) {
                return Problem.missingArgument("b", 2, function.route() + "/exponent/{b}");
            }
        }
        return Problem.of(
                404,
                cause + " Try " + root + "/factorial/30 or " + root + "/swing/30; " + root
                        + "/swagger-ui.html lists all routes.");
    }
}
