package dev.factorial.web;

import dev.factorial.algorithm.Formula;
import dev.factorial.service.FactorialService;
import dev.factorial.service.Lease;
import dev.factorial.service.Query;
import dev.factorial.web.input.ByteRange;
import dev.factorial.web.stream.Body;
import dev.factorial.web.stream.BytesBody;
import dev.factorial.web.stream.GzipBody;
import dev.factorial.web.stream.Reply;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;

/** Every digit of a factorial or a swing. */
@Controller
class ValueController {
    private static final String SERVER_TIMING = "Server-Timing";

    private final FactorialService service;
    private final Responder responder;
    private final Compression compression;

    ValueController(FactorialService service, Responder responder, Compression compression) {
        this.service = service;
        this.responder = responder;
        this.compression = compression;
    }

    @GetMapping({Arguments.VALUE_PATH, Arguments.VALUE_PATH + "/"})
    void value(
            @PathVariable String function,
            @PathVariable String n,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException {
        Formula formula = Arguments.formula(function);
        Query query = service.admit(
                formula, Arguments.n(n, request), Arguments.base(request), Arguments.algorithm(formula, request));
        Representation representation = Representation.of(
                formula,
                query.n(),
                "base" + query.base(),
                Format.negotiate(request),
                query.isShared(),
                compression.choose(formula.logarithmBound(query.n()) / Math.log(query.base()), request));
        Optional<String> range = representation.rangeHeader(request);

        Optional<Reply> ready = representation
                .notModified(request)
                .or(() -> Reply.isHead(request) ? Optional.of(head(query, representation)) : Optional.empty())
                .or(() -> service.cached(query).map(hit -> reply(query, representation, range, hit, "cache;desc=hit")));
        if (ready.isPresent()) {
            responder.send(ready.get(), request, response);
            return;
        }
        // A range past the end is refused before the work, not after.
        range.ifPresent(header -> satisfiable(
                header, Frame.of(Format.TEXT, query, query.digitCount()).length()));
        long start = System.nanoTime();
        responder.sendWhenReady(
                !query.isSmall(),
                () -> service.compute(query),
                lease -> reply(query, representation, range, lease, computeTiming(start)),
                request);
    }

    private static Optional<ByteRange> satisfiable(String header, long length) {
        Optional<ByteRange> range = ByteRange.parse(header, length);
        if (range.isPresent() && !range.get().isSatisfiable()) {
            throw Problem.of(416, "The range is past the end. The body has bytes 0 to " + (length - 1) + ".")
                    .withHeader(HttpHeaders.CONTENT_RANGE, "bytes */" + length);
        }
        return range;
    }

    private static String computeTiming(long start) {
        return String.format(Locale.ROOT, "compute;dur=%.3f", (System.nanoTime() - start) / 1e6);
    }

    private static Reply head(Query query, Representation representation) {
        Frame frame = Frame.of(representation.format(), query, query.digitCount());
        Map<String, String> headers = headers(representation, frame);
        if (!representation.isGzipped()) {
            headers.put(HttpHeaders.CONTENT_LENGTH, Long.toString(frame.length()));
        }
        return new Reply(200, headers, BytesBody.empty());
    }

    private static Reply reply(
            Query query, Representation representation, Optional<String> rangeHeader, Lease lease, String timing) {
        try {
            Frame frame =
                    Frame.of(representation.format(), query, lease.digits().count());
            Optional<ByteRange> range = rangeHeader.flatMap(header -> satisfiable(header, frame.length()));
            Map<String, String> headers = headers(representation, frame);
            headers.put(SERVER_TIMING, timing);
            range.ifPresent(part -> headers.put(HttpHeaders.CONTENT_RANGE, part.contentRange(frame.length())));
            Body body = new DigitsBody(lease, frame, range.orElse(new ByteRange(0, frame.length())));
            return new Reply(
                    range.isPresent() ? 206 : 200,
                    headers,
                    representation.isGzipped() ? GzipBody.ofDigits(body) : body);
        } catch (RuntimeException | Error unanswered) {
            lease.close();
            throw unanswered;
        }
    }

    private static Map<String, String> headers(Representation representation, Frame frame) {
        Map<String, String> headers = representation.headers();
        headers.put("Digit-Count", Long.toString(frame.digits()));
        headers.put(HttpHeaders.ACCEPT_RANGES, representation.format() == Format.TEXT ? "bytes" : "none");
        return headers;
    }
}
