package dev.factorial.web;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.arithmetic.Radix;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The parameters, headers and answers that the operations of {@link ApiDocument} share. */
final class ApiComponents {
    private static final Map<String, Object> STRING = Map.of("type", "string");
    private static final Map<String, Object> LONG = Tree.of("type", "integer", "format", "int64");

    private ApiComponents() {}

    static Map<String, Object> tree() {
        Map<String, Object> responses = answers();
        responses.putAll(ApiErrors.responses());
        return Tree.of(
                "parameters", parameters(), "headers", headers(), "responses", responses, "schemas", ApiSchemas.tree());
    }

    private static Map<String, Object> parameters() {
        List<String> algorithms =
                Arrays.stream(Algorithm.values()).map(Algorithm::label).toList();
        String limits = Arrays.stream(Algorithm.values())
                .filter(algorithm -> algorithm.maxN() < Integer.MAX_VALUE)
                .map(algorithm ->
                        String.format(Locale.ROOT, " `%s` takes n up to %,d.", algorithm.label(), algorithm.maxN()))
                .collect(Collectors.joining());
        Map<String, Object> byName = Tree.of();
        Stream.of(
                        argument(
                                "n",
                                "A whole number from 0 up, such as `1000000`, `1,000,000`, `1.000.000`, `1_000_000`, `1e6` or `10^6`.",
                                "30"),
                        argument("k", "A whole number, in any spelling of n. A multifactorial's is at least 1.", "3"),
                        argument("m", "The modulus, from 1 to 10^18, in any spelling of n.", "1000000007"),
                        parameter(
                                "base",
                                "query",
                                "The base of the digits, which are lower case and have no prefix.",
                                Tree.of("type", "integer", "minimum", Radix.MIN, "maximum", Radix.MAX, "default", 10)),
                        parameter(
                                "algorithm",
                                "query",
                                "`auto` is the fastest, and uses the cache. A named algorithm always runs, and is answered `no-store`."
                                        + limits,
                                Tree.of("type", "string", "enum", algorithms, "default", "auto")),
                        parameter(
                                "download",
                                "query",
                                "Sends the same body as a file: with its length and a name, never in chunks or compressed.",
                                Tree.of("type", "boolean", "default", false)),
                        parameter(
                                "Range",
                                "header",
                                "One range of the text form, as `bytes=0-9`, `bytes=10-` or `bytes=-10`. Several get the whole body.",
                                STRING),
                        parameter(
                                "If-Range",
                                "header",
                                "An ETag. If it is not the current one, the whole body is sent.",
                                STRING),
                        parameter("If-None-Match", "header", "ETags that the client has. A match gets 304.", STRING),
                        parameter("If-Match", "header", "ETags that the client insists on. No match gets 412.", STRING))
                .forEach(parameter -> byName.put(String.valueOf(parameter.get("name")), parameter));
        return byName;
    }

    private static Map<String, Object> argument(String name, String description, String example) {
        return Tree.of(
                "name",
                name,
                "in",
                "path",
                "required",
                true,
                "description",
                description,
                "schema",
                STRING,
                "example",
                example);
    }

    private static Map<String, Object> parameter(
            String name, String place, String description, Map<String, Object> schema) {
        return Tree.of("name", name, "in", place, "description", description, "schema", schema);
    }

    private static Map<String, Object> headers() {
        return Tree.of(
                "ETag", header("Strong, and equal on every replica.", STRING),
                "Cache-Control", header("Public for a year; `no-store` for a named algorithm.", STRING),
                "Vary", header("`Accept`, and `Accept-Encoding` where the answer may be compressed.", STRING),
                "Digit-Count", header("The number of digits of the whole value.", LONG),
                "Accept-Ranges", header("`bytes` for text, `none` for JSON.", STRING),
                "Content-Length", header("The length that GET's body would have.", LONG),
                "Content-Range", header("`bytes 0-9/34`, or `bytes */34` past the end.", STRING),
                "Retry-After", header("Seconds to wait.", Map.of("type", "integer")),
                "Server-Timing",
                        header(
                                "`compute;dur=<ms>` if the request waited for a computation, else `cache;desc=hit`.",
                                STRING));
    }

    private static Map<String, Object> header(String description, Map<String, Object> schema) {
        return Tree.of("description", description, "schema", schema);
    }

    private static Map<String, Object> answers() {
        return Tree.of(
                "NotModified", answer("The client's copy is current.", Map.of()),
                "ValueHead", answer("The headers alone.", Map.of(), "Digit-Count", "Accept-Ranges", "Content-Length"),
                "Value",
                        answer(
                                "The value.",
                                textOrJson("265252859812191058636308480000000\n", "Value"),
                                "Digit-Count",
                                "Accept-Ranges",
                                "Server-Timing"),
                "PartOfValue",
                        answer(
                                "The range that was asked for.",
                                text("2652528598"),
                                "Digit-Count",
                                "Accept-Ranges",
                                "Server-Timing",
                                "Content-Range"),
                "Summary", answer("The summary.", json("Summary")),
                "Factors",
                        answer(
                                "One prime power a line; nothing if the value is 1.",
                                textOrJson("2^8\n3^4\n5^2\n7^1\n", "Factors")),
                "Remainder", answer("The remainder.", textOrJson("109361473\n", "Remainder"), "Server-Timing"));
    }

    private static Map<String, Object> answer(String description, Map<String, Object> content, String... ownHeaders) {
        Map<String, Object> headers = Tree.of();
        Stream.concat(Stream.of("ETag", "Cache-Control", "Vary"), Stream.of(ownHeaders))
                .forEach(name -> headers.put(name, Tree.reference("headers", name)));
        Map<String, Object> answer = Tree.of("description", description, "headers", headers);
        if (!content.isEmpty()) {
            answer.put("content", content);
        }
        return answer;
    }

    private static Map<String, Object> textOrJson(String example, String schema) {
        Map<String, Object> content = text(example);
        content.putAll(json(schema));
        return content;
    }

    private static Map<String, Object> text(String example) {
        return Tree.of(Format.TEXT.contentType(), Tree.of("schema", ApiSchemas.string(example)));
    }

    private static Map<String, Object> json(String schema) {
        return Tree.of(Format.JSON.contentType(), Tree.of("schema", Tree.reference("schemas", schema)));
    }
}
