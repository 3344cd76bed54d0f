package dev.factorial.web;

import dev.factorial.function.MathFunction;
import dev.factorial.function.MathFunction.Reach;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The OpenAPI description of the routes, from the table of functions. */
final class ApiDocument {
    private static final Map<String, String> ALWAYS = Map.of(
            "304",
            "NotModified",
            "400",
            "Invalid",
            "412",
            "PreconditionFailed",
            "422",
            "TooLarge",
            "429",
            "RateLimited");
    private static final Map<String, String> WHEN_QUEUED = Map.of("503", "Busy", "504", "DeadlineExceeded");
    private static final List<String> CONDITIONS = List.of("If-None-Match", "If-Match");

    private final MathFunction function;
    private final String value;

    private ApiDocument(MathFunction function) {
        this.function = function;
        this.value = written(function);
    }

    static Map<String, Object> tree() {
        Map<String, Object> paths = Tree.of();
        List<Object> tags = new ArrayList<>();
        for (MathFunction function : MathFunction.values()) {
            tags.add(Tree.of("name", function.label(), "description", written(function) + " = " + function.formula()));
            paths.putAll(new ApiDocument(function).paths());
        }
        String description = """
                Every digit of n! and of its family, exactly, and their remainders.

                Any origin may call these routes. Every error is `application/problem+json` (RFC 9457); a method other than GET,
                HEAD or OPTIONS gets 405. In JSON, an integer that can pass 2^53 is a string.
                """;
        return Tree.of(
                "openapi",
                "3.1.0",
                "info",
                Tree.of("title", "Factorial service", "version", "1", "description", description),
                "security",
                List.of(),
                "tags",
                tags,
                "paths",
                paths,
                "components",
                ApiComponents.tree());
    }

    private static String written(MathFunction function) {
        return function.notation().replaceAll("[{}]", "");
    }

    private Map<String, Object> paths() {
        return Tree.of(
                function.route(),
                Tree.of("get", digits(), "head", head()),
                function.route() + "/summary",
                Tree.of("get", summary()),
                function.route() + "/factors",
                Tree.of("get", factors()),
                function.route() + "/mod/{m}",
                Tree.of("get", remainder()));
    }

    private Map<String, Object> digits() {
        String limit = function.reach() == Reach.FEW_FACTORS
                ? "n is at most 10^100. The value may have as many factors as `factorial.max-n`, and as many digits as the factorial of that."
                : "n is at most `factorial.max-n`, by default 100,000,000.";
        return operation(
                "",
                "Every digit of " + value,
                "Text is the digits and one newline; JSON is sent to a client that prefers it. A body above 64 KiB is chunked, and"
                        + " one that fails midway is cut. In a browser, read a value of many megabytes with `Range`. "
                        + limit,
                valueParameters("Range", "If-Range"),
                queued(Map.of(
                        "200",
                        "Value",
                        "206",
                        "PartOfValue",
                        "406",
                        "NotAcceptable",
                        "416",
                        "PastTheEnd",
                        "500",
                        "CheckFailed")));
    }

    private Map<String, Object> head() {
        return operation(
                "Head",
                "The length of " + value,
                whetherComputed(),
                valueParameters(),
                queuedIfComputed(Map.of("200", "ValueHead", "406", "NotAcceptable")));
    }

    private Map<String, Object> summary() {
        return operation(
                "Summary",
                "Exact facts about " + value + ", for n up to " + reach(),
                "Decimal, and JSON whatever the `Accept` header. Digits are cut, never rounded. HEAD works too. "
                        + whetherComputed(),
                List.of(),
                queuedIfComputed(Map.of("200", "Summary")));
    }

    private Map<String, Object> factors() {
        return operation(
                "Factors",
                "The prime factorisation of " + value,
                "Streamed in rising order, for n up to `factorial.max-n`. HEAD works too.",
                List.of(),
                queued(Map.of("200", "Factors", "406", "NotAcceptable")));
    }

    private Map<String, Object> remainder() {
        return operation(
                "Remainder",
                value + " modulo m, for n up to " + reach(),
                "Decimal. The value is never formed. It is always answered if the value has at most 2·10^9 factors, or m is at most"
                        + " that; otherwise if it takes only seconds. HEAD works too.",
                List.of("m"),
                queued(Map.of("200", "Remainder", "406", "NotAcceptable")));
    }

    private String reach() {
        return function.reach() == Reach.MAX_N ? "factorial.max-n" : "10^100";
    }

    private String whetherComputed() {
        return function.reach() == Reach.MAX_N ? "This computes the value." : "This does not compute the value.";
    }

    private List<String> valueParameters(String... more) {
        List<String> names = new ArrayList<>(function.hasAlgorithms() ? List.of("base", "algorithm") : List.of("base"));
        names.addAll(List.of(more));
        return names;
    }

    private Map<String, String> queuedIfComputed(Map<String, String> responses) {
        return function.reach() == Reach.MAX_N ? queued(responses) : responses;
    }

    private static Map<String, String> queued(Map<String, String> responses) {
        Map<String, String> all = new HashMap<>(WHEN_QUEUED);
        all.putAll(responses);
        return all;
    }

    private Map<String, Object> operation(
            String kind, String summary, String description, List<String> parameters, Map<String, String> responses) {
        // It comes last, so that the arguments of generated methods keep their places.
        List<String> download = parameters.contains("base") ? List.of("download") : List.of();
        Map<String, Object> answers = new TreeMap<>();
        Stream.of(ALWAYS, responses)
                .forEach(
                        some -> some.forEach((status, name) -> answers.put(status, Tree.reference("responses", name))));
        String id = Pattern.compile("-(.)")
                .matcher(function.label())
                .replaceAll(dash -> dash.group(1).toUpperCase(Locale.ROOT));
        return Tree.of(
                "tags",
                List.of(function.label()),
                "operationId",
                id + kind,
                "summary",
                summary,
                "description",
                description,
                "parameters",
                Stream.of(function.arguments(), parameters, CONDITIONS, download)
                        .flatMap(List::stream)
                        .map(name -> Tree.reference("parameters", name))
                        .toList(),
                "responses",
                answers);
    }
}
