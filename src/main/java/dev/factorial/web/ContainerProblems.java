package dev.factorial.web;

import dev.factorial.function.MathFunction;
import dev.factorial.service.Refusal;
import dev.factorial.web.stream.ErrorReplies;
import dev.factorial.web.stream.Reply;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;

/** Answers for the errors that Spring and Tomcat find before any controller is called. */
@Component
class ContainerProblems implements ErrorReplies {
    @Override
    public Reply forStatus(int status, HttpServletRequest request) {
        String uri = Objects.requireNonNullElse(request.getRequestURI(), "");
        // A type resolves against the host's root, which no controller has under a context path.
        Optional<ProblemType> type = ProblemType.at(uri).filter(any -> status == 404);
        if (type.isPresent()) {
            return ProblemPages.reply(type.get());
        }
        Problem problem =
                status == 500 ? Problem.internal() : Problem.of(status, detail(status, uri, request.getContextPath()));
        if (status == 405) {
            // Spring would list only GET, and Tomcat, for TRACE, every method there is.
            problem.withHeader(HttpHeaders.ALLOW, CorsFilter.METHODS);
        }
        return withCors(problem);
    }

    @Override
    public Reply forRefusal(Refusal refusal, HttpServletRequest request) {
        return withCors(Problem.of(refusal));
    }

    private static Reply withCors(Problem problem) {
        CorsFilter.allowAnyOrigin(problem::withHeader);
        return problem.reply();
    }

    private static String detail(int status, String uri, String root) {
        String description = root + "/swagger-ui.html";
        return switch (status) {
            case 400 -> "The request is malformed or too long. Percent-encode any special character in the URL.";
            case 404 ->
                lack(uri, root) + " Try " + root + "/factorial/30 or " + root + "/swing/30; " + description
                        + " lists all routes.";
            case 405 -> "This route does not take that method. Use GET or HEAD.";
            case 406 -> "This route has no form that the Accept header allows. Leave the header out.";
            default -> "The request was not served. " + description + " describes what this service takes.";
        };
    }

    private static String lack(String uri, String root) {
        return Arrays.stream(MathFunction.values())
                .filter(function -> uri.matches(Pattern.quote(root + "/" + function.label()) + "/?"))
                .map(function -> "n is missing: the route is " + root + function.route() + ".")
                .findFirst()
                .orElse("There is no such route.");
    }
}
