package dev.factorial.web.openapi;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.arithmetic.Radix;
import dev.factorial.function.MathFunction;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.headers.Header;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.Parameter;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The parameters and headers that operations share. */
final class ApiComponents {
    /** The key of the parameter that is a list. */
    static final String LIST = "parts";

    /** The key of an n with a smaller example. */
    static final String SMALL_N = "smallN";

    private ApiComponents() {}

    /** The keys of the parameters that are the function's arguments. */
    static List<String> argumentsOf(MathFunction function) {
        if (function == MathFunction.SUPERFACTORIAL) {
            return List.of(SMALL_N);
        }
        return function.takesList() ? List.of(LIST) : function.arguments();
    }

    static void addTo(Components components) {
        Schema<?> base = ApiSchemas.of("integer")
                ._default(10)
                .minimum(BigDecimal.valueOf(Radix.MIN))
                .maximum(BigDecimal.valueOf(Radix.MAX));
        Schema<?> formats = ApiSchemas.of("string")._enum(List.of("text", "json"));
        Stream.of(
                        argument(
                                "n",
                                "A whole number, such as `1000000`, `1,000,000`, `1.000.000`, `1_000_000`, `1e6` or `10^6`. It may be negative only for a binomial, permutations and a rising factorial, and -1 for a double factorial."),
                        argument(
                                "k",
                                "A whole number, in any spelling of n. A multifactorial's is at least 1. It may be negative only for a binomial whose n is not."),
                        argument(
                                "m",
                                "The modulus, from 1 to 10^100, in any spelling of n, such as `1e9+7` or `2^61-1`."),
                        argument("b", "The base, from 2 to 10^18, in any spelling of n."),
                        query("base", base, "The base of the digits, which are lower case and have no prefix."),
                        algorithm(),
                        query(
                                "download",
                                ApiSchemas.of("boolean")._default(false),
                                "Sends the same body as a file: with its length and a name, never in chunks or compressed."),
                        query("format", formats, "Chooses the form, whatever the `Accept` header says."),
                        header(
                                "Range",
                                "One range of the text form, as `bytes=0-9`, `bytes=10-` or `bytes=-10`. Several get the whole body."),
                        header("If-Range", "An ETag. If it is not the current one, the whole body is sent."),
                        header("If-None-Match", "ETags that the client has. A match gets 304."),
                        header("If-Match", "ETags that the client insists on. No match gets 412."))
                .forEach(parameter -> components.addParameters(parameter.getName(), parameter));
        components.addParameters(
                SMALL_N,
                argument(
                                SMALL_N,
                                "A whole number from 0 up. The value grows fast: at 1,000 it has over a million digits.")
                        .name("n"));
        components.addParameters(
                LIST,
                header(
                                "k",
                                "1 to 1,000 whole numbers from 0 up. A comma always separates them, so none may have a leading zero.")
                        .in("path")
                        .example(ApiAnswers.EXAMPLE_LIST.stream()
                                .map(String::valueOf)
                                .collect(Collectors.joining(","))));
        components
                .addHeaders("ETag", text("Strong, and equal on every replica."))
                .addHeaders("Cache-Control", text("Public for a year; `no-store` for a named algorithm and a batch."))
                .addHeaders("Vary", text("`Accept`, and `Accept-Encoding` where the answer may be compressed."))
                .addHeaders("Digit-Count", count("The number of digits of the whole value. A sign is not one."))
                .addHeaders("Accept-Ranges", text("`bytes` for text, `none` for JSON."))
                .addHeaders("Content-Length", count("The length that GET's body would have."))
                .addHeaders("Content-Range", text("`bytes 0-9/34`, or `bytes */34` past the end."))
                .addHeaders("Retry-After", text("Seconds to wait.").schema(ApiSchemas.of("integer")))
                .addHeaders(
                        "Server-Timing",
                        text(
                                "`compute;dur=<ms>, work;dur=<ms>` if the request waited for a computation: with the queue, and without. Else `cache;desc=hit`."));
    }

    private static Parameter algorithm() {
        List<Object> labels =
                Stream.of(Algorithm.values()).<Object>map(Algorithm::label).toList();
        String limits = Stream.of(Algorithm.values())
                .filter(slow -> slow.maxN() < Integer.MAX_VALUE)
                .map(slow -> String.format(Locale.ROOT, " `%s` takes n up to %,d.", slow.label(), slow.maxN()))
                .collect(Collectors.joining());
        return query(
                "algorithm",
                ApiSchemas.of("string")._enum(labels)._default("auto"),
                "`auto` is the fastest, and uses the cache. A named algorithm always runs, and is answered `no-store`."
                        + limits);
    }

    private static Parameter argument(String name, String description) {
        return header(name, description).in("path").example(String.valueOf(ApiAnswers.EXAMPLES.get(name)));
    }

    private static Parameter header(String name, String description) {
        return query(name, ApiSchemas.of("string"), description).in("header");
    }

    static Parameter query(String name, Schema<?> schema, String description) {
        return new Parameter().name(name).in("query").description(description).schema(schema);
    }

    private static Header text(String description) {
        return new Header().description(description).schema(ApiSchemas.of("string"));
    }

    private static Header count(String description) {
        return text(description).schema(ApiSchemas.of("integer").format("int64"));
    }
}
