package dev.factorial.web.answer;

import dev.factorial.arithmetic.Printed;
import dev.factorial.formula.Inquiry;
import dev.factorial.formula.Outcome;
import dev.factorial.formula.Outcome.Kind;
import dev.factorial.function.View;
import dev.factorial.service.FactorialService;
import dev.factorial.service.Factorisation;
import dev.factorial.service.FormulaPlan;
import dev.factorial.service.Lease;
import dev.factorial.service.SummaryJson;
import dev.factorial.service.Turn;
import dev.factorial.service.WorkPlan;
import dev.factorial.summary.Summary;
import dev.factorial.web.answer.Compression.Coding;
import dev.factorial.web.problem.Problem;
import dev.factorial.web.stream.Body;
import dev.factorial.web.stream.GzipBody;
import dev.factorial.web.stream.Reply;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.databind.json.JsonMapper;

/** Makes the answers about a formula. A formula's text reaches no header: ETags and files are named by its digest. */
@Component
public class FormulaAnswers {
    private static final JsonMapper ASCII_JSON =
            JsonMapper.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
    private static final int BYTES_OF_A_DIGEST = 16;

    private final FactorialService service;
    private final Answers answers;
    private final Compression compression;

    FormulaAnswers(FactorialService service, Answers answers, Compression compression) {
        this.service = service;
        this.answers = answers;
        this.compression = compression;
    }

    /** Where a function's route is answered as a formula, the JSON form starts with its arguments. */
    public Answer answer(
            Inquiry inquiry, Map<String, Object> arguments, boolean isDownload, Preferences client, Turn turn) {
        Format format = inquiry.view() == View.SUMMARY ? Format.JSON : client.format();
        String opening = format == Format.JSON ? opening(inquiry, arguments) : "";
        Request request = new Request(inquiry, format, opening, isDownload, client);
        if (inquiry.view() == View.FACTORS) {
            Factorisation factors = service.factors(inquiry, turn);
            return answers.factors(
                    factors, answerFor(request, factors.roughBytes()).representation(), opening, client);
        }
        Optional<Lease> hit = service.cached(inquiry);
        return hit.isPresent() ? fromCache(hit.get(), request) : computed(request, turn);
    }

    private record Request(Inquiry inquiry, Format format, String opening, boolean isDownload, Preferences client) {}

    private Answer fromCache(Lease lease, Request request) {
        try {
            ValueAnswer answer = answerFor(request, (double) lease.formula().plannedBytes());
            Optional<Answer> notModified = answer.representation().notModified(request.client);
            notModified.ifPresent(any -> lease.close());
            return notModified.orElseGet(
                    () -> Answers.hit(lease, !request.client.isHead(), same -> reply(same, request, answer)));
        } catch (RuntimeException unanswered) {
            lease.close();
            throw unanswered;
        }
    }

    private Answer computed(Request request, Turn turn) {
        long start = System.nanoTime();
        FormulaPlan plan = service.plan(request.inquiry, turn);
        ValueAnswer answer = answerFor(request, (double) plan.textBytes());
        boolean isHead = request.client.isHead();
        return answer.representation().notModified(request.client).orElseGet(() -> {
            Optional<DigitsEnvelope> envelope = isHead || answer.rangeHeader().isPresent()
                    ? plan.digitCount().map(count -> envelope(request, plan.isNegative() ? "-" : "", count))
                    : Optional.empty();
            envelope.ifPresent(answer::refuseRangePastTheEnd);
            return isHead && envelope.isPresent()
                    ? new Answer.Ready(answer.head(envelope.get()))
                    : answers.computed(plan, !isHead, start, lease -> reply(lease, request, answer));
        });
    }

    private ValueAnswer answerFor(Request request, double roughBytes) {
        Coding coding = compression.choose(roughBytes, request.format, request.isDownload, request.client);
        String name = name(request.inquiry.name() + request.opening);
        Representation representation = Representation.of(name, request.format, true, coding);
        return new ValueAnswer(
                representation, representation.rangeHeader(request.client), request.isDownload ? name : null);
    }

    private static Reply reply(Lease lease, Request request, ValueAnswer answer) {
        Outcome outcome = lease.formula().outcome();
        Summary summary = outcome.summary();
        if (summary != null) {
            String json = request.opening
                    + SummaryJson.of(new LinkedHashMap<>(), summary).substring(1);
            return answer.reply(lease, List.of(Printed.of(json)), OptionalLong.empty());
        }
        Printed number = outcome.numerator();
        if (outcome.kind() == Kind.WHOLE && request.inquiry.view() == View.VALUE) {
            long digits = number.length() - (outcome.isNegative() ? 1 : 0);
            return answer.reply(lease, envelope(request, "", digits).around(number), OptionalLong.of(digits));
        }
        List<Printed> parts = new ArrayList<>();
        if (request.format == Format.JSON) {
            parts.add(Printed.of(request.opening + "\"exact\":" + (outcome.kind() != Kind.ROUNDED) + ","));
            Printed denominator = outcome.denominator();
            if (denominator != null) {
                parts.addAll(List.of(Printed.of("\"decimal\":\"" + outcome.decimal() + "\",\"numerator\":\""), number));
                parts.addAll(List.of(Printed.of("\",\"denominator\":\""), denominator, Printed.of("\",")));
            }
            parts.add(Printed.of("\"value\":\""));
        }
        parts.addAll(outcome.text());
        parts.add(Printed.of(request.format == Format.JSON ? "\"}" : "\n"));
        return answer.reply(lease, parts, OptionalLong.empty());
    }

    private static DigitsEnvelope envelope(Request request, String sign, long digits) {
        String members = request.opening + "\"exact\":true,"
                + DigitsEnvelope.ofValue(request.inquiry.operand().intValue(), digits);
        return DigitsEnvelope.of(request.format, members, sign, digits);
    }

    /** How the JSON form starts, up to and with a comma. */
    private static String opening(Inquiry inquiry, Map<String, Object> arguments) {
        Map<String, Object> members = new LinkedHashMap<>(arguments);
        members.putAll(Problem.membersOf(inquiry.reading()));
        if (inquiry.view().operand().isPresent()) {
            members.put(
                    inquiry.view() == View.REMAINDER ? "modulus" : "b",
                    inquiry.operand().toString());
        }
        String object = ASCII_JSON.writeValueAsString(members);
        return object.substring(0, object.length() - 1) + ",";
    }

    /** A table's form and identity, which are known before any row is planned. */
    public Table table(Inquiry inquiry, String range, boolean isDownload, Preferences client) {
        boolean isCsv = client.formats().contains("csv")
                || (client.formats().isEmpty()
                        && client.header(HttpHeaders.ACCEPT).orElse("").startsWith("text/csv"));
        Format format = isCsv ? Format.CSV : client.format();
        Coding coding = compression.choose(Double.POSITIVE_INFINITY, format, isDownload, client);
        String name = name(inquiry.name() + " " + range);
        return new Table(Representation.of(name, format, true, coding), isDownload ? name : null, client);
    }

    /** How one request wants its table. */
    public final class Table {
        private final Representation representation;
        private final @Nullable String fileName;
        private final Preferences client;

        private Table(Representation representation, @Nullable String fileName, Preferences client) {
            this.representation = representation;
            this.fileName = fileName;
            this.client = client;
        }

        public boolean isCsv() {
            return representation.format() == Format.CSV;
        }

        public Optional<Answer> notModified() {
            return representation.notModified(client);
        }

        /** For the plan of a batch. */
        public Answer answer(WorkPlan rows) {
            return answers.computed(rows, !client.isHead(), System.nanoTime(), lease -> {
                Map<String, String> headers = representation.headers();
                Body body = new LinesBody(lease, representation.format());
                if (fileName != null) {
                    headers.put(HttpHeaders.CONTENT_DISPOSITION, representation.attachment(fileName));
                    headers.put(HttpHeaders.CONTENT_LENGTH, Long.toString(body.length(Long.MAX_VALUE)));
                }
                return new Reply(200, headers, representation.isGzipped() ? GzipBody.ofDigits(body) : body);
            });
        }
    }

    private static String name(String identity) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(identity.getBytes(StandardCharsets.UTF_8));
            return "formula-" + HexFormat.of().formatHex(digest, 0, BYTES_OF_A_DIGEST);
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
