package dev.factorial.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.SmartLifecycle;
import org.springframework.test.context.TestPropertySource;

/** The service below a servlet path, with the remaining settings that cannot share a server with the others. */
@TestPropertySource(
        properties = {
            "server.servlet.context-path=/math",
            "spring.mvc.servlet.path=/api",
            "server.compression.enabled=true",
            "server.compression.min-response-size=1KB",
            "server.compression.mime-types=application/json",
            "server.compression.excluded-user-agents=old.*",
            "server.shutdown=immediate"
        })
class ServletPathTest extends RunningService {
    private static final String ROOT = "/math/api";

    @Test
    void routesPagesAndProblemsMove() throws IOException {
        get(ROOT + "/factorial/9/").then().statusCode(200).header("Access-Control-Allow-Origin", "*");
        assertThat(startGet("//math//api//factorial/9").readStatus()).isEqualTo(200);
        assertThat(get(ROOT + "/").header("Content-Security-Policy")).contains("default-src");
        assertThat(get(ROOT + "/swagger-ui").asString()).contains("<title>Swagger UI</title>");
        assertThat(get(ROOT + "/v3/api-docs").jsonPath().getString("servers[0].url"))
                .isEqualTo(ROOT);
        assertThat(assertProblem(get(ROOT + "/binomial/9"), 400, "/problems/invalid-n"))
                .startsWith("k is missing");
        assertThat(assertProblem(get("/math/factorial/9"), 404, "about:blank")).contains(ROOT + "/factorial/30");
        get(ROOT + "/problems/busy").then().statusCode(200);
    }

    @ParameterizedTest
    @CsvSource({"1000?format=json, new, gzip", "1000, new,", "100?format=json, new,", "1000?format=json, older,"})
    void compressionFollowsSizeTypeAndAgent(String target, String agent, String coding) {
        Response answer = given().header("User-Agent", agent).get(ROOT + "/factorial/" + target);

        assertThat(answer.header("Content-Encoding")).isEqualTo(coding);
        assertThat(answer.asString())
                .contains(factorial(Integer.parseInt(target.split("\\?")[0])).toString());
    }

    @Test
    void anImmediateShutdownWaitsForNoDownload(@Autowired @Qualifier("gracefulStop") SmartLifecycle stop)
            throws IOException {
        assertThat(startGet(ROOT + "/factorial/3e6").readStatus()).isEqualTo(200);
        AtomicBoolean done = new AtomicBoolean();

        stop.stop(() -> done.set(true));
        stop.start();

        assertThat(done).isTrue();
        assertThat(meter("transfers.open")).isPositive();
    }
}
