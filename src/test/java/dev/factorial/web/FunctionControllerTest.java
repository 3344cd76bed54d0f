package dev.factorial.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.factorial.function.MathFunction;
import dev.factorial.function.View;
import io.restassured.response.Response;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;

class FunctionControllerTest extends RunningService {

    @Test
    void theControllerListsTheRouteOfEveryFunction() {
        assertThat(FunctionController.class.getAnnotation(RequestMapping.class).value())
                .containsExactlyElementsOf(Stream.of(MathFunction.values())
                        .map(MathFunction::route)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "//factorial/9, 362880",
        "/factorial//9, 362880",
        "///factorial///9//, 362880",
        "/binomial//5//2//mod//7, 3",
        "//actuator//health/liveness, UP",
        "//problems/busy, Busy",
        "//explorer//table.js, export default"
    })
    void aDoubledSlashReadsAsOne(String path, String answer) throws IOException {
        RawClient client = startGet(path);

        assertThat(client.readStatus()).isEqualTo(200);
        assertThat(client.readBody()).contains(answer);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/factorial/9", "/binomial/9/4/factors", "/swing/9/mod/7"})
    void theFormatParameterOverridesAccept(String path) {
        Response text = given().accept("text/plain").get(path);
        Response json = given().accept("application/json").get(path);

        for (String accept : List.of("text/html,*/*;q=0.8", "text/plain", "application/json", "image/png")) {
            assertSame(given().accept(accept).get(path + "?format=json"), json);
            assertSame(given().accept(accept).get(path + "?format=JSON&format=Json"), json);
            assertSame(given().accept(accept).get(path + "?format=Text"), text);
        }
        // Like any unknown parameter, another value is ignored.
        assertSame(given().accept("application/json").get(path + "?format=xml"), json);
    }

    private static void assertSame(Response actual, Response expected) {
        assertThat(List.of(actual.asString(), actual.contentType(), actual.header("ETag")))
                .containsExactly(expected.asString(), expected.contentType(), expected.header("ETag"));
    }

    @Test
    void aSummaryIsJsonInAnyFormat() {
        get("/factorial/9/summary?format=text").then().statusCode(200).contentType("application/json");
    }

    @Test
    void aCommaThatCanOnlyGroupDoesSo() {
        assertThat(get("/factorial/1234,567/summary").jsonPath().getString("n")).isEqualTo("1234567");
        assertProblem(get("/factorial/1024,000/summary"), 400, "/problems/invalid-n");
    }

    @Test
    void anIdleConnectionOutlastsABalancersMinute() throws IOException {
        RawClient client = startGet("/factorial/9", "Connection: keep-alive");
        client.readStatus();

        assertThat(client.header("Keep-Alive")).isEqualTo("timeout=75");
    }

    @Test
    void eachViewHasItsMethod() {
        MathFunction function = MathFunction.FACTORIAL;

        assertThat(Stream.of(FunctionController.class.getDeclaredMethods())
                        .flatMap(method -> Stream.ofNullable(method.getAnnotation(GetMapping.class)))
                        .map(mapping -> function.route() + String.join("", mapping.value())))
                .containsExactlyInAnyOrderElementsOf(Stream.of(View.values())
                        .map(view -> view.route(function))
                        .toList());
    }
}
