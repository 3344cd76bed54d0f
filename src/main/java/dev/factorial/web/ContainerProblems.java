package dev.factorial.web;

import dev.factorial.service.Refusal;
import dev.factorial.web.stream.ErrorReplies;
import dev.factorial.web.stream.Reply;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;

/** Problem details for the errors that Spring and Tomcat find before any controller is called. */
@Component
class ContainerProblems implements ErrorReplies {
    @Override
    public Reply forStatus(int status, HttpServletRequest request) {
        Problem problem = status == 500 ? Problem.internal() : Problem.of(status, detail(status));
        if (status == 405) {
            // Spring would list only GET, and Tomcat, for TRACE, every method there is.
            problem.withHeader(HttpHeaders.ALLOW, CorsFilter.METHODS);
        }
        CorsFilter.allowAnyOrigin(problem::withHeader);
        return problem.reply();
    }

    @Override
    public Reply forRefusal(Refusal refusal, HttpServletRequest request) {
        Problem problem = Problem.of(refusal);
        CorsFilter.allowAnyOrigin(problem::withHeader);
        return problem.reply();
    }

    private static String detail(int status) {
        return switch (status) {
            case 400 -> "The request is malformed or too long. Percent-encode any special character in the URL.";
            case 404 -> "There is no such route. Try /factorial/30 or /swing/30; /swagger-ui.html lists all routes.";
            case 405 -> "This route does not take that method. Use GET or HEAD.";
            case 406 -> "This route has no form that the Accept header allows. Leave the header out.";
            default -> "The request was not served. /swagger-ui.html describes what this service takes.";
        };
    }
}
