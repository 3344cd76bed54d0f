package dev.factorial.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.factorial.service.Refusal;
import dev.factorial.web.problem.Problem;
import dev.factorial.web.problem.ProblemType;
import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Errors are problem details, wherever they arise. */
@Tag("connections")
class ProblemTest extends RunningService {
    @ParameterizedTest
    @ValueSource(strings = {"/nothing", "/factorial", "/factorial/5/digits", "/problems/none", "/error"})
    void anUnknownRouteGets404EvenFromABrowser(String path) {
        assertThat(assertProblem(given().accept("text/html").get(path), 404, "about:blank"))
                .contains("/factorial/30");
    }

    @ParameterizedTest
    @ValueSource(strings = {"POST", "PUT", "DELETE", "PATCH", "TRACE"})
    void anotherMethodGets405AndThoseThatWork(String method) {
        for (String path : new String[] {"/factorial/5", "/swing/5/summary"}) {
            Response response = given().request(method, path);

            assertProblem(response, 405, "about:blank");
            assertThat(response.header("Allow")).isEqualTo("GET, HEAD, OPTIONS");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "image/png",
                "*/*;q=0",
                "application/problem+json;q=0",
                "application/problem+json, application/json;q=0"
            })
    void aClientThatAcceptsNeitherFormGets406(String accept) {
        assertProblem(given().accept(accept).get("/factorial/5"), 406, "about:blank");
        assertProblem(given().accept(accept).get("/factorial/5/factors"), 406, "about:blank");
    }

    @Test
    void soAreTheErrorsThatTomcatFinds() throws IOException {
        for (String n : new String[] {"%", "5;%zz", "5;a=%/summary", "%ff", "%00", "1 000", "9".repeat(10_000)}) {
            RawClient client = startGet("/factorial/" + n);

            assertThat(client.readStatus()).isEqualTo(400);
            assertThat(client.header("Content-Type")).isEqualTo("application/problem+json");
            assertThat(client.readBody()).contains("\"status\":400", "Percent-encode");
        }
        assertThat(startGet("/factorial/5", "Cookie: " + "x".repeat(10_000)).readStatus())
                .isEqualTo(400);
    }

    @Test
    void aValueThatFailsItsCheckIsNeitherServedNorCached() {
        int n = newLargeN();
        long failed = meter("checks.failed");
        calculator.miscalculateOnce(n);

        assertProblem(get("/factorial/" + n), 500, "/problems/check-failed");
        assertThat(meter("checks.failed")).isEqualTo(failed + 1);
        assertThat(get("/factorial/" + n).asString())
                .startsWith(get("/factorial/" + n + "/summary").jsonPath().getString("leadingDigits"));
    }

    @Test
    void aCrashShowsNothingOfItself() {
        int n = newLargeN();
        calculator.crashOnce(n, new OutOfMemoryError("injected"));

        assertThat(assertProblem(get("/factorial/" + n), 500, "about:blank")).doesNotContain("injected");
    }

    @ParameterizedTest
    @EnumSource
    void everyTypeCanBeFetched(ProblemType type) {
        String path = "/problems/" + type.name().toLowerCase(Locale.ROOT).replace('_', '-');
        Map<String, Object> problem = Problem.of(type, "").members();

        Response page = given().accept("text/html").get(path);

        page.then().statusCode(200).contentType("text/plain");
        assertThat(problem).containsEntry("type", path);
        assertThat(page.asString().lines())
                .hasSizeGreaterThan(3)
                .startsWith(problem.get("title") + " (status " + problem.get("status") + ")");
    }

    @Test
    void everyTypeThatTheServiceOrItsBalancerUsesIsKnown() throws IOException {
        assertThat(Refusal.Reason.values()).allSatisfy(reason -> ProblemType.valueOf(reason.name()));
        assertThat(Pattern.compile("/problems/[a-z-]+")
                        .matcher(Files.readString(Path.of("deploy/haproxy.cfg")))
                        .results())
                .isNotEmpty()
                .allMatch(type -> get(type.group()).statusCode() == 200);
    }
}
