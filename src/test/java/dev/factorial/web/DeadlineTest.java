package dev.factorial.web;

import static dev.factorial.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.factorial.testing.Reference;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.springframework.test.context.TestPropertySource;

@TestPropertySource(properties = "factorial.deadline=1s")
class DeadlineTest extends RunningService {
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
