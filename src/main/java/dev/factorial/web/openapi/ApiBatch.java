package dev.factorial.web.openapi;

import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.RequestBody;
import java.util.List;
import java.util.stream.Stream;

/** The bodies of a batch and of its answer. */
final class ApiBatch {
    private ApiBatch() {}

    static void addTo(Components components) {
        RequestBody questions = new RequestBody()
                .required(true)
                .description("Routes of values, summaries, remainders and exponents.")
                .content(linesOrArray("/factorial/10", "/binomial/52/5", "/catalan/30/mod/1e9+7"));
        questions
                .getContent()
                .addMediaType(
                        "text/csv", new MediaType().schema(ApiSchemas.like("question,note\n/factorial/10,ten\n")));
        components
                .addRequestBodies("Questions", questions)
                .addResponses(
                        "Answers",
                        ApiAnswers.response(
                                        "One answer for each route. JSON if the client prefers it, or sent it and takes anything.",
                                        Stream.of("Cache-Control", "Server-Timing"))
                                .content(linesOrArray("3628800", "2598960", "475387402")));
    }

    /** Generated clients take the first type, so JSON comes first, where they have a typed list. */
    private static Content linesOrArray(String... examples) {
        Schema<?> array = ApiSchemas.of("array").items(ApiSchemas.of("string"));
        return new Content()
                .addMediaType("application/json", new MediaType().schema(array).example(List.of(examples)))
                .addMediaType(
                        "text/plain", new MediaType().schema(ApiSchemas.like(String.join("\n", examples) + "\n")));
    }
}
