package dev.factorial.web;

import static dev.factorial.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.factorial.web.tomcat.ServerParts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.test.annotation.DirtiesContext;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;

/** What an operator sees of connections: the access log, and the probes. */
@Tag("connections")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@DirtiesContext
class OperatorTest extends RunningService {
    @TempDir
    private static Path logs;

    @DynamicPropertySource
    static void accessLog(DynamicPropertyRegistry properties) {
        properties.add("server.tomcat.accesslog.enabled", () -> true);
        properties.add("server.tomcat.accesslog.directory", logs::toString);
        properties.add("server.tomcat.accesslog.pattern", () -> "%U%q %s");
        properties.add("server.tomcat.accesslog.rotate", () -> false);
        properties.add("server.tomcat.accesslog.buffered", () -> false);
    }

    @Test
    void theAccessLogHasTheStatusThatWasSent() throws IOException {
        RawClient leaver = startGet("/factorial/3e6?whole");
        RawClient rangeLeaver = startGet("/factorial/3e6?part", "Range: bytes=1-");
        RawClient tooLarge = send("POST /batch?large HTTP/1.1", "Content-Length: 20000000");
        RawClient malformed = send("POST /batch?malformed HTTP/1.1", "Transfer-Encoding: chunked");
        malformed.write("zz\r\n");

        for (RawClient client : List.of(leaver, rangeLeaver, tooLarge, malformed)) {
            client.readStatus();
        }
        leaver.reset();
        rangeLeaver.close();

        eventually(() -> assertThat(Files.readAllLines(logs.resolve("access_log.log")))
                .containsExactlyInAnyOrder(
                        "/factorial/3e6?whole 200",
                        "/factorial/3e6?part 206",
                        "/batch?large 413",
                        "/batch?malformed 400"));
    }

    /** The JVM would call the handler. No real thread is killed, as the probes need two of them. */
    @Test
    @Order(Integer.MAX_VALUE)
    void theProbesFailOnceAVitalThreadHasDied() {
        get("/actuator/health/liveness").then().statusCode(200);
        Thread thread = ServerParts.vitalThreads(context.getWebServer()).get(0);

        thread.getUncaughtExceptionHandler().uncaughtException(thread, new OutOfMemoryError("injected"));

        get("/actuator/health/liveness").then().statusCode(503);
        get("/actuator/health/readiness").then().statusCode(503);
    }
}
