package dev.factorial.web;

import static dev.factorial.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.factorial.testing.Reference;
import dev.factorial.web.answer.Planner;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.test.context.TestPropertySource;

@TestPropertySource(properties = "factorial.deadline=1s")
class DeadlineTest extends RunningService {
    @Autowired
    private ScriptedRoute route;

    /** Planning any of these takes many seconds, and is over when the answer comes. */
    @Test
    void planningIsWithinTheDeadline() {
        for (String body : List.of(
                (DearLines.MULTINOMIAL + "/mod/2^63\n").repeat(1000), "/binomial/1e99/8/mod/1e100\n".repeat(100_000))) {
            assertThat(given().body(body).post("/batch").statusCode()).isIn(422, 504);
            assertThat(calculator.begun()).isEmpty();
            eventually(() -> assertThat(DearLines.anyThreadPlans()).isFalse());
        }
    }

    @Test
    void andSoIsWorkThatNoPriceForesaw(@Autowired Planner planner) {
        route.answerWith(planner.answer(turn -> {
            while (true) {
                turn.run();
            }
        }));

        assertProblem(get(ScriptedRoute.PATH), 504, "/problems/deadline-exceeded");
    }

    @Test
    void theDeadlineStopsAComputationButNeverADownload() throws IOException {
        // On a busy machine, even this value may miss the deadline at first.
        eventually(() -> given().header("Range", "bytes=0-0")
                .get("/factorial/1e6")
                .then()
                .statusCode(206));
        RawClient download = startGet("/factorial/1e6");
        assertThat(download.readStatus()).isEqualTo(200);
        int n = newLargeN();
        calculator.hold(n);

        assertThat(assertProblem(get("/factorial/" + n), 504, "/problems/deadline-exceeded"))
                .contains("factorial.deadline");

        eventually(() -> assertThat(meter("memory.reserved.bytes")).isZero());
        byte[] body = download.readBody().getBytes(StandardCharsets.US_ASCII);
        assertThat(Reference.sha256(new ByteArrayInputStream(body)))
                .isEqualTo(Reference.of("factorial", 1_000_000).sha256());
    }
}
