package dev.factorial.web;

import dev.factorial.algorithm.Formula;
import dev.factorial.service.FactorialService;
import dev.factorial.service.Factorisation;
import dev.factorial.summary.Summary;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.math.BigInteger;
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

    FactsController(FactorialService service, Responder responder) {
        this.service = service;
        this.responder = responder;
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
        Body body = new BytesBody(json(n, service.summary(formula, n)));
        send(Representation.of(formula, n, "summary", Format.JSON, true), body, request, response);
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
        Format format = Format.negotiate(request);
        send(
                Representation.of(formula, n, "factors", format, true),
                new FactorsBody(factors, format),
                request,
                response);
    }

    private void send(
            Representation representation, Body body, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        Reply reply =
                representation.notModified(request).orElseGet(() -> new Reply(200, representation.headers(), body));
        responder.send(reply, request, response);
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
