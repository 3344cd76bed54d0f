package dev.factorial.web.problem;

import dev.factorial.formula.syntax.Reading;
import dev.factorial.formula.syntax.Unreadable;
import dev.factorial.function.Argument;
import dev.factorial.function.View;
import dev.factorial.service.Refusal;
import dev.factorial.web.stream.BytesBody;
import dev.factorial.web.stream.Reply;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import tools.jackson.databind.json.JsonMapper;

/** An error, as RFC 9457 problem details. It can be thrown, or turned into a reply. */
public final class Problem extends RuntimeException {
    /** @deprecated Use {@link View#named}. */
    @Deprecated
    public static final Set<String> ROUTE_SUFFIXES =
            Stream.of(View.values()).skip(1).map(View::segment).collect(Collectors.toUnmodifiableSet());

    private static final long serialVersionUID = 1;

    private static final String RETRY_AFTER_SECONDS = "2";
    private static final int MAX_ECHOED_CHARACTERS = 40;

    private final int status;
    private final LinkedHashMap<String, Object> members = new LinkedHashMap<>();
    private final LinkedHashMap<String, String> headers = new LinkedHashMap<>();

    private @Nullable Refusal refusal;

    private Problem(int status, String type, String title, @Nullable String detail) {
        super(detail, null, false, false);
        this.status = status;
        members.put("type", type);
        members.put("title", title);
        members.put("status", status);
        members.put("detail", String.valueOf(detail));
    }

    public static Problem of(ProblemType type, @Nullable String detail) {
        return new Problem(type.status, type.path(), type.title, detail);
    }

    /** A problem with no type of its own. */
    public static Problem of(int status, String detail) {
        HttpStatus known = HttpStatus.resolve(status);
        return new Problem(status, "about:blank", known == null ? "Error" : known.getReasonPhrase(), detail);
    }

    public static Problem internal() {
        return of(500, "The service failed unexpectedly, and has logged why. Try again.");
    }

    /** The cause is a sentence that names the argument. */
    public static Problem invalidArgument(Argument argument, String text, String cause) {
        String example = argument.isList()
                ? "One list, for example, is 1,4,4,2, and another is 1000,1e6."
                : "A million, for example, is 1000000 or 1,000,000 or 1_000_000 or 1e6 or 10^6.";
        return of(
                ProblemType.INVALID_N,
                cause + " You sent " + quote(text) + "; write " + argument.description() + ". " + example);
    }

    public static Problem missingArgument(Argument argument, String route) {
        return of(
                ProblemType.INVALID_N,
                argument.name() + " is missing: the route is " + route + ", with " + argument.description() + ".");
    }

    public static Problem invalidParameter(String name, String valid, String text) {
        return of(ProblemType.INVALID_PARAMETER, name + " must be " + valid + ", not " + quote(text) + ".");
    }

    public static Problem of(Refusal refusal) {
        Problem problem = of(ProblemType.valueOf(refusal.reason().name()), refusal.getMessage());
        refusal.subject().ifPresent(subject -> problem.members.put("title", subject + " is too large"));
        refusal.limit().ifPresent(problem::withLimit);
        refusal.reading().map(Problem::membersOf).ifPresent(problem.members::putAll);
        problem.refusal = refusal;
        return refusal.reason() == Refusal.Reason.BUSY
                ? problem.withHeader(HttpHeaders.RETRY_AFTER, RETRY_AFTER_SECONDS)
                : problem;
    }

    public static Problem of(Unreadable unreadable) {
        Problem problem = of(ProblemType.INVALID_FORMULA, unreadable.getMessage());
        problem.members.put("position", unreadable.position());
        problem.members.put("suggestions", unreadable.suggestions());
        problem.members.put("variables", unreadable.variables());
        unreadable.reading().map(Problem::membersOf).ifPresent(problem.members::putAll);
        return problem;
    }

    /** How a formula was read, for a problem and for an answer alike. */
    public static Map<String, Object> membersOf(Reading reading) {
        Map<String, Object> members = new LinkedHashMap<>();
        members.put("formula", reading.tree().text());
        members.put("mathml", reading.mathml());
        members.put("alternatives", reading.alternatives());
        return members;
    }

    /** A user's text, shortened, for a detail. */
    public static String quote(String text) {
        boolean isLong = text.codePointCount(0, text.length()) > MAX_ECHOED_CHARACTERS;
        return "\"" + (isLong ? text.substring(0, text.offsetByCodePoints(0, MAX_ECHOED_CHARACTERS)) + "…" : text)
                + "\"";
    }

    public Problem withDetail(String detail) {
        members.put("detail", detail);
        return this;
    }

    public Problem withLimit(BigInteger limit) {
        members.put("limit", limit.toString());
        return this;
    }

    /** Names the line of a batch that the problem is about. */
    public Problem withLine(int line) {
        members.put("line", line);
        return this;
    }

    public Problem withHeader(String name, String value) {
        headers.put(name, value);
        return this;
    }

    /** What it was made from, if the service refused. */
    public Optional<Refusal> refusal() {
        return Optional.ofNullable(refusal);
    }

    public Map<String, Object> members() {
        return new LinkedHashMap<>(members);
    }

    public Reply reply() {
        Map<String, String> all = new LinkedHashMap<>(headers);
        all.putAll(ApiHeaders.CORS);
        all.put(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        all.put(HttpHeaders.CACHE_CONTROL, "no-store");
        return new Reply(status, all, new BytesBody(JsonMapper.shared().writeValueAsBytes(members)));
    }
}
