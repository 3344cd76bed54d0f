package dev.factorial.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.factorial.function.MathFunction;
import io.restassured.response.Response;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.test.context.TestPropertySource;

/** Boot's usual properties, many at once. Each must do what Boot's reference says. */
@TestPropertySource(
        properties = {
            "spring.main.lazy-initialization=true",
            "server.compression.enabled=true",
            "server.compression.min-response-size=1MB",
            "server.tomcat.max-connections=40",
            "server.tomcat.keep-alive-timeout=5m",
            "server.server-header=factorials",
            "server.max-http-request-header-size=32KB",
            "spring.mvc.problemdetails.enabled=true",
            "spring.mvc.contentnegotiation.favor-parameter=true",
            "spring.mvc.hiddenmethod.filter.enabled=true",
            "spring.web.resources.cache.period=1h",
            "spring.web.locale=de_DE",
            "management.endpoints.web.base-path=/manage",
            "management.endpoints.web.exposure.include=*",
            "management.endpoints.web.cors.allowed-origins=https://example.org",
            "management.endpoint.health.show-details=always",
            "management.endpoint.health.probes.add-additional-paths=true",
            "management.metrics.tags.application=maths",
            "management.metrics.distribution.percentiles-histogram.http.server.requests=true"
        })
@Tag("connections")
class BootPropertiesTest extends RunningService {

    @Test
    void everyRouteWorksUnderLazyInitialisation() {
        for (MathFunction function : MathFunction.values()) {
            for (String suffix : List.of("", "/summary", "/factors", "/mod/7")) {
                get(function.route().replace("{n}", "9").replace("{k}", "2") + suffix)
                        .then()
                        .statusCode(suffix.equals("/factors") && !function.isProduct() ? 422 : 200);
            }
        }
        assertThat(get("/factorial/9?format=text").asString()).isEqualTo("362880\n");
        get("/v3/api-docs").then().statusCode(200);
    }

    @ParameterizedTest
    @CsvSource({"/factorial/50000,", "/factorial/1e6/factors,", "/factorial/300000, gzip"})
    void onlyWhatReachesTheLeastSizeIsCompressed(String path, String coding) throws IOException {
        RawClient client = startGet(path, "Accept-Encoding: gzip");

        assertThat(client.readStatus()).isEqualTo(200);
        assertThat(client.header("Content-Encoding")).isEqualTo(coding);
    }

    @Test
    void largeAnswersGetThreeQuartersOfMaxConnections() throws IOException {
        for (int i = 0; i < 30; i++) {
            assertThat(startGet("/factorial/3e6").readStatus()).isEqualTo(200);
        }

        assertProblem(get("/factorial/3e6"), 503, "/problems/busy");
        get("/livez").then().statusCode(200);
    }

    @Test
    void theServersOwnSettingsHold() throws IOException {
        RawClient client = startGet("/factorial/9", "Connection: keep-alive", "Cookie: " + "x".repeat(20_000));

        assertThat(client.readStatus()).isEqualTo(200);
        assertThat(client.header("Server")).isEqualTo("factorials");
        assertThat(client.header("Keep-Alive")).isEqualTo("timeout=300");
    }

    @Test
    void problemsKeepTheirMembersAndLanguage() {
        Map<Integer, Response> answers = Map.of(404, get("/nothing"), 405, given().post("/factorial/9"));

        answers.forEach((status, answer) -> {
            assertProblem(answer, status, "about:blank");
            assertThat(answer.jsonPath().<String, Object>getMap(""))
                    .containsOnlyKeys("type", "title", "status", "detail");
        });
        assertThat(assertProblem(get("/factorial/1e9"), 422, "/problems/n-too-large"))
                .contains("100,000,000");
    }

    @Test
    void staticFilesAreCachedAsSet() {
        get("/explorer/main.js").then().header("Cache-Control", "max-age=3600");
    }

    @Test
    void theActuatorFollowsItsSettings() {
        assertThat(get("/manage/health").asString()).contains("diskSpace");
        given().header("Origin", "https://example.org")
                .get("/manage/info")
                .then()
                .header("Access-Control-Allow-Origin", "https://example.org");
        given().contentType("application/json")
                .body("{\"configuredLevel\":\"ERROR\"}")
                .post("/manage/loggers/unused")
                .then()
                .statusCode(204);
        assertThat(get("/manage/loggers/unused").jsonPath().getString("configuredLevel"))
                .isEqualTo("ERROR");
        for (String endpoint : List.of("beans", "mappings", "env", "configprops", "threaddump", "metrics")) {
            get("/manage/" + endpoint).then().statusCode(200);
        }
        assertThat(get("/manage/prometheus").asString())
                .contains("factorial_queue_depth{application=\"maths\"}", "http_server_requests_seconds_bucket");
    }
}
