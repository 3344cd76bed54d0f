package dev.factorial.web;

import dev.factorial.algorithm.Formula;
import dev.factorial.service.FactorialService;
import dev.factorial.service.Factorisation;
import dev.factorial.summary.Summary;
import dev.factorial.web.stream.Body;
import dev.factorial.web.stream.BytesBody;
import dev.factorial.web.stream.GzipBody;
import dev.factorial.web.stream.Reply;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.math.BigInteger;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import tools.jackson.databind.json.JsonMapper;

/** What can be said about a value without computing it. */
@Controller
@RequestMapping(Arguments.VALUE_PATH)
class FactsController {
    private final FactorialService service;
    private final Responder responder;
    private final Compression compression;

    FactsController(FactorialService service, Responder responder, Compression compression) {
        this.service = service;
        this.responder = responder;
        this.compression = compression;
    }

    @GetMapping({"/summary", "/summary/"})
    void summary(
            @PathVariable String function,
            @PathVariable("n") String text,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException {
        Formula formula = Arguments.formula(function);
        BigInteger n = Arguments.n(text, request);
        Arguments.requireNone(request);
        service.admitSummary(n);
        Representation representation =
                Representation.of(formula, n, "summary", Format.JSON, true, Compression.Coding.NONE);
        Reply reply = representation.notModified(request).orElseGet(() -> {
            Body body = new BytesBody(json(n, service.summary(formula, n)));
            return new Reply(200, representation.headers(), body);
        });
        responder.send(reply, request, response);
    }

    @GetMapping({"/factors", "/factors/"})
    void factors(
            @PathVariable String function,
            @PathVariable("n") String text,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException {
        Formula formula = Arguments.formula(function);
        BigInteger n = Arguments.n(text, request);
        Arguments.requireNone(request);
        Factorisation factors = service.factors(formula, n);
        Representation representation = Representation.of(
                formula, n, "factors", Format.negotiate(request), true, compression.choose(factors.n(), request));
        Body plain = new FactorsBody(factors, representation.format());
        Body body = representation.isGzipped() ? GzipBody.ofText(plain) : plain;
        Reply reply =
                representation.notModified(request).orElseGet(() -> new Reply(200, representation.headers(), body));
        if (Reply.needsLength(request) && !representation.isGzipped() && reply.isLarge()) {
            sendWhenMeasured(reply, request);
        } else {
            responder.send(reply, request, response);
        }
    }

    /** The length of a large factorisation takes a walk over all its primes, which is no work for a request thread. */
    private void sendWhenMeasured(Reply reply, HttpServletRequest request) {
        Body sent = Reply.isHead(request) ? BytesBody.empty() : reply.body();
        responder.sendWhenReady(
                true,
                () -> service.inBackground(() -> reply.body().length(Long.MAX_VALUE)),
                length -> {
                    reply.headers().put(HttpHeaders.CONTENT_LENGTH, length.toString());
                    return new Reply(reply.status(), reply.headers(), sent);
                },
                request);
    }

    private static byte[] json(BigInteger n, Summary summary) {
        JsonMapper mapper = JsonMapper.shared();
        return mapper.writeValueAsBytes(mapper.createObjectNode()
                .put("n", n.toString())
                .put("digitCount", summary.digitCount().toString())
                .put("trailingZeros", summary.trailingZeros().toString())
                .put("leadingDigits", summary.leadingDigits())
                .put("lastNonZeroDigits", summary.lastNonZeroDigits())
                .put("scientific", summary.scientific()));
    }
}
