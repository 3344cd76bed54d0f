package dev.factorial.web.problem;

import dev.factorial.service.Meters;
import dev.factorial.service.Refusal;
import dev.factorial.web.stream.Reply;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.web.ErrorResponse;
import org.springframework.web.ErrorResponseException;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;

/**
 * Answers the errors that controllers throw before they write. There is no catch-all on purpose: it could append its
 * text to digits. Anything else reaches the container, and {@link ContainerProblems}.
 */
@ControllerAdvice
@Order(Ordered.HIGHEST_PRECEDENCE)
class ProblemAdvice {
    private final Meters meters;

    ProblemAdvice(Meters meters) {
        this.meters = meters;
    }

    @ExceptionHandler
    Reply problem(Problem problem) {
        problem.refusal().ifPresent(meters::refused);
        return problem.reply();
    }

    @ExceptionHandler
    Reply refusal(Refusal refusal) {
        meters.refused(refusal);
        return Problem.of(refusal).reply();
    }

    /** Spring's own errors go to the container too, so that {@code spring.mvc.problemdetails} cannot change them. */
    @ExceptionHandler({ServletException.class, ErrorResponseException.class})
    void springError(Exception failure, HttpServletResponse response) throws Exception {
        if (!(failure instanceof ErrorResponse error)) {
            throw failure;
        }
        response.sendError(error.getStatusCode().value());
    }
}
