package dev.factorial.web.openapi;

import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.Schema;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** The shapes of the JSON answers. */
final class ApiSchemas {
    /** Members that some answers lack. */
    private static final Set<String> OPTIONAL = Set.of(
            "k",
            "negative",
            "limit",
            "line",
            "position",
            "suggestions",
            "variables",
            "formula",
            "mathml",
            "alternatives");

    /** The names of the schemas for a function of a list start so. */
    static final String LIST = "List";

    private ApiSchemas() {}

    static void addTo(Components components) {
        addAnswers(components, "", ApiSchemas::answerFor);
        components.addSchemas("Problem", complete(problem()));
        addAnswers(components, LIST, n -> answerForAList());
    }

    private static void addAnswers(Components components, String prefix, Function<String, Schema<?>> answerFor) {
        components
                .addSchemas(
                        prefix + "Value",
                        complete(answerFor
                                .apply("30")
                                .addProperty("base", like(10))
                                .addProperty("digitCount", like("33"))
                                .addProperty("value", like("265252859812191058636308480000000"))))
                .addSchemas(
                        prefix + "Summary",
                        complete(
                                answerFor
                                        .apply("1000000")
                                        .addProperty("digitCount", like("5565709"))
                                        .addProperty("trailingZeros", like("249998"))
                                        .addProperty(
                                                "leadingDigits",
                                                like("82639316883312400623").description("The first 20 digits."))
                                        .addProperty(
                                                "lastNonZeroDigits",
                                                like("10582561765058412544")
                                                        .description("The 20 before the trailing zeros."))
                                        .addProperty("scientific", like("8.2639316883312400623e5565708"))
                                        .addProperty(
                                                "negative",
                                                of("boolean")
                                                        .description(
                                                                "Present, and true, only for a negative value. The digits are those of its absolute value."))))
                .addSchemas(
                        prefix + "Factors",
                        complete(answerFor
                                .apply("10")
                                .addProperty("factors", of("array").items(primePower()))))
                .addSchemas(
                        prefix + "Remainder",
                        complete(answerFor
                                .apply("30")
                                .addProperty("modulus", like("1000000007"))
                                .addProperty("value", like("109361473"))))
                .addSchemas(
                        prefix + "Exponent",
                        complete(answerFor
                                .apply("30")
                                .addProperty("b", like("10"))
                                .addProperty("value", like("7"))));
    }

    private static Schema<?> primePower() {
        return complete(of("object").addProperty("prime", ofAnySize(2)).addProperty("exponent", ofAnySize(8)));
    }

    private static Schema<?> ofAnySize(int example) {
        Schema<?> number = like(example).description("An integer, written as a string if it is above 2^53.");
        number.addType("string");
        return number;
    }

    private static Schema<?> problem() {
        String type = "A path on this service, which says what it means; or `about:blank`.";
        String limit = "The bound that was passed: mostly the largest n that is accepted.";
        return of("object")
                .addProperty("type", like("/problems/n-too-large").description(type))
                .addProperty("title", like("n is too large"))
                .addProperty("status", like(422))
                .addProperty("detail", of("string").description("The cause, and what to do."))
                .addProperty("limit", like("100000000").description(limit))
                .addProperty("line", of("integer").description("The line of a batch that it is about, from 1."))
                .addProperty(
                        "position",
                        of("integer").description("The place in a formula that it is about, in characters from 1."))
                .addProperty(
                        "suggestions",
                        of("array").items(of("string")).description("Formulas that may have been meant."))
                .addProperty(
                        "variables", of("array").items(of("string")).description("The letters that have no range."))
                .addProperty("formula", of("string").description("How the formula was read, if it was."))
                .addProperty("mathml", of("string").description("The same, typeset."))
                .addProperty("alternatives", of("array").items(of("string")).description("Other readings."));
    }

    static Schema<Object> of(String type) {
        Schema<Object> schema = new JsonSchema();
        schema.addType(type);
        return schema;
    }

    /** A string or an integer, as its example is. */
    static Schema<Object> like(Object example) {
        return of(example instanceof String ? "string" : "integer").examples(List.of(example));
    }

    private static Schema<?> answerFor(String n) {
        return of("object")
                .addProperty("n", like(n))
                .addProperty("k", of("string").description("Only for a function that has a k."));
    }

    private static Schema<?> answerForAList() {
        return of("object")
                .addProperty("n", of("string").description("The sum of the parts."))
                .addProperty("k", of("array").items(of("string")).description("The parts."));
    }

    private static Schema<?> complete(Schema<?> object) {
        return object.required(object.getProperties().keySet().stream()
                .filter(name -> !OPTIONAL.contains(name))
                .toList());
    }
}
