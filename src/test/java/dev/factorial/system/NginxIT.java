package dev.factorial.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.factorial.testing.Nginx;
import dev.factorial.testing.Reference;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The manual's lines for nginx, before a real jar. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@Tag("programs")
class NginxIT {
    @AutoClose
    private static Jar jar;

    @AutoClose
    private static Nginx nginx;

    private static Endpoint front;

    @BeforeAll
    static void start(@TempDir Path scratch) throws IOException {
        Endpoint endpoint = Endpoint.free();
        nginx = new Nginx(scratch, endpoint.port());
        front = new Endpoint("127.0.0.1", nginx.port());
        jar = Jar.start(scratch, endpoint, List.of("-Xmx1g"));
        jar.awaitReady();
    }

    @Test
    void aClientThatLeavesStopsItsComputation() throws Exception {
        try (Socket client = front.send("/math/factorial/400000?algorithm=sequential&base=3")) {
            jar.program()
                    .await(
                            "the start",
                            () -> jar.metric("factorial_queue_depth") + jar.metric("factorial_transfers_open") > 0);
            assertThat(client.getInputStream().available()).isZero();
        }

        jar.program().await("the end", () -> jar.metric("factorial_cancellations_total") == 1);
    }

    @Test
    @Order(Integer.MAX_VALUE) // It kills the jar.
    void aBodyStreamsAtTheClientsPaceAndACutShows() throws Exception {
        assertThat(Reference.sha256(front.download("/math/factorial/1e7").body()))
                .isEqualTo(Reference.of("factorial", 10_000_000).sha256());
        var whole = front.download("/math/factorial/1e7");
        var part = front.download("/math/factorial/1e7", "Range", "bytes=5-");
        assertThat(whole.headers().firstValue("Transfer-Encoding")).contains("chunked");

        // Had nginx taken the bodies for itself, these would end whole.
        whole.body().readNBytes(1_000_000);
        jar.close();

        for (var answer : List.of(whole, part)) {
            assertThatIOException().isThrownBy(() -> answer.body().transferTo(OutputStream.nullOutputStream()));
        }
    }
}
