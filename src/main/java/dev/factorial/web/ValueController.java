package dev.factorial.web;

import dev.factorial.function.MathFunction;
import dev.factorial.service.FactorialService;
import dev.factorial.service.ValueJob;
import dev.factorial.web.stream.Reply;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import org.springframework.stereotype.Controller;

/** Every digit of a value. */
@Controller
class ValueController {
    private final FactorialService service;
    private final Responder responder;
    private final Results results;
    private final Compression compression;

    ValueController(FactorialService service, Responder responder, Results results, Compression compression) {
        this.service = service;
        this.responder = responder;
        this.results = results;
        this.compression = compression;
    }

    void value(MathFunction function, HttpServletRequest request, HttpServletResponse response) throws IOException {
        ValueJob job = service.admit(
                Arguments.expression(function, request),
                Arguments.base(request),
                Arguments.algorithm(function, request));
        boolean isDownload = Arguments.isDownload(request);
        Compression.Coding coding = isDownload
                ? Compression.Coding.NONE
                : compression.choose(job.expression().logarithmBound() / Math.log(job.base()), request);
        Representation representation = Representation.of(
                job.expression(), "base" + job.base(), Format.negotiate(request), job.isShared(), coding);
        boolean isHead = Reply.isHead(request);
        ValueAnswer answer = new ValueAnswer(
                job, representation, isHead ? Optional.empty() : representation.rangeHeader(request), isDownload);

        Optional<Reply> ready = representation
                .notModified(request)
                .or(() -> isHead ? job.digitCount().map(answer::head) : Optional.empty());
        if (ready.isPresent()) {
            responder.send(ready.get(), request, response);
        } else {
            results.send(job, !isHead, answer::refuseRangePastTheEnd, answer::reply, request, response);
        }
    }
}
