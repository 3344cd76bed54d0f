package dev.factorial.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CorsFilterTest extends RunningService {
    @ParameterizedTest
    @ValueSource(strings = {"/factorial/5", "/swing/500001", "/swing/5/summary", "/factorial/5/factors", "/swing/x"})
    void anyOriginMayReadTheAnswerAndItsHeaders(String path) {
        for (Response response : new Response[] {
            get(path), given().header("Origin", "https://example.org").get(path)
        }) {
            assertThat(response.asString()).isNotEmpty();
            assertThat(response.headers().getValues("Access-Control-Allow-Origin"))
                    .containsExactly("*");
            assertThat(response.header("Access-Control-Expose-Headers"))
                    .contains("Digit-Count", "Server-Timing", "ETag", "Content-Range", "Retry-After");
        }
    }

    @Test
    void aPreflightAllowsConditionalRequests() {
        given().header("Origin", "https://example.org")
                .header("Access-Control-Request-Method", "GET")
                .header("Access-Control-Request-Headers", "if-none-match")
                .options("/factorial/5")
                .then()
                .statusCode(204)
                .header("Access-Control-Allow-Origin", "*")
                .header("Access-Control-Allow-Methods", "GET, HEAD, OPTIONS")
                .header("Access-Control-Allow-Headers", "*");
    }
}
