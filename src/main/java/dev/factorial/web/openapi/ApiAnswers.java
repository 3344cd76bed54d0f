package dev.factorial.web.openapi;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.function.Expression;
import dev.factorial.function.MathFunction;
import dev.factorial.service.FactorialService;
import dev.factorial.service.Refusal;
import dev.factorial.service.Turn;
import dev.factorial.service.ValueJob;
import dev.factorial.web.answer.Answer;
import dev.factorial.web.answer.Answers;
import dev.factorial.web.answer.Preferences;
import dev.factorial.web.input.Accept;
import dev.factorial.web.stream.Body;
import dev.factorial.web.stream.Transfer;
import io.swagger.v3.oas.models.headers.Header;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.responses.ApiResponse;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** A function's successful answers. Their examples are what the service itself says for the parameters' examples. */
@Component
record ApiAnswers(FactorialService service, Answers answers) {
    /** By the keys of the parameters. Each gives an answer that fits on a line. */
    static final Map<String, Integer> EXAMPLES =
            Map.of("n", 30, ApiComponents.SMALL_N, 5, "k", 3, "m", 1_000_000_007, "b", 10);

    static final List<Integer> EXAMPLE_LIST = List.of(1, 4, 4, 2);

    /** By the names that the controller refers to. */
    Map<String, ApiResponse> of(MathFunction function) {
        Expression expression = function.of(
                function.takesList()
                        ? EXAMPLE_LIST.stream().mapToLong(part -> part).toArray()
                        : ApiComponents.argumentsOf(function).stream()
                                .mapToLong(EXAMPLES::get)
                                .toArray());
        String prefix = function.takesList() ? ApiSchemas.LIST : "";
        BigInteger m = BigInteger.valueOf(Objects.requireNonNull(EXAMPLES.get("m")));
        Function<Preferences, Answer> value =
                client -> answers.value(new ValueJob(expression, 10, Algorithm.AUTO), false, client);
        Function<Preferences, Answer> summary = client -> answers.summary(expression, client);
        Function<Preferences, Answer> factors =
                client -> answers.factors(expression, service.factors(expression), client);
        Function<Preferences, Answer> remainder = client -> answers.remainder(expression, m, client, Turn.UNLIMITED);
        BigInteger b = BigInteger.valueOf(Objects.requireNonNull(EXAMPLES.get("b")));
        Function<Preferences, Answer> exponent =
                client -> answers.exponent(expression, b, service.exponent(expression, b), client);
        Content part = new Content().addMediaType(Accept.TEXT, text(value, Map.of("Range", "bytes=0-9")));
        return Map.of(
                "NotModified", success("The client's copy is current."),
                "ValueHead", success("The headers alone.", "Digit-Count", "Accept-Ranges", "Content-Length"),
                "Value",
                        success("The value.", "Digit-Count", "Accept-Ranges", "Server-Timing")
                                .content(textOrJson(value, prefix + "Value")),
                "PartOfValue",
                        success(
                                        "The range that was asked for.",
                                        "Digit-Count",
                                        "Accept-Ranges",
                                        "Server-Timing",
                                        "Content-Range")
                                .content(part),
                "Summary",
                        success("The summary.")
                                .content(new Content().addMediaType(Accept.JSON, json(summary, prefix + "Summary"))),
                "Factors",
                        success("One prime power a line; nothing if the value is 1.")
                                .content(textOrJson(factors, prefix + "Factors")),
                "Exponent", success("The exponent.").content(textOrJson(exponent, prefix + "Exponent")),
                "Remainder",
                        success("The remainder.", "Server-Timing")
                                .content(textOrJson(remainder, prefix + "Remainder")));
    }

    static ApiResponse response(String description, Stream<String> headers) {
        ApiResponse response = new ApiResponse().description(description);
        headers.forEach(name -> response.addHeaderObject(name, new Header().$ref(name)));
        return response;
    }

    private static ApiResponse success(String description, String... ownHeaders) {
        return response(description, Stream.concat(Stream.of("ETag", "Cache-Control", "Vary"), Stream.of(ownHeaders)));
    }

    private static Content textOrJson(Function<Preferences, Answer> route, String schema) {
        return new Content()
                .addMediaType(Accept.TEXT, text(route, Map.of()))
                .addMediaType(Accept.JSON, json(route, schema));
    }

    private static MediaType text(Function<Preferences, Answer> route, Map<String, String> headers) {
        return new MediaType().schema(ask(route, headers).map(ApiSchemas::like).orElse(ApiSchemas.of("string")));
    }

    private static MediaType json(Function<Preferences, Answer> route, String schema) {
        MediaType type = new MediaType().schema(new JsonSchema().$ref(schema));
        ask(route, Map.of("Accept", Accept.JSON))
                .ifPresent(json -> type.setExample(JsonMapper.shared().readValue(json, Map.class)));
        return type;
    }

    /** Empty if this instance refuses, as it does with a tiny {@code factorial.max-n}. */
    private static Optional<String> ask(Function<Preferences, Answer> route, Map<String, String> headers) {
        Preferences client = new Preferences(List.of(), false, false, headers);
        try (Body body = route.apply(client).join().body()) {
            byte[] buffer = Transfer.buffer();
            return Optional.of(new String(buffer, 0, body.read(buffer), StandardCharsets.US_ASCII));
        } catch (Refusal | CompletionException refused) {
            return Optional.empty();
        }
    }
}
