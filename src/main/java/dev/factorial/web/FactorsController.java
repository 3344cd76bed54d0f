package dev.factorial.web;

import dev.factorial.function.Expression;
import dev.factorial.function.MathFunction;
import dev.factorial.service.FactorialService;
import dev.factorial.service.Factorisation;
import dev.factorial.web.stream.GzipBody;
import dev.factorial.web.stream.Reply;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import org.springframework.stereotype.Controller;

/** A value's prime factorisation. */
@Controller
class FactorsController {
    private final FactorialService service;
    private final Responder responder;
    private final Compression compression;

    FactorsController(FactorialService service, Responder responder, Compression compression) {
        this.service = service;
        this.responder = responder;
        this.compression = compression;
    }

    void factors(MathFunction function, HttpServletRequest request, HttpServletResponse response) throws IOException {
        Expression expression = Arguments.expression(function, request);
        Arguments.requireNone(request);
        Factorisation factors = service.factors(expression);
        Representation representation = Representation.of(
                expression,
                "factors",
                Format.negotiate(request),
                true,
                compression.choose(factors.roughBytes(), request));
        FactorsBody plain = new FactorsBody(factors, representation.format(), Frame.opening(expression));
        Reply reply =
                new Reply(200, representation.headers(), representation.isGzipped() ? GzipBody.ofText(plain) : plain);
        boolean needsLength = Reply.needsLength(request) && !representation.isGzipped();

        Optional<Reply> ready = representation
                .notModified(request)
                .or(() -> Optional.of(reply).filter(any -> factors.isAtHand() && !(needsLength && reply.isLarge())));
        if (ready.isPresent()) {
            responder.send(ready.get(), request, response);
            return;
        }
        // Sieving, and a walk over all primes, are no work for a request thread.
        responder.sendWhenReady(
                true,
                () -> service.inTurn(checkpoint -> {
                    factors.prepare(checkpoint);
                    return plain.measure(needsLength ? Long.MAX_VALUE : Reply.MAX_UNCHUNKED_BYTES, checkpoint);
                }),
                length -> reply,
                request);
    }
}
