package dev.factorial.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.factorial.arithmetic.fft.Kernel;
import dev.factorial.testing.RawHttp2;
import dev.factorial.testing.Reference;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What only a whole process shows: its flags, its heap and its signals. Tests that stop a shared jar come last. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class JarIT {
    private static final int LAST = Integer.MAX_VALUE;
    private static final int EXIT_ON_SIGTERM = 128 + 15;
    private static final Reference LARGE = Reference.of("factorial", 10_000_000);
    private static final String LARGE_PATH = "/factorial/" + LARGE.n();

    @TempDir
    private static Path scratch;

    /** No flag and no argument. */
    @AutoClose
    private static Jar plain;

    /** No optimising compiler, a small heap and a short grace period. */
    @AutoClose
    private static Jar cramped;

    @BeforeAll
    static void start() throws IOException {
        plain = Jar.start(scratch, Endpoint.free(), List.of());
        cramped = Jar.start(
                scratch,
                Endpoint.free(),
                List.of("-XX:TieredStopAtLevel=1", "-Xmx256m"),
                "--spring.lifecycle.timeout-per-shutdown-phase=1s",
                "--server.tomcat.mbeanregistry.enabled=true",
                "--server.tomcat.max-connections=5000",
                "--server.http2.enabled=true");
        plain.awaitReady();
        cramped.awaitReady();
    }

    @Test
    void aPlainJavaJarRunsTheVectorKernel() throws Exception {
        // This JVM was given the module, so only the machine can be in its way.
        Optional<String> obstacle = Kernel.best().scalarReason();
        assumeTrue(obstacle.isEmpty(), obstacle::orElseThrow);

        // It has been warming up beside another JVM, on a busy machine.
        plain.awaitWarm();
        assertThat(plain.kernel().get("type").asString()).isEqualTo("vector");
        assertThat(plain.program().output()).contains("Using the vector kernel");
    }

    @Test
    void withoutC2TheScalarKernelSaysWhyAndGivesTheSameDigits() throws Exception {
        assertThat(cramped.kernel().get("type").asString()).isEqualTo("scalar");
        assertThat(cramped.kernel().get("reason").asString()).contains("TieredStopAtLevel");
        assertThat(Reference.sha256(
                        cramped.endpoint().download("/factorial/1000000").body()))
                .isEqualTo(Reference.of("factorial", 1_000_000).sha256());
    }

    @Test
    @Tag("soak")
    void theHeapThatARefusalNamesIsEnough() throws Exception {
        HttpResponse<String> refusal = cramped.endpoint().get(LARGE_PATH);
        assertThat(refusal.statusCode()).isEqualTo(422);
        assertThat(refusal.body()).contains("/problems/not-enough-memory");
        Matcher flag = Pattern.compile("-Xmx\\d+m").matcher(refusal.body());
        assertThat(flag.find()).as(refusal.body()).isTrue();

        try (Jar advised = Jar.start(scratch, Endpoint.free(), List.of(flag.group()))) {
            advised.awaitReady();
            assertThat(Reference.sha256(advised.endpoint().download(LARGE_PATH).body()))
                    .isEqualTo(LARGE.sha256());
            assertThat(advised.program().output()).doesNotContain("OutOfMemoryError");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "factorial.max-n=2000000000, factorial.max-n must be from 0 to 1000000000",
        "spring.jackson.property-naming-strategy=SNAKE_CASE, spring.jackson would have no effect"
    })
    @Tag("soak")
    void aBadSettingStopsTheStartAndIsNamed(String setting, String reason) throws Exception {
        try (Jar refused = Jar.start(scratch, Endpoint.free(), List.of("-XX:TieredStopAtLevel=1"), "--" + setting)) {
            assertThat(refused.program().exitStatus()).isOne();
            assertThat(refused.program().output()).contains(reason).doesNotContain("\tat ");
        }
    }

    /** Here it is the heap that limits connections. Unbounded, either crowd would need more than all of it. */
    @Test
    @Tag("soak")
    void aSmallHeapOutlastsCrowdsOfConnectionsAndStreams() throws Exception {
        List<Socket> crowd = new ArrayList<>();
        try {
            for (int i = 0; i < 2500; i++) {
                Socket socket =
                        new Socket(cramped.endpoint().host(), cramped.endpoint().port());
                crowd.add(socket);
                if (i % 100 == 0) {
                    RawHttp2 stalled = new RawHttp2(socket, 0);
                    for (int streams = 0; streams < 100; streams++) {
                        stalled.ask("/factorial/15000");
                    }
                } else {
                    socket.getOutputStream().write("GET /fact".getBytes(StandardCharsets.US_ASCII));
                }
            }
            assertThat(cramped.endpoint().getVerbatim("/factorial/5")).endsWith("\r\n120\n");
            assertThat(cramped.program().output()).doesNotContain("OutOfMemoryError");
        } finally {
            for (Socket socket : crowd) {
                socket.close();
            }
        }
    }

    @Test
    void maxConnectionsIsWhatTheOperatorSet() throws Exception {
        assertThat(cramped.endpoint().get("/actuator/prometheus").body())
                .containsPattern("tomcat_connections_config_max_connections\\{.*} 5000");
    }

    @Test
    @Order(LAST)
    void sigtermTurnsReadinessOffLetsADownloadFinishAndExits() throws Exception {
        InputStream download = plain.endpoint().download(LARGE_PATH).body();

        plain.program().terminate();

        plain.program()
                .await(
                        "readiness off",
                        () -> plain.endpoint().get(Jar.READINESS).statusCode() == 503);
        // The process's first summary, whose classes are loaded while the JVM shuts down.
        assertThat(plain.endpoint().get("/binomial/1e30/1e20/summary").statusCode())
                .isEqualTo(200);
        assertThat(Reference.sha256(download)).isEqualTo(LARGE.sha256());
        assertThat(plain.program().exitStatus()).isEqualTo(EXIT_ON_SIGTERM);
        assertThat(plain.program().output()).doesNotContain("\tat ");
    }

    @Test
    @Order(LAST)
    void aDownloadThatOutlastsTheGracePeriodIsSeenAsCut() throws Exception {
        // 18 MB, which is more than the sockets can hold.
        HttpResponse<InputStream> download = cramped.endpoint().download("/factorial/1000000?base=2");
        assertThat(download.statusCode()).isEqualTo(200);

        cramped.program().terminate();

        assertThat(cramped.program().exitStatus()).isEqualTo(EXIT_ON_SIGTERM);
        assertThatIOException().isThrownBy(() -> download.body().transferTo(OutputStream.nullOutputStream()));
        assertThat(cramped.program().output()).doesNotContain("\tat ");
    }
}
