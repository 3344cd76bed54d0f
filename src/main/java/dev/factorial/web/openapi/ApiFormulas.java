package dev.factorial.web.openapi;

import static dev.factorial.web.openapi.ApiSchemas.like;

import dev.factorial.formula.Inquiry;
import dev.factorial.formula.syntax.Unreadable;
import dev.factorial.web.problem.Problem;
import dev.factorial.web.problem.ProblemType;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.responses.ApiResponse;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The parameters and answers of formulas. */
final class ApiFormulas {
    private static final List<String> OF_SOME_VALUES =
            List.of("base", "digitCount", "decimal", "numerator", "denominator");

    private ApiFormulas() {}

    static void addTo(Components components) {
        addParameters(components);
        addSchemas(components);
        addResponses(components);
    }

    private static void addParameters(Components components) {
        Schema<?> digits =
                ApiSchemas.of("integer").minimum(BigDecimal.ONE).maximum(BigDecimal.valueOf(Inquiry.MAX_DIGITS));
        Schema<?> formats = ApiSchemas.of("string")._enum(List.of("text", "json", "csv"));
        components
                .addParameters("q", formula("C(4,2)*C(48,3)/C(52,5)"))
                .addParameters("wholeQ", formula("100!/98!"))
                .addParameters(
                        "digits",
                        ApiComponents.query(
                                "digits",
                                digits,
                                "Rounds the value to so many significant digits, each of them certain."))
                .addParameters(
                        "for",
                        ApiComponents.query(
                                "for",
                                ApiSchemas.of("string"),
                                "A letter and its range, such as `k=0..10`, for a table of up to 200,000 rows."))
                .addParameters(
                        "tableFormat",
                        ApiComponents.query(
                                "format",
                                formats,
                                "Chooses the form, whatever the `Accept` header says. `csv` is for a table."));
    }

    private static void addSchemas(Components components) {
        Schema<?> value = read().addProperty(
                        "exact",
                        ApiSchemas.of("boolean")
                                .description("Whether `value` is known to be the value itself, and not rounded."))
                .addProperty("base", like(10).description("Only for a whole number."))
                .addProperty("digitCount", ApiSchemas.of("string").description("Only for a whole number."))
                .addProperty("decimal", like("0.039929818081078585280").description("Only for a fraction."))
                .addProperty("numerator", like("2162").description("Only for a fraction."))
                .addProperty("denominator", like("54145").description("Only for a fraction."))
                .addProperty("value", like("2162/54145"));
        value.required(value.getProperties().keySet().stream()
                .filter(name -> !OF_SOME_VALUES.contains(name))
                .toList());
        components.addSchemas("FormulaValue", value);
        for (String name : List.of("Summary", "Factors", "Remainder", "Exponent")) {
            components.addSchemas(
                    "Formula" + name,
                    withoutArguments(
                            Objects.requireNonNull(components.getSchemas().get(name))));
        }
    }

    private static void addResponses(Components components) {
        Schema<?> valueOrTable = new JsonSchema()
                .oneOf(List.of(
                        new JsonSchema().$ref("FormulaValue"),
                        ApiSchemas.of("array").items(ApiSchemas.of("string"))));
        ApiResponse ofValue = success("The value, or the table.", "2162/54145\n", valueOrTable);
        ofValue.getContent().addMediaType("text/csv", new MediaType().schema(like("k,value\n0,1\n")));
        components
                .addResponses("FormulaValue", ofValue)
                .addResponses("FormulaSummary", success("The summary.", null, new JsonSchema().$ref("FormulaSummary")))
                .addResponses(
                        "FormulaFactors",
                        success(
                                "One prime power a line.",
                                "2^2\n3^2\n5^2\n11^1\n",
                                new JsonSchema().$ref("FormulaFactors")))
                .addResponses(
                        "FormulaRemainder",
                        success("The remainder.", "9900\n", new JsonSchema().$ref("FormulaRemainder")))
                .addResponses(
                        "FormulaExponent", success("The exponent.", "2\n", new JsonSchema().$ref("FormulaExponent")))
                .addResponses(
                        "InvalidFormula",
                        ApiErrors.error(
                                Problem.of(Unreadable.at(2, "This bracket is not closed.", "C(52,5)")),
                                "`/problems/invalid-formula`, with a `position` and `suggestions`; or `/problems/invalid-parameter`."))
                .addResponses(
                        "Unanswerable",
                        ApiErrors.error(
                                Problem.of(ProblemType.UNDEFINED, "1/0 is not defined: it divides by 0."),
                                "`/problems/undefined`, `/problems/undecided`, `/problems/not-whole`, or one that a function's route gives. The detail names the part."));
    }

    private static Parameter formula(String example) {
        return ApiComponents.query(
                        "q",
                        ApiSchemas.of("string"),
                        "The formula, of up to 2,000 characters, such as `100!/98!`, `0.5!`, `sum(k=0..5, C(10,k))/2^10` or `1000! mod 1e9+7`.")
                .required(true)
                .example(example);
    }

    /** How the formula was read. */
    static Schema<?> read() {
        return ApiSchemas.of("object")
                .addProperty("formula", like("C(4, 2)*C(48, 3)/C(52, 5)").description("Text that reads back the same."))
                .addProperty("mathml", ApiSchemas.of("string").description("The formula, typeset."))
                .addProperty(
                        "alternatives",
                        ApiSchemas.of("array")
                                .items(ApiSchemas.of("string"))
                                .description("Other formulas that may have been meant."));
    }

    private static Schema<?> withoutArguments(Schema<?> ofFunction) {
        Schema<?> schema = read();
        for (Map.Entry<String, Schema> member : ofFunction.getProperties().entrySet()) {
            if (member.getKey().length() > 1 || member.getKey().equals("b")) {
                schema.addProperty(member.getKey(), member.getValue());
            }
        }
        schema.required(schema.getProperties().keySet().stream()
                .filter(name -> !name.equals("negative"))
                .toList());
        return schema.getProperties().containsKey("value")
                ? schema.addProperty("exact", ApiSchemas.of("boolean"))
                : schema;
    }

    private static ApiResponse success(String description, @Nullable String text, Schema<?> json) {
        Content content = text == null
                ? new Content()
                : new Content().addMediaType("text/plain", new MediaType().schema(like(text)));
        return ApiAnswers.response(description, Stream.of("ETag", "Cache-Control", "Vary"))
                .content(content.addMediaType("application/json", new MediaType().schema(json)));
    }
}
