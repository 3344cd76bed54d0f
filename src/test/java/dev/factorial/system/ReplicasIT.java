package dev.factorial.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.factorial.testing.Reference;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.net.Socket;
import java.net.http.HttpResponse;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.json.JsonMapper;

/** Real HAProxy in front of two real jars. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@Tag("programs")
class ReplicasIT {
    /** Far more than the sockets on the way can hold, so an unread download stays open on its replica. */
    private static final Reference LARGE = Reference.of("factorial", 10_000_000);

    private static final String LARGE_PATH = "/factorial/" + LARGE.n();
    private static final String HITS = "factorial_cache_hits_total";
    private static final String MISSES = "factorial_cache_misses_total";
    private static final String RESERVED = "factorial_memory_reserved_bytes";
    private static final String CANCELLATIONS = "factorial_cancellations_total";

    @AutoClose
    private static Balancer balancer;

    @AutoClose
    private static Jar first;

    @AutoClose
    private static Jar second;

    private static Endpoint front;

    @BeforeAll
    static void start(@TempDir Path scratch) throws Exception {
        Endpoint address = Endpoint.free("127.0.0.2");
        balancer = Balancer.start(scratch, address.port());
        front = balancer.endpoint();
        first = Jar.start(scratch, address, List.of("-Xmx768m"));
        second = Jar.start(scratch, address.on("127.0.0.3"), List.of("-Xmx768m"));
        for (Jar replica : List.of(first, second)) {
            replica.awaitReady();
            balancer.names().add(replica.endpoint().host());
        }
        balancer.program().await("both replicas", () -> {
            for (int n = 0; n < 40; n++) {
                front.get("/swing/" + n);
            }
            return first.metric(MISSES) > 0 && second.metric(MISSES) > 0;
        });
    }

    @Test
    void eachValueSticksToOneReplicaSoTheCachesAddUp() throws Exception {
        int values = 40;
        double firstHits = first.metric(HITS);
        double secondHits = second.metric(HITS);
        for (int n = 2000; n < 2000 + values; n++) {
            assertThat(header(front.get("/factorial/" + n), "Server-Timing")).startsWith("compute");
            for (String suffix : List.of("", "/", "?base=10")) {
                assertThat(header(front.get("/factorial/" + n + suffix), "Server-Timing"))
                        .isEqualTo("cache;desc=hit");
            }
        }
        assertThat(first.metric(HITS)).isGreaterThan(firstHits);
        assertThat(second.metric(HITS)).isGreaterThan(secondHits);
    }

    @Test
    void aLargeChunkedBodyArrivesIntact() throws Exception {
        HttpResponse<InputStream> answer = front.download(LARGE_PATH);

        assertThat(header(answer, "Transfer-Encoding")).isEqualTo("chunked");
        assertThat(Reference.sha256(answer.body())).isEqualTo(LARGE.sha256());
    }

    @Test
    void aRangeArrivesIntact() throws Exception {
        String whole = front.get("/factorial/1000000").body();

        HttpResponse<String> part = front.get("/factorial/1000000", "Range", "bytes=1000000-2999999");

        assertThat(part.statusCode()).isEqualTo(206);
        assertThat(header(part, "Content-Range")).isEqualTo("bytes 1000000-2999999/" + whole.length());
        assertThat(part.body().equals(whole.substring(1_000_000, 3_000_000))).isTrue();
    }

    @Test
    void aRawCaretPasses() throws IOException {
        assertThat(front.getVerbatim("/factorial/10^1")).endsWith("\r\n\r\n3628800\n");
    }

    @Test
    void swaggerUiStaysOnTheBalancersAddress() throws Exception {
        String page = header(front.get("/swagger-ui.html"), "Location");
        assertThat(page).startsWith("/");
        assertThat(front.get(page).body()).contains("swagger-ui-bundle.js");

        String server = JsonMapper.shared()
                .readTree(front.get("/v3/api-docs").body())
                .at("/servers/0/url")
                .asString();
        assertThat(server).isIn("/", "http://" + front);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/actuator/health", "/actuator/health/liveness", "/actuator/health/readiness"})
    void healthIsPublic(String path) throws Exception {
        assertThat(front.get(path).body()).contains("\"status\":\"UP\"");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/actuator/info",
                "/actuator/prometheus",
                "/actuator/info?/actuator/health",
                "//actuator/info",
                "/actuator//info",
                "/%61ctuator/info",
                "/actuat%6Fr/%69nfo",
                "/actuator;x/info",
                "/%61ctuator;%zz/info",
                "/;x/actuator/info",
                "/./actuator/info",
                "/factorial/../actuator/info",
                "/actuator/health/../info",
                "/actuator/health/%2e%2e/info",
                "/actuator/health/..;/info"
            })
    void theRestOfTheActuatorIsHiddenHoweverItIsSpelt(String target) throws IOException {
        assertThat(front.getVerbatim(target)).startsWith("HTTP/1.1 404").contains("only /actuator/health is public");
    }

    @Test
    void aClientThatLeavesStopsItsComputation() throws Exception {
        double cancellations = total(CANCELLATIONS);
        try (Socket client = front.send("/factorial/400000?algorithm=sequential&base=3")) {
            Waiting.await("the computation's start").until(() -> total(RESERVED) > 0);
            assertThat(client.getInputStream().available()).isZero();
        }
        Waiting.await("the computation's end").until(() -> total(RESERVED) == 0);

        assertThat(total(CANCELLATIONS)).isEqualTo(cancellations + 1);
    }

    @Test
    @Order(Integer.MAX_VALUE) // It leaves one replica.
    void aKilledReplicaFailsNoNewRequestAndItsDownloadResumesOnTheOther() throws Exception {
        double firstLookups = first.metric(HITS) + first.metric(MISSES);
        HttpResponse<InputStream> download = front.download(LARGE_PATH);
        ByteArrayOutputStream received = new ByteArrayOutputStream();
        received.write(download.body().readNBytes(1_000_000));

        (first.metric(HITS) + first.metric(MISSES) > firstLookups ? first : second).close();

        // The first of these belongs to the dead replica, and comes before any health check can have noticed.
        assertThat(front.get(LARGE_PATH + "/summary").body()).contains(LARGE.first20());
        for (int n = 0; n < 40; n++) {
            assertThat(front.get("/factorial/" + n).statusCode()).isEqualTo(200);
        }
        assertThatIOException().isThrownBy(() -> download.body().transferTo(received));

        HttpResponse<InputStream> rest = front.download(
                LARGE_PATH, "Range", "bytes=" + received.size() + "-", "If-Range", header(download, "ETag"));
        assertThat(rest.statusCode()).isEqualTo(206);
        InputStream whole = new SequenceInputStream(new ByteArrayInputStream(received.toByteArray()), rest.body());
        assertThat(Reference.sha256(whole)).isEqualTo(LARGE.sha256());
    }

    private static double total(String metric) throws IOException, InterruptedException {
        return first.metric(metric) + second.metric(metric);
    }

    private static String header(HttpResponse<?> answer, String name) {
        return answer.headers().firstValue(name).orElseThrow(() -> new AssertionError("No " + name + " in " + answer));
    }
}
