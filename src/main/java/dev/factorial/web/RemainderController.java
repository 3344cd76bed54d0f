package dev.factorial.web;

import dev.factorial.function.Expression;
import dev.factorial.function.MathFunction;
import dev.factorial.service.FactorialService;
import dev.factorial.service.RemainderJob;
import dev.factorial.web.stream.Reply;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Optional;
import org.springframework.stereotype.Controller;

/** A value modulo m. */
@Controller
class RemainderController {
    private final FactorialService service;
    private final Responder responder;
    private final Results results;

    RemainderController(FactorialService service, Responder responder, Results results) {
        this.service = service;
        this.responder = responder;
        this.results = results;
    }

    void remainder(MathFunction function, HttpServletRequest request, HttpServletResponse response) throws IOException {
        Expression expression = Arguments.expression(function, request);
        BigInteger m = Arguments.modulus(function, request);
        Arguments.requireNone(request);
        RemainderJob job = service.admitRemainder(expression, m);
        Representation representation =
                Representation.of(expression, "mod" + m, Format.negotiate(request), true, Compression.Coding.NONE);

        Optional<Reply> notModified = representation.notModified(request);
        if (notModified.isPresent()) {
            responder.send(notModified.get(), request, response);
            return;
        }
        results.send(
                job,
                !Reply.isHead(request),
                () -> {},
                lease -> {
                    Frame frame = Frame.of(
                            representation.format(), job, lease.digits().count());
                    return new Reply(200, representation.headers(), new DigitsBody(lease, frame, frame.whole()));
                },
                request,
                response);
    }
}
