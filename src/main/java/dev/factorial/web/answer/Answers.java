package dev.factorial.web.answer;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.arithmetic.Printed;
import dev.factorial.function.Expression;
import dev.factorial.function.View;
import dev.factorial.service.BatchJob;
import dev.factorial.service.FactorialService;
import dev.factorial.service.Factorisation;
import dev.factorial.service.Lease;
import dev.factorial.service.RemainderJob;
import dev.factorial.service.SummaryJson;
import dev.factorial.service.Turn;
import dev.factorial.service.ValueJob;
import dev.factorial.service.WorkPlan;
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
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;

/** Makes each route's answer: at once if the client or the cache has it, and otherwise when it has been computed. */
@Component
@SuppressWarnings("InlineMeSuggester")
public class Answers {
    private final FactorialService service;
    private final Compression compression;

    Answers(FactorialService service, Compression compression) {
        this.service = service;
        this.compression = compression;
    }

    public Answer value(ValueJob job, boolean isDownload, Preferences client) {
        return value(job, isDownload, client, Turn.UNLIMITED);
    }

    public Answer value(ValueJob job, boolean isDownload, Preferences client, Turn turn) {
        WorkPlan plan = service.plan(job, turn);
        Format format = client.format();
        Coding coding = compression.choose(
                job.expression().logarithmBound() / Math.log(job.base()), format, isDownload, client);
        Representation representation =
                Representation.of(job.expression(), "base" + job.base(), format, job.isShared(), coding);
        String file = isDownload ? job.expression().name() + (job.base() == 10 ? "" : "-base" + job.base()) : null;
        ValueAnswer answer = new ValueAnswer(representation, representation.rangeHeader(client), file);
        Supplier<Optional<DigitsEnvelope>> known =
                () -> job.digitCount().map(digits -> DigitsEnvelope.of(format, job, digits));
        Runnable beforeComputing =
                () -> answer.rangeHeader().flatMap(any -> known.get()).ifPresent(answer::refuseRangePastTheEnd);
        return representation
                .notModified(client)
                .or(() -> client.isHead() ? known.get().map(answer::head).map(Answer.Ready::new) : Optional.empty())
                .orElseGet(() -> result(plan, !client.isHead(), beforeComputing, lease -> {
                    DigitsEnvelope envelope =
                            DigitsEnvelope.of(format, job, lease.digits().count());
                    return answer.reply(
                            lease,
                            envelope.around(new Printed("", lease.digits())),
                            OptionalLong.of(envelope.digits()));
                }));
    }

    public Answer summary(Expression expression, Preferences client) {
        Representation representation =
                Representation.of(expression, View.SUMMARY.segment(), Format.JSON, true, Coding.NONE);
        Function<Summary, Reply> reply = summary -> new Reply(
                200,
                representation.headers(),
                new BytesBody(SummaryJson.of(expression, summary).getBytes(StandardCharsets.US_ASCII)));
        return representation
                .notModified(client)
                .or(() -> expression.summary().map(reply).map(Answer.Ready::new))
                .orElseGet(() ->
                        result(service.plan(new ValueJob(expression, 10, Algorithm.AUTO)), false, () -> {}, lease -> {
                            try (lease) {
                                return reply.apply(Summary.of(lease.digits()));
                            }
                        }));
    }

    public Answer remainder(Expression expression, BigInteger m, Preferences client, Turn turn) {
        WorkPlan plan = service.planRemainder(expression, m, turn);
        Representation representation =
                Representation.of(expression, View.REMAINDER.segment() + m, client.format(), true, Coding.NONE);
        return representation
                .notModified(client)
                .orElseGet(() -> result(plan, !client.isHead(), () -> {}, lease -> {
                    try (lease) {
                        return shortNumber(representation, expression, "\"modulus\":\"" + m + "\"", lease.text());
                    }
                }));
    }

    public Answer exponent(Expression expression, BigInteger b, BigInteger exponent, Preferences client) {
        Representation representation =
                Representation.of(expression, View.EXPONENT.segment() + b, client.format(), true, Coding.NONE);
        return representation
                .notModified(client)
                .orElseGet(() -> new Answer.Ready(
                        shortNumber(representation, expression, "\"b\":\"" + b + "\"", exponent.toString())));
    }

    private static Reply shortNumber(
            Representation representation, Expression expression, String members, String number) {
        DigitsEnvelope envelope = DigitsEnvelope.of(
                representation.format(), DigitsEnvelope.opening(expression) + members, "", number.length());
        byte[] text = (envelope.before() + number + envelope.after()).getBytes(StandardCharsets.US_ASCII);
        return new Reply(200, representation.headers(), new BytesBody(text));
    }

    public Answer factors(Expression expression, Factorisation factors, Preferences client) {
        Format format = client.format();
        Representation representation = Representation.of(
                expression,
                View.FACTORS.segment(),
                format,
                true,
                compression.choose(factors.roughBytes(), format, client));
        return factors(factors, representation, DigitsEnvelope.opening(expression), client);
    }

    /** The opening is how the JSON form starts, up to and with a comma. */
    Answer factors(Factorisation factors, Representation representation, String opening, Preferences client) {
        FactorsBody plain = new FactorsBody(factors, representation.format(), opening);
        Reply reply =
                new Reply(200, representation.headers(), representation.isGzipped() ? GzipBody.ofText(plain) : plain);
        boolean needsLength = (client.isHead() || client.hasNoChunks()) && !representation.isGzipped();
        long ofInterest = needsLength ? Long.MAX_VALUE : Reply.MAX_UNCHUNKED_BYTES;
        return representation.notModified(client).orElseGet(() -> {
            if (factors.listsTerms()) {
                return result(
                        factors.plan(checkpoint -> plain.measure(ofInterest, checkpoint)), false, () -> {}, lease -> {
                            plain.hold(lease);
                            return reply;
                        });
            }
            // Sieving, and a walk over all primes, are no work for a request thread.
            Supplier<CompletableFuture<Long>> measuring = () -> service.inTurns(checkpoint -> {
                factors.prepare(checkpoint);
                return plain.measureSome(ofInterest, checkpoint);
            });
            return factors.isAtHand() && !(needsLength && reply.isLarge())
                    ? new Answer.Ready(reply)
                    : new Answer.Pending<>(true, measuring, length -> reply);
        });
    }

    /** The form is settled at once, so that a 406 comes before the body is read. */
    public Function<WorkPlan, Answer> lines(Preferences client, boolean wasJson) {
        Format format = wasJson && client.takesAnyFormat() ? Format.JSON : client.format();
        return plan -> result(plan, true, () -> {}, lease -> {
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
    private Answer result(WorkPlan plan, boolean timed, Runnable beforeComputing, Function<Lease, Reply> answer) {
        Optional<Lease> hit = service.cached(plan);
        if (hit.isPresent()) {
            return hit(hit.get(), timed, answer);
        }
        beforeComputing.run();
        return computed(plan, timed, System.nanoTime(), answer);
    }

    static Answer hit(Lease lease, boolean timed, Function<Lease, Reply> answer) {
        return new Answer.Ready(reply(lease, answer, timed, "cache;desc=hit"));
    }

    /** The wait is counted from {@code start}, a value of {@link System#nanoTime}. */
    Answer computed(WorkPlan plan, boolean timed, long start, Function<Lease, Reply> answer) {
        Function<Lease, Reply> computed = lease -> reply(
                lease,
                answer,
                timed,
                "compute;dur=" + millis(System.nanoTime() - start) + ", work;dur=" + millis(lease.workNanos()));
        return service.computeHere(plan)
                .<Answer>map(lease -> new Answer.Ready(computed.apply(lease)))
                .orElseGet(() -> new Answer.Pending<>(!plan.isSmall(), () -> service.compute(plan), computed));
    }

    private static BigDecimal millis(long nanos) {
        return BigDecimal.valueOf(nanos / 1000, 3);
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

    /** @deprecated Use {@link #remainder(Expression, BigInteger, Preferences, Turn)}. */
    @Deprecated
    public Answer remainder(RemainderJob job, Preferences client) {
        return remainder(job.expression(), job.m(), client, Turn.UNLIMITED);
    }

    /** @deprecated Use {@link #lines}. */
    @Deprecated
    public Function<BatchJob, Answer> batch(Preferences client, boolean wasJson) {
        return lines(client, wasJson).compose(BatchJob::plan);
    }
}
