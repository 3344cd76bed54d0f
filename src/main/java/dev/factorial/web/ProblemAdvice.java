package dev.factorial.web;

import dev.factorial.service.Refusal;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;

/**
 * Answers the errors that controllers throw before they write. There is no catch-all on purpose: it could append its
 * text to digits. Anything else reaches the container, and {@link ContainerProblems}.
 */
@ControllerAdvice
class ProblemAdvice {
    private final Responder responder;

    ProblemAdvice(Responder responder) {
        this.responder = responder;
    }

    @ExceptionHandler
    void problem(Problem problem, HttpServletRequest request, HttpServletResponse response) throws IOException {
        responder.send(problem.reply(), request, response);
    }

    @ExceptionHandler
    void refusal(Refusal refusal, HttpServletRequest request, HttpServletResponse response) throws IOException {
        responder.send(responder.refused(refusal), request, response);
    }
}
