package dev.factorial.web.answer;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.function.Expression;
import dev.factorial.service.BatchJob;
import dev.factorial.service.FactorialService;
import dev.factorial.service.Factorisation;
import dev.factorial.service.Job;
import dev.factorial.service.Lease;
import dev.factorial.service.RemainderJob;
import dev.factorial.service.ValueJob;
import dev.factorial.summary.Summary;
import dev.factorial.web.answer.Compression.Coding;
import dev.factorial.web.stream.Body;
import dev.factorial.web.stream.BytesBody;
import dev.factorial.web.stream.GzipBody;
import dev.factorial.web.stream.Reply;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Makes each route's answer: at once if the client or the cache has it, and otherwise when it has been computed. */
@Component
public class Answers {
    private final FactorialService service;
    private final Compression compression;

    Answers(FactorialService service, Compression compression) {
        this.service = service;
        this.compression = compression;
    }

    public Answer value(ValueJob job, boolean isDownload, Preferences client) {
        Format format = client.format();
        Coding coding = isDownload
                ? Coding.NONE
                : compression.choose(job.expression().logarithmBound() / Math.log(job.base()), format, client);
        Representation representation =
                Representation.of(job.expression(), "base" + job.base(), format, job.isShared(), coding);
        ValueAnswer answer = new ValueAnswer(job, representation, representation.rangeHeader(client), isDownload);
        return representation
                .notModified(client)
                .or(() ->
                        client.isHead() ? job.digitCount().map(answer::head).map(Answer.Ready::new) : Optional.empty())
                .orElseGet(() -> result(job, !client.isHead(), answer::refuseRangePastTheEnd, answer::reply));
    }

    public Answer summary(Expression expression, Preferences client) {
        Representation representation = Representation.of(expression, "summary", Format.JSON, true, Coding.NONE);
        Function<Summary, Reply> reply = summary -> new Reply(200, representation.headers(), json(expression, summary));
        return representation
                .notModified(client)
                .or(() -> expression.summary().map(reply).map(Answer.Ready::new))
                .orElseGet(() -> result(service.admit(expression, 10, Algorithm.AUTO), false, () -> {}, lease -> {
                    try (lease) {
                        return reply.apply(Summary.of(lease.digits()));
                    }
                }));
    }

    private static Body json(Expression expression, Summary summary) {
        Map<String, Object> members = expression.namedArguments();
        members.put("digitCount", summary.digitCount().toString());
        members.put("trailingZeros", summary.trailingZeros().toString());
        members.put("leadingDigits", summary.leadingDigits());
        members.put("lastNonZeroDigits", summary.lastNonZeroDigits());
        members.put("scientific", summary.scientific());
        if (summary.isNegative()) {
            members.put("negative", true);
        }
        return new BytesBody(JsonMapper.shared().writeValueAsBytes(members));
    }

    public Answer remainder(RemainderJob job, Preferences client) {
        Representation representation =
                Representation.of(job.expression(), "mod" + job.m(), client.format(), true, Coding.NONE);
        return representation
                .notModified(client)
                .orElseGet(() -> result(job, !client.isHead(), () -> {}, lease -> {
                    DigitsEnvelope envelope = DigitsEnvelope.of(
                            representation.format(), job, lease.digits().count());
                    return new Reply(200, representation.headers(), new DigitsBody(lease, envelope, envelope.whole()));
                }));
    }

    public Answer exponent(Expression expression, BigInteger b, BigInteger exponent, Preferences client) {
        Format format = client.format();
        Representation representation = Representation.of(expression, "exponent" + b, format, true, Coding.NONE);
        String text = format == Format.TEXT
                ? exponent + "\n"
                : DigitsEnvelope.opening(expression) + "\"b\":\"" + b + "\",\"value\":\"" + exponent + "\"}";
        return representation
                .notModified(client)
                .orElseGet(() -> new Answer.Ready(new Reply(
                        200, representation.headers(), new BytesBody(text.getBytes(StandardCharsets.US_ASCII)))));
    }

    public Answer factors(Expression expression, Factorisation factors, Preferences client) {
        Format format = client.format();
        Representation representation = Representation.of(
                expression, "factors", format, true, compression.choose(factors.roughBytes(), format, client));
        FactorsBody plain = new FactorsBody(factors, format, DigitsEnvelope.opening(expression));
        Reply reply =
                new Reply(200, representation.headers(), representation.isGzipped() ? GzipBody.ofText(plain) : plain);
        boolean needsLength = (client.isHead() || client.hasNoChunks()) && !representation.isGzipped();
        // Sieving, and a walk over all primes, are no work for a request thread.
        Supplier<CompletableFuture<Long>> measuring = () -> service.inTurns(checkpoint -> {
            factors.prepare(checkpoint);
            return plain.measureSome(needsLength ? Long.MAX_VALUE : Reply.MAX_UNCHUNKED_BYTES, checkpoint);
        });
        return representation
                .notModified(client)
                .orElseGet(() -> factors.isAtHand() && !(needsLength && reply.isLarge())
                        ? new Answer.Ready(reply)
                        : new Answer.Pending<>(true, measuring, length -> reply));
    }

    /** The form is settled at once, so that a 406 comes before the body is read. */
    public Function<BatchJob, Answer> batch(Preferences client, boolean wasJson) {
        Format format = wasJson && client.takesAnyFormat() ? Format.JSON : client.format();
        return job -> result(job, true, () -> {}, lease -> {
            Map<String, String> headers = new LinkedHashMap<>();
            headers.put(HttpHeaders.CONTENT_TYPE, format.contentType);
            headers.put(HttpHeaders.CACHE_CONTROL, "no-store");
            Body body = new LinesBody(lease, format);
            if (compression.choose((double) body.length(Long.MAX_VALUE), format, client) == Coding.GZIP) {
                headers.put(HttpHeaders.CONTENT_ENCODING, "gzip");
                body = GzipBody.ofDigits(body);
            }
            return new Reply(200, headers, body);
        });
    }

    /**
     * @param timed whether to say in {@code Server-Timing} where the result came from
     * @param beforeComputing may refuse the request before the work, rather than after
     * @param answer makes the reply, whose body must close the lease
     */
    private Answer result(Job job, boolean timed, Runnable beforeComputing, Function<Lease, Reply> answer) {
        Optional<Lease> hit = service.cached(job);
        if (hit.isPresent()) {
            return new Answer.Ready(reply(hit.get(), answer, timed, "cache;desc=hit"));
        }
        beforeComputing.run();
        long start = System.nanoTime();
        Function<Lease, Reply> computed = lease ->
                reply(lease, answer, timed, "compute;dur=" + BigDecimal.valueOf((System.nanoTime() - start) / 1000, 3));
        return service.computeHere(job)
                .<Answer>map(lease -> new Answer.Ready(computed.apply(lease)))
                .orElseGet(() -> new Answer.Pending<>(!job.isSmall(), () -> service.compute(job), computed));
    }

    private static Reply reply(Lease lease, Function<Lease, Reply> answer, boolean timed, String timing) {
        try {
            Reply reply = answer.apply(lease);
            if (timed) {
                reply.headers().put("Server-Timing", timing);
            }
            return reply;
        } catch (RuntimeException | Error unanswered) {
            lease.close();
            throw unanswered;
        }
    }
}
