package dev.factorial.web.problem;

import dev.factorial.service.Refusal;
import dev.factorial.web.stream.ErrorReplies;
import dev.factorial.web.stream.Reply;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.Objects;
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
        String path = uri.startsWith(root) ? uri.substring(root.length()) : uri;
        if (status == 404) {
            // No controller serves a type's page, because a type resolves against the host's root, outside any context.
            return ProblemType.at(path)
                    .map(ProblemType::page)
                    .orElseGet(() -> NoSuchRoute.problem(path, root, "There is no such route.")
                            .reply());
        }
        if (status == 405) {
            // Spring would list only GET, and Tomcat, for TRACE, every method there is.
            boolean isBatch = path.startsWith("/batch");
            return Problem.of(
                            status,
                            "This route does not take that method. Use "
                                    + (isBatch ? "POST, with one route on each line." : "GET or HEAD."))
                    .withHeader(HttpHeaders.ALLOW, isBatch ? ApiHeaders.BATCH_METHODS : ApiHeaders.METHODS)
                    .reply();
        }
        if (status == 414 || status == 431) {
            // Only some versions of Tomcat tell a head that is too long from a malformed one.
            return forStatus(400, request);
        }
        if (status == 400 && request.getAttribute(RequestDispatcher.ERROR_EXCEPTION) instanceof IOException) {
            return Problem.of(status, "The body cannot be read: it ends early, or a chunk of it is malformed.")
                    .reply();
        }
        return (status == 500 ? Problem.internal() : Problem.of(status, detail(status, root))).reply();
    }

    @Override
    public Reply forRefusal(Refusal refusal, HttpServletRequest request) {
        return Problem.of(refusal).reply();
    }

    private static String detail(int status, String root) {
        return switch (status) {
            case 400 -> "The request is malformed or too long. Percent-encode any special character in the URL.";
            case 406 -> "This route has no form that the Accept header allows. Leave the header out.";
            default -> "The request was not served. " + root + "/swagger-ui.html describes what this service takes.";
        };
    }
}
