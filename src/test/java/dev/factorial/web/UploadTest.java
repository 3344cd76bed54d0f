package dev.factorial.web;

import static dev.factorial.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Bodies that are too large, held back or malformed. */
@Tag("connections")
class UploadTest extends RunningService {
    private static final String POST = "POST /batch HTTP/1.1";
    private static final String EXPECT = "Expect: 100-continue";
    private static final int MEGABYTES = 20;
    private static final String TOO_LONG = "Content-Length: " + (MEGABYTES << 20);

    /** The upload takes longer than an answer waits for a body that has stopped. */
    @Test
    @Tag("soak")
    void aClientThatReadsOnlyAfterSendingAllGetsIts413() throws Exception {
        RawClient sender = send(POST, TOO_LONG);
        for (int i = 0; i < MEGABYTES; i++) {
            sender.write("\n".repeat(1 << 20));
            Thread.sleep(150);
        }

        assertThat(sender.readStatus()).isEqualTo(413);
        assertThat(sender.readBody()).contains("/problems/batch-too-large");
    }

    @Test
    void aBodyThatIsTooLargeIsNotAskedFor() throws IOException {
        assertThat(send(POST, TOO_LONG, EXPECT).readStatus()).isEqualTo(413);
    }

    @Test
    void anyOtherIsAskedForOnce() throws IOException {
        RawClient sender = send(POST, "Content-Length: 8", EXPECT);
        assertThat(sender.readStatus()).isEqualTo(100);

        sender.write("/swing/4");

        assertThat(sender.readStatus()).isEqualTo(200);
        assertThat(sender.readBody()).isEqualTo("6\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"zz\r\n", "-1\r\n", "fffffffff\r\n", "8\r\n/swing/4\r\nzz\r\n", "2\r\n/swing/4\r\n"})
    void aMalformedChunkIsA400(String body) throws IOException {
        long refused = requests("status", "400");
        RawClient sender = send(POST, "Transfer-Encoding: chunked");

        sender.write(body);

        assertThat(sender.readStatus()).isEqualTo(400);
        assertThat(sender.header("Content-Type")).startsWith("application/problem+json");
        assertThat(sender.header("Connection")).isEqualTo("close");
        assertThat(sender.readBody()).contains("chunk");
        eventually(() -> assertThat(requests("status", "400")).isGreaterThan(refused));
    }

    /** A fast sender's body is read in turns that the container did not start. */
    @Test
    void alsoFarIntoTheBody() throws IOException {
        RawClient sender = send(POST, "Transfer-Encoding: chunked");

        sender.write("8\r\n/swing/4\r\n1\r\n\n\r\n".repeat(100) + "zz\r\n");

        assertThat(sender.readStatus()).isEqualTo(400);
        assertThat(sender.readBody()).contains("chunk");
    }

    @Test
    void aQueryMayHoldWhatCurlSendsRaw() throws IOException {
        RawClient client = startGet("/swing/4?q=2^10!(3)*|[1]{2}");

        assertThat(client.readStatus()).isEqualTo(200);
    }
}
