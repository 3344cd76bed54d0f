package dev.factorial.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.function.MathFunction;
import io.restassured.response.Response;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Holds the served document against the routes, and against what they really answer. */
class OpenApiTest extends RunningService {
    /** Headers of the transport and of CORS, which the document does not list for each answer. */
    private static final String UNLISTED =
            "Date|Connection|Keep-Alive|Content-Type|Content-Length|Access-Control-.*|Timing-Allow-Origin|X-Content-.*";

    private JsonNode document;

    private static final Set<String> OF_A_FORMULA =
            Set.of("position", "suggestions", "variables", "formula", "mathml", "alternatives");

    private record Operation(String method, String path, JsonNode description) {}

    @BeforeEach
    void fetchTheDocument() {
        document = json(get("/v3/api-docs"));
    }

    private static JsonNode json(Response response) {
        return JsonMapper.shared().readTree(response.asString());
    }

    private JsonNode resolve(JsonNode node) {
        return node.has("$ref")
                ? document.requiredAt(node.get("$ref").asString().substring(1))
                : node;
    }

    private List<Operation> operations() {
        return document.get("paths")
                .propertyStream()
                .filter(path -> MathFunction.at(path.getKey()).isPresent())
                .flatMap(path -> path.getValue()
                        .propertyStream()
                        .map(method -> new Operation(method.getKey(), path.getKey(), method.getValue())))
                .toList();
    }

    private Response call(Operation operation, String n, String query, Map<String, String> headers) {
        return given().headers(headers)
                .request(
                        operation.method(),
                        operation
                                        .path()
                                        .replace("{n}", n)
                                        .replace("{k}", operation.path().contains("{n}") ? "3" : n + ",3")
                                        .replaceAll("\\{[mb]}", "7")
                                + query);
    }

    @Test
    void itListsExactlyTheRoutes(
            @Autowired @Qualifier("requestMappingHandlerMapping") RequestMappingHandlerMapping mapping) {
        List<String> routes = mapping.getHandlerMethods().entrySet().stream()
                .filter(route -> Set.of(FunctionController.class, FormulaController.class, BatchController.class)
                        .contains(route.getValue().getBeanType()))
                .flatMap(route -> route.getKey().getPatternValues().stream())
                .distinct()
                .filter(route -> !route.matches("/subfactorial/.*/(factors|exponent/.*)"))
                .toList();

        assertThat(document.get("paths").propertyNames()).containsExactlyInAnyOrderElementsOf(routes);
    }

    @Test
    void everyReferenceLeadsSomewhere() {
        assertThat(document.findValuesAsString("$ref"))
                .isNotEmpty()
                .allMatch(reference -> document.at(reference.substring(1)).isObject());
    }

    @Test
    void anOperationTakesJustTheParametersThatItLists() {
        for (Operation operation : operations()) {
            List<String> listed = operation
                    .description()
                    .get("parameters")
                    .valueStream()
                    .map(parameter -> resolve(parameter).get("name").asString())
                    .toList();
            String n = document.requiredAt("/components/parameters/n/example").asString();
            for (String name : List.of("base", "algorithm")) {
                String preset = document.requiredAt("/components/parameters/" + name + "/schema/default")
                        .asString();

                assertThat(call(operation, n, "?" + name + "=" + preset, Map.of())
                                .statusCode())
                        .as("%s with %s", operation.path(), name)
                        .isEqualTo(listed.contains(name) ? 200 : 400);
            }
        }
    }

    @Test
    void itNamesEveryAlgorithmAndTheLimitsOfTheSlowOnes() {
        JsonNode parameter = document.requiredAt("/components/parameters/algorithm");

        assertThat(parameter.requiredAt("/schema/enum").valueStream().map(JsonNode::asString))
                .containsExactlyElementsOf(
                        Arrays.stream(Algorithm.values()).map(Algorithm::label).toList());
        for (Algorithm algorithm : Algorithm.values()) {
            if (algorithm.maxN() < Integer.MAX_VALUE) {
                String limit = String.format(Locale.ROOT, "%,d", algorithm.maxN());
                assertThat(parameter.get("description").asString())
                        .containsPattern("`" + algorithm.label() + "`\\D*" + limit + "(?!,\\d)");
            }
        }
    }

    @Test
    void everyAnswerIsDescribed() {
        List<Map<String, String>> headerSets = List.of(
                Map.of(),
                Map.of("Accept", "application/json"),
                Map.of("Accept", "image/png"),
                Map.of("Range", "bytes=0-3"),
                Map.of("Range", "bytes=9999-"),
                Map.of("If-None-Match", "*"),
                Map.of("If-Match", "\"other\""));
        for (Operation operation : operations()) {
            headerSets.forEach(headers -> assertDescribed(operation, call(operation, "30", "", headers)));
            assertDescribed(operation, call(operation, "-30", "", Map.of("Accept", "application/json")));
            assertDescribed(operation, call(operation, "x", "", Map.of()));
            assertDescribed(operation, call(operation, "1e101", "", Map.of()));
        }
    }

    private void assertDescribed(Operation operation, Response response) {
        String where = operation.method() + " " + operation.path() + " " + response.statusCode();
        JsonNode described = resolve(operation.description().requiredAt("/responses/" + response.statusCode()));
        Set<String> listed = Set.copyOf(described.path("headers").propertyNames());
        List<String> sent = response.headers().asList().stream()
                .map(header -> header.getName())
                .toList();

        assertThat(sent).as(where).containsAll(listed);
        if (response.statusCode() < 400) {
            assertThat(sent).as(where).allMatch(name -> listed.contains(name) || name.matches(UNLISTED));
        }
        if (!response.asString().isEmpty()) {
            JsonNode schema = resolve(described
                    .required("content")
                    .required(response.contentType())
                    .required("schema"));
            if (response.contentType().endsWith("json")) {
                assertFits(json(response), schema);
            }
        }
    }

    private void assertFits(JsonNode value, JsonNode schema) {
        // Of several types, the first is that of a small answer.
        JsonNode type = schema.required("type");
        switch ((type.isArray() ? type.required(0) : type).asString()) {
            case "object" -> {
                schema.required("required").forEach(name -> value.required(name.asString()));
                value.forEachEntry((name, member) -> assertFits(member, schema.requiredAt("/properties/" + name)));
            }
            case "array" -> value.forEach(item -> assertFits(item, schema.required("items")));
            case "boolean" ->
                assertThat(value.isBoolean()).as("%s is a boolean", value).isTrue();
            case "integer" ->
                assertThat(value.isInt()).as("%s is an integer", value).isTrue();
            default -> assertThat(value.isString()).as("%s is a string", value).isTrue();
        }
    }

    @Test
    void theExamplesAreRealAnswers() {
        Map.of(
                        "Value",
                        "/factorial/30",
                        "Remainder",
                        "/factorial/30/mod/1000000007",
                        "Exponent",
                        "/factorial/30/exponent/10",
                        "Summary",
                        "/factorial/1e6/summary",
                        "Problem",
                        "/factorial/1e9")
                .forEach((schema, path) -> {
                    JsonNode answer = json(given().accept("application/json").get(path));
                    document.requiredAt("/components/schemas/" + schema + "/properties")
                            .propertyStream()
                            .filter(property ->
                                    !Set.of("detail", "k", "line", "negative").contains(property.getKey())
                                            && !OF_A_FORMULA.contains(property.getKey()))
                            .forEach(property -> assertThat(property.getValue().requiredAt("/examples/0"))
                                    .isEqualTo(answer.get(property.getKey())));
                });
    }

    @Test
    void eachOperationsExamplesAreItsAnswersToItsParametersExamples() {
        List<Operation> withBodies = operations().stream()
                .filter(operation -> operation.method().equals("get"))
                .toList();
        assertThat(withBodies).hasSize(5 * MathFunction.values().length - 2);
        for (Operation operation : withBodies) {
            String path = operation.path();
            for (JsonNode reference : operation.description().required("parameters")) {
                JsonNode parameter = resolve(reference);
                path = path.replace(
                        "{" + parameter.get("name").asString() + "}",
                        parameter.path("example").asString(""));
            }
            JsonNode content = resolve(operation.description().requiredAt("/responses/200"))
                    .required("content");

            assertThat(content.requiredAt("/application~1json/example"))
                    .isEqualTo(json(given().accept("application/json").get(path)));
            if (!path.endsWith("/summary")) {
                assertThat(content.requiredAt("/text~1plain/schema/examples/0").asString())
                        .isEqualTo(get(path).asString());
                // Swagger UI starts with the first media type.
                assertThat(content.propertyNames()).first().isEqualTo("text/plain");
                assertThat(get(path).asString()).as(path).hasSizeLessThan(80);
            }
        }
    }

    @Test
    void theFormulasExamplesAndErrorsAreReal() {
        for (String path : List.of("", "/summary", "/factors", "/mod/{m}", "/exponent/{b}")) {
            JsonNode operation =
                    document.get("paths").required("/formula" + path).required("get");
            String url = "/formula" + path + "?";
            for (JsonNode reference : operation.required("parameters")) {
                String name = resolve(reference).get("name").asString();
                String example = resolve(reference).path("example").asString("");
                url = name.equals("q") ? url + "q=" + example : url.replace("{" + name + "}", example);
            }
            JsonNode content = resolve(operation.requiredAt("/responses/200")).required("content");
            JsonNode schema = content.requiredAt("/application~1json/schema");
            assertFits(
                    json(given().accept("application/json").get(url)),
                    resolve(schema.has("oneOf") ? schema.at("/oneOf/0") : schema));
            if (content.has("text/plain")) {
                assertThat(get(url).asString())
                        .isEqualTo(content.requiredAt("/text~1plain/schema/examples/0")
                                .asString());
            }
            for (String fault : List.of("/", "/0")) {
                assertDescribed(new Operation("get", path, operation), get(url + fault));
            }
        }
    }

    @Test
    void theBatchsExampleAndErrorsAreReal() {
        Operation batch = new Operation("post", "/batch", document.requiredAt("/paths/~1batch/post"));
        JsonNode questions =
                resolve(batch.description().required("requestBody")).required("content");
        JsonNode answers =
                resolve(batch.description().requiredAt("/responses/200")).required("content");
        String lines = "/text~1plain/schema/examples/0";
        String array = "/application~1json/example";
        Response text = given().body(questions.requiredAt(lines).asString()).post("/batch");
        Response json = given().contentType("application/json")
                .body(questions.requiredAt(array).toString())
                .post("/batch");
        assertThat(text.asString()).isEqualTo(answers.requiredAt(lines).asString());
        assertThat(json(json)).isEqualTo(answers.requiredAt(array));
        assertDescribed(batch, text);
        assertDescribed(batch, json);
        Response table = given().contentType("text/csv")
                .body(questions.requiredAt("/text~1csv/schema/examples/0").asString())
                .post("/batch");
        assertThat(table.asString()).isEqualTo("3628800\n");
        for (String line : List.of("PK\3\4", "/nothing", "/factorial/x", "/factorial/1e20")) {
            assertDescribed(batch, given().body(line).post("/batch"));
        }
    }

    /** A generated client takes parameters by position, and names its classes after the schemas. */
    @Test
    void theReleasedParametersKeepTheirPlacesAndTheSchemasTheirNames() {
        assertThat(document.requiredAt("/paths/~1factorial~1{n}/get/parameters")
                        .valueStream()
                        .map(parameter -> resolve(parameter).get("name").asString()))
                .startsWith("n", "base", "algorithm", "Range", "If-Range", "If-None-Match", "If-Match", "download");
        assertThat(document.requiredAt("/components/schemas").propertyNames())
                .contains("Value", "Summary", "Factors", "Remainder", "Problem");
    }

    @Test
    void everyErrorHasAnExampleWithItsOwnStatus() {
        for (Operation operation : operations()) {
            operation.description().get("responses").forEachEntry((status, response) -> {
                if (Integer.parseInt(status) >= 400) {
                    assertThat(resolve(response)
                                    .requiredAt("/content/application~1problem+json/example/status")
                                    .asString())
                            .isEqualTo(status);
                }
            });
        }
    }

    @Test
    void theReleasedOperationsKeepTheirIds() {
        assertThat(document.findValuesAsString("operationId"))
                .doesNotHaveDuplicates()
                .contains(
                        "factorial",
                        "factorialHead",
                        "factorialSummary",
                        "factorialFactors",
                        "swing",
                        "swingHead",
                        "swingSummary",
                        "swingFactors",
                        "factorialRemainder",
                        "binomial",
                        "permutationsHead",
                        "catalanSummary",
                        "doubleFactorialFactors",
                        "multifactorialRemainder",
                        "primorial");
        assertThat(document.requiredAt("/servers/0/url").asString()).isEqualTo("/");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/swagger-ui.html", "/swagger-ui", "/swagger-ui/"})
    void swaggerUiIsWhereOneLooksForIt(String path) {
        assertThat(get(path).asString()).contains("<title>Swagger UI</title>");
    }
}
