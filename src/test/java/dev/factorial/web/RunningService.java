package dev.factorial.web;

import static dev.factorial.testing.Eventually.PATIENCE;
import static dev.factorial.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.factorial.service.GatedCalculator;
import dev.factorial.web.tomcat.ServerParts;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.search.Search;
import io.restassured.RestAssured;
import io.restassured.config.HttpClientConfig;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.math.BigInteger;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.boot.web.server.context.WebServerApplicationContext;
import org.springframework.context.annotation.Import;

/** The application on a real port, started once for all its subclasses. It has few threads, so they are easily used up. */
@SpringBootTest(
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = {
            "server.address=127.0.0.1",
            "server.tomcat.threads.max=" + RunningService.REQUEST_THREADS,
            "server.tomcat.threads.min-spare=1",
            "factorial.warm-up=off",
            "factorial.threads=2",
            "factorial.queue-size=1"
        })
@Import({GatedCalculator.class, ScriptedRoute.class})
abstract class RunningService {
    static final int REQUEST_THREADS = 4;

    private static final AtomicInteger LAST_LARGE_N = new AtomicInteger(130_000);

    /** The gauges that need not return to zero. Every other one must, also one that is added later. */
    private static final Pattern LASTING_GAUGES = Pattern.compile(
            "factorial\\.((cache|moduli|connections|memory\\.(budget|buffers|values))\\.bytes|roundoff\\.max)");

    @Autowired
    WebServerApplicationContext context;

    @Autowired
    GatedCalculator calculator;

    @Autowired
    MeterRegistry registry;

    @LocalServerPort
    int port;

    private final List<Socket> sockets = new ArrayList<>();

    /** However a test's requests ended, they must leave nothing behind. */
    @AfterEach
    void everythingIsLetGo() throws IOException {
        for (Socket socket : sockets) {
            socket.close();
        }
        calculator.reset();
        eventually(() -> {
            for (Gauge gauge : Search.in(registry)
                    .name(name -> name.startsWith("factorial."))
                    .gauges()) {
                if (!LASTING_GAUGES.matcher(gauge.getId().getName()).matches()) {
                    assertThat(gauge.value()).as(gauge.getId().getName()).isZero();
                }
            }
            ServerParts.assertPoolsAreBack(context.getWebServer());
            assertThat(meter("memory.values.bytes")).isLessThanOrEqualTo(meter("cache.bytes") + meter("moduli.bytes"));
        });
    }

    /** An n whose factorial is a large computation, and not in the cache. */
    static int newLargeN() {
        return LAST_LARGE_N.incrementAndGet();
    }

    static BigInteger factorial(int n) {
        return IntStream.rangeClosed(1, n).mapToObj(BigInteger::valueOf).reduce(BigInteger.ONE, BigInteger::multiply);
    }

    static BigInteger valueOf(String function, int n) {
        return function.equals("swing") ? factorial(n).divide(factorial(n / 2).pow(2)) : factorial(n);
    }

    /** Paths are sent as written. REST Assured never reuses a connection, so none is left open. */
    RequestSpecification given() {
        var patient = HttpClientConfig.httpClientConfig().setParam("http.socket.timeout", (int) PATIENCE.toMillis());
        return RestAssured.given()
                .config(RestAssured.config().httpClient(patient))
                .baseUri("http://127.0.0.1")
                .port(port)
                .header("Connection", "close")
                .urlEncodingEnabled(false);
    }

    Response get(String path) {
        return given().get(path);
    }

    /** A connection on which that protocol may be spoken. It is closed after the test. */
    Socket connect(String protocol) throws IOException {
        return connectPlainly();
    }

    Socket connectPlainly() throws IOException {
        Socket socket = RawClient.connect(port);
        sockets.add(socket);
        return socket;
    }

    /** Sends a request line, such as {@code GET /swing/5 HTTP/1.0}, and reads nothing yet. */
    RawClient send(String line, String... headers) throws IOException {
        RawClient client = new RawClient(connect("http/1.1"));
        client.request(line, headers);
        return client;
    }

    RawClient startGet(String path, String... headers) throws IOException {
        return send("GET " + path + " HTTP/1.1", headers);
    }

    long meter(String name, String... tags) {
        return (long) registry.get("factorial." + name)
                .tags(tags)
                .meter()
                .measure()
                .iterator()
                .next()
                .getValue();
    }

    /** How many requests Spring has counted with this label. */
    long requests(String label, String value) {
        return registry.find("http.server.requests").tag(label, value).timers().stream()
                .mapToLong(Timer::count)
                .sum();
    }

    /** Checks all that every error has in common, and returns the detail. */
    static String assertProblem(Response response, int status, String type) {
        assertThat(response.statusCode()).isEqualTo(status);
        assertThat(response.contentType()).isEqualTo("application/problem+json");
        assertThat(response.header("Cache-Control")).isEqualTo("no-store");
        assertThat(response.header("Access-Control-Allow-Origin")).isEqualTo("*");
        assertThat(response.header("ETag")).isNull();
        var problem = response.jsonPath();
        assertThat(problem.getString("type")).isEqualTo(type);
        assertThat(problem.getInt("status")).isEqualTo(status);
        assertThat(problem.getString("title")).isNotBlank();
        assertThat(problem.getString("detail")).endsWith(".").doesNotContain("Exception", "dev.factorial");
        return problem.getString("detail");
    }
}
