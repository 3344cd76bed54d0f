package dev.factorial.web.openapi;

import dev.factorial.function.MathFunction;
import dev.factorial.function.MathFunction.Reach;
import dev.factorial.function.View;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.PathItem;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.tags.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springdoc.core.customizers.ServerBaseUrlCustomizer;
import org.springframework.http.HttpRequest;
import org.springframework.stereotype.Component;

/** springdoc describes a handler alike for all its paths. This gives each operation its function's own part. */
@Component
record FunctionOperations(ApiAnswers answers) implements OpenApiCustomizer, ServerBaseUrlCustomizer {
    private static final String DESCRIPTION = """
            Every digit of n! and of its family, exactly, and their remainders.

            Any origin may call these routes. Every error is `application/problem+json` (RFC 9457); a method that a
            route does not take gets 405. In JSON, an integer that can pass 2^53 is a string.
            """;

    /** Only the path: behind a proxy, the service may not know the host or the scheme that its clients use. */
    @Override
    public String customize(String url, HttpRequest request) {
        return url.replaceFirst("^\\w+://[^/]*/*", "/");
    }

    @Override
    public void customise(OpenAPI api) {
        api.info(new Info().title("Factorial service").version("1").description(DESCRIPTION))
                .security(List.of());
        Components components = api.components(new Components()).getComponents();
        ApiComponents.addTo(components);
        new TreeMap<>(answers.of(MathFunction.FACTORIAL)).forEach(components::addResponses);
        ApiErrors.addTo(components);
        ApiSchemas.addTo(components);
        ApiBatch.addTo(components);
        ApiFormulas.addTo(components);
        Map<String, PathItem> paths = new TreeMap<>(api.getPaths());
        api.tags(new ArrayList<>()).getPaths().clear();
        for (MathFunction function : MathFunction.values()) {
            api.addTagsItem(
                    new Tag().name(function.label()).description(fill("{value} = ", function) + function.formula()));
            // The shared answers have the factorial's examples, so any other function needs answers of its own.
            Map<String, ApiResponse> own = function == MathFunction.FACTORIAL ? Map.of() : answers.of(function);
            Stream.of(View.values())
                    .filter(view -> view.isOfferedBy(function))
                    .map(view -> view.route(function))
                    .sorted()
                    .forEach(path -> {
                        PathItem item = Objects.requireNonNull(paths.get(path));
                        item.readOperations().forEach(operation -> adapt(operation, function, own));
                        api.path(path, item);
                    });
        }
        api.addTagsItem(
                new Tag().name("formula").description("Sums, products and quotients of them all, exact or rounded"));
        paths.forEach((path, item) -> {
            if (path.startsWith("/formula")) {
                api.path(path, item);
            }
        });
        api.addTagsItem(new Tag().name("batch").description("Many questions in one request"))
                .path("/batch", paths.get("/batch"));
    }

    private static void adapt(Operation operation, MathFunction function, Map<String, ApiResponse> own) {
        // springdoc names an operation after its handler, and numbers the repeats.
        String handler = operation.getOperationId().replaceFirst("_\\d+$", "");
        String words = function.label() + (handler.equals("value") ? "" : "-" + handler);
        operation
                .operationId(Pattern.compile("-(.)")
                        .matcher(words)
                        .replaceAll(dash -> dash.group(1).toUpperCase(Locale.ROOT)))
                .tags(List.of(function.label()))
                .summary(fill(operation.getSummary(), function))
                .description(fill(operation.getDescription(), function))
                .parameters(parameters(operation, function).stream()
                        .map(name -> new Parameter().$ref(name))
                        .toList());
        Map<String, ApiResponse> responses = new TreeMap<>(operation.getResponses());
        operation.getResponses().clear();
        responses.forEach((status, shared) ->
                operation.getResponses().put(status, own.getOrDefault(nameIn(shared.get$ref()), shared)));
    }

    /** Generated clients take these in order, so a new one must come last. */
    private static List<String> parameters(Operation operation, MathFunction function) {
        List<String> names = new ArrayList<>(ApiComponents.argumentsOf(function));
        Stream.ofNullable(operation.getParameters())
                .flatMap(List::stream)
                .forEach(own -> names.add(nameIn(own.get$ref())));
        names.removeIf(name -> name.equals("algorithm") && !function.hasAlgorithms());
        names.addAll(List.of("If-None-Match", "If-Match"));
        if (names.contains("base")) {
            names.add("download");
        }
        if (operation.getResponses().containsKey("406")) {
            names.add("format");
        }
        return names;
    }

    private static String nameIn(String reference) {
        return reference.substring(reference.lastIndexOf('/') + 1);
    }

    private static String fill(String text, MathFunction function) {
        String limits = function.reach() == Reach.FEW_FACTORS
                ? "n is at most 10^100. The value may have as many terms as `factorial.max-n`, and as many digits as the factorial of that."
                : "n is at most `factorial.max-n`, by default 100,000,000, and the value may have as many digits as the factorial of that.";
        return text.replace("{value}", function.notation().replaceAll("[{}]", ""))
                .replace("{reach}", function.reach() == Reach.MAX_N ? "factorial.max-n" : "10^100")
                .replace(
                        "{cost}",
                        function.hasLogarithm() ? "This does not compute the value." : "This computes the value.")
                .replace("{limits}", limits + (function.takesList() ? " n is the sum of the parts." : ""));
    }
}
