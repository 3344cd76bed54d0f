package dev.factorial.web;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.function.Expression;
import dev.factorial.function.MathFunction;
import dev.factorial.service.FactorialService;
import dev.factorial.summary.Summary;
import dev.factorial.web.stream.Body;
import dev.factorial.web.stream.BytesBody;
import dev.factorial.web.stream.Reply;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Function;
import org.springframework.stereotype.Controller;
import tools.jackson.databind.json.JsonMapper;

/** A value's length and both its ends. */
@Controller
class SummaryController {
    private final FactorialService service;
    private final Responder responder;
    private final Results results;

    SummaryController(FactorialService service, Responder responder, Results results) {
        this.service = service;
        this.responder = responder;
        this.results = results;
    }

    void summary(MathFunction function, HttpServletRequest request, HttpServletResponse response) throws IOException {
        Expression expression = Arguments.expression(function, request);
        Arguments.requireNone(request);
        service.admitSummary(expression);
        Representation representation =
                Representation.of(expression, "summary", Format.JSON, true, Compression.Coding.NONE);
        Function<Summary, Reply> answer =
                summary -> new Reply(200, representation.headers(), json(expression, summary));

        Optional<Reply> ready = representation
                .notModified(request)
                .or(() -> expression.summary().map(answer));
        if (ready.isPresent()) {
            responder.send(ready.get(), request, response);
            return;
        }
        results.send(
                service.admit(expression, 10, Algorithm.AUTO),
                false,
                () -> {},
                lease -> {
                    try (lease) {
                        return answer.apply(Summary.of(lease.digits()));
                    }
                },
                request,
                response);
    }

    private static Body json(Expression expression, Summary summary) {
        JsonMapper mapper = JsonMapper.shared();
        var json = mapper.createObjectNode();
        for (int i = 0; i < expression.arguments().size(); i++) {
            json.put(
                    expression.function().arguments().get(i),
                    expression.arguments().get(i).toString());
        }
        return new BytesBody(mapper.writeValueAsBytes(
                json.put("digitCount", summary.digitCount().toString())
                        .put("trailingZeros", summary.trailingZeros().toString())
                        .put("leadingDigits", summary.leadingDigits())
                        .put("lastNonZeroDigits", summary.lastNonZeroDigits())
                        .put("scientific", summary.scientific())));
    }
}
