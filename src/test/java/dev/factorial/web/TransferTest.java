package dev.factorial.web;

import static dev.factorial.testing.Eventually.PATIENCE;
import static dev.factorial.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.factorial.web.answer.Answer;
import dev.factorial.web.stream.Body;
import dev.factorial.web.stream.Reply;
import dev.factorial.web.stream.Transfers;
import java.io.EOFException;
import java.io.IOException;
import java.net.SocketException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.apache.coyote.AbstractProtocol;
import org.apache.tomcat.util.threads.ThreadPoolExecutor;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.boot.tomcat.TomcatWebServer;

/** Downloads that stall, crawl or break. */
@ExtendWith(OutputCaptureExtension.class)
@Tag("connections")
class TransferTest extends RunningService {
    /** 66 MB: far more than any socket holds. */
    private static final String HUGE = "/factorial/10000000";

    @Autowired
    ScriptedRoute route;

    private AbstractProtocol<?> protocol() {
        var tomcat = ((TomcatWebServer) context.getWebServer()).getTomcat();
        return (AbstractProtocol<?>) tomcat.getConnector().getProtocolHandler();
    }

    private RawClient stalledOn(String path, String... headers) throws IOException {
        RawClient client = startGet(path, headers);
        assertThat(client.readStatus()).isIn(200, 206);
        return client;
    }

    private void assertAnswersSmallRequests() {
        assertThat(get("/factorial/5").asString()).isEqualTo("120\n");
        get("/actuator/health/liveness").then().statusCode(200);
    }

    private static void assertIsCut(RawClient client) {
        assertThatThrownBy(client::readBody).isInstanceOfAny(EOFException.class, SocketException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {HUGE, "/factorial/30000000/factors"})
    void readersThatReadNothingHoldNoThread(String path) throws IOException {
        for (int i = 0; i < 5 * REQUEST_THREADS; i++) {
            stalledOn(path);
        }

        assertAnswersSmallRequests();
        assertThat(meter("transfers.open")).isGreaterThanOrEqualTo(5 * REQUEST_THREADS);
    }

    /** The first answers fill the socket, so that the later ones, however short, find no room. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "/factorial/2000",
                "/nothing",
                "/actuator/prometheus",
                "/",
                "/swagger-ui",
                "/swagger-ui/swagger-ui-bundle.js"
            })
    @Tag("soak")
    void norDoClientsThatPipelineAndReadNothing(String path) throws IOException {
        String last = get(path).asString();
        // These use up the allowance, so the sockets that follow are small.
        for (int i = 0; i < 100; i++) {
            stalledOn(HUGE);
        }
        List<RawClient> clients = new ArrayList<>();
        var threads = (ThreadPoolExecutor) protocol().getExecutor();
        // How much a socket holds is up to the system, so the first answers grow until some clients have stalled.
        do {
            for (int i = 0; i < 100; i++) {
                RawClient client = startGet("/factorial/1e6", "Range: bytes=0-" + (250_000 + 3000 * clients.size()));
                for (int more = 0; more < 60; more++) {
                    client.request("GET " + path + " HTTP/1.1");
                }
                clients.add(client);
            }
            eventually(() -> assertThat(
                            threads.getActiveCount() + threads.getQueue().size())
                    .isZero());
            assertThat(clients).hasSizeLessThan(1800);
        } while (meter("transfers.open") <= 100 + REQUEST_THREADS);

        assertAnswersSmallRequests();

        RawClient client = clients.get(clients.size() - 1);
        assertThat(client.readStatus()).isEqualTo(206);
        client.readBody();
        for (int more = 0; more < 60 && path.endsWith(".js"); more++) {
            assertThat(client.readStatus()).isEqualTo(200);
            assertThat(client.readBody()).endsWith(last.substring(last.length() - 100));
        }
    }

    @Test
    void norDoClientsThatNeverSendTheBodyTheyAnnounced() throws IOException {
        List<RawClient> clients = new ArrayList<>();
        for (int i = 0; i < 5 * REQUEST_THREADS; i++) {
            clients.add(send((i % 2 == 0 ? "GET" : "POST") + " /factorial/5 HTTP/1.1", "Content-Length: 10"));
        }

        for (RawClient client : clients) {
            assertThat(client.readStatus()).isIn(200, 405);
            assertThat(client.readBody()).isNotEmpty();
        }
        assertAnswersSmallRequests();
        eventually(() -> assertThat(meter("transfers.open")).isZero());
        // As many at once, so that all of Tomcat's recycled objects are used again.
        for (int i = 0; i < clients.size(); i++) {
            stalledOn(HUGE);
        }
    }

    /** Some of these lengths just fill the socket, and leave only the last bytes waiting in Tomcat's buffers. */
    @Test
    void norDoReadersThatStallJustBeforeTheEnd() throws IOException {
        Map<RawClient, Integer> lengths = new HashMap<>();
        for (int length = 64 << 10; length < 2 << 20; length += 32 << 10) {
            lengths.put(stalledOn(HUGE, "Range: bytes=1-" + length), length);
        }

        var threads = (ThreadPoolExecutor) protocol().getExecutor();
        eventually(() -> assertThat(threads.getActiveCount()).isZero());
        for (var client : lengths.entrySet()) {
            assertThat(client.getKey().readBody().length()).isEqualTo(client.getValue());
        }
    }

    @Test
    @Tag("soak")
    void downloadsLeaveConnectionsForShortRequests(@Autowired Transfers transfers) throws IOException {
        List<RawClient> stalled = new ArrayList<>();
        RawClient last = startGet(HUGE);
        while (last.readStatus() == 200) {
            stalled.add(last);
            last = startGet(HUGE);
        }

        assertThat(last.readBody()).contains("/problems/busy");
        assertThat(stalled).hasSizeGreaterThanOrEqualTo(500);
        assertAnswersSmallRequests();

        CompletableFuture<Boolean> allEnded = transfers.whenNoneIsOpen();
        for (RawClient client : stalled) {
            assertThat(allEnded).isNotDone();
            client.close();
        }
        assertThat(allEnded).succeedsWithin(PATIENCE);
    }

    @Test
    @Tag("soak")
    void aStalledReaderIsDroppedQuietlyWhileASteadyOneGetsEveryDigit(CapturedOutput log) throws IOException {
        String whole = get(HUGE).asString();
        long errors = requests("outcome", "SERVER_ERROR");
        AbstractProtocol<?> protocol = protocol();
        int usual = protocol.getConnectionTimeout();
        eventually(() -> assertThat(meter("transfers.open")).isZero());
        protocol.setConnectionTimeout(3000);
        try {
            RawClient steady = stalledOn(HUGE);
            List<RawClient> stalled = new ArrayList<>();
            for (int i = 0; i < 20; i++) {
                stalled.add(stalledOn(HUGE));
            }
            long until = System.nanoTime() + Duration.ofSeconds(5).toNanos();

            // The steady one began first, and reads a little at each look, so it outlasts the same time-out. In that
            // time it frees too little of its large buffer for the socket to say that there is room.
            await().pollInSameThread()
                    .pollInterval(Duration.ofMillis(250))
                    .atMost(PATIENCE)
                    .until(() -> {
                        int target = steady.receivedBytes() + (64 << 10);
                        steady.readUpTo(target);
                        return System.nanoTime() > until && meter("transfers.open") <= 1;
                    });

            assertThat(steady.readBody().equals(whole)).isTrue();
            stalled.forEach(TransferTest::assertIsCut);
            assertThat(requests("outcome", "SERVER_ERROR")).isEqualTo(errors);
            // No cut may linger in an object that Tomcat uses again.
            for (int i = 0; i < 2 * stalled.size(); i++) {
                stalledOn(HUGE);
            }
            assertThat(log.getAll()).doesNotContain("Exception", "ERROR", "WARN");
        } finally {
            protocol.setConnectionTimeout(usual);
        }
    }

    @Test
    void readersThatLeaveMidwayAreNeitherLoggedNorCountedAsErrors(CapturedOutput log) throws IOException {
        long errors = requests("outcome", "SERVER_ERROR");
        long served = requests("status", "200");
        for (int i = 0; i < 20; i++) {
            RawClient client = stalledOn(HUGE);
            client.readChunk();
            client.reset();
        }

        eventually(() -> assertThat(requests("status", "200")).isGreaterThanOrEqualTo(served + 20));
        assertThat(requests("outcome", "SERVER_ERROR")).isEqualTo(errors);
        assertAnswersSmallRequests();
        assertThat(log.getAll()).doesNotContain("Exception", "ERROR", "WARN");
    }

    /** Sevens, until it fails. */
    static final class BreakingBody implements Body {
        private final long length;
        private int piecesLeft;
        private volatile boolean closed;

        BreakingBody(long length, int pieces) {
            this.length = length;
            this.piecesLeft = pieces;
        }

        @Override
        public long length(long ofInterest) {
            return length;
        }

        @Override
        public int read(byte[] buffer) {
            if (piecesLeft-- == 0) {
                throw new IllegalStateException("injected");
            }
            Arrays.fill(buffer, (byte) '7');
            return buffer.length;
        }

        @Override
        public void close() {
            closed = true;
        }
    }

    private void serve(Body body) {
        route.answerWith(new Answer.Ready(new Reply(200, Map.of("ETag", "\"sevens\""), body)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"HTTP/1.1", "HTTP/1.0"})
    void aBodyThatBreaksMidwayIsCutAndHasNothingAppended(String protocol) throws IOException {
        for (int pieces : new int[] {0, 1, 3, 100}) {
            long errors = requests("status", "500");
            BreakingBody body = new BreakingBody(1 << 30, pieces);
            serve(body);
            RawClient client = send("GET " + ScriptedRoute.PATH + " " + protocol);

            assertThatThrownBy(() -> {
                        client.readStatus();
                        client.readBody();
                    })
                    .isInstanceOfAny(EOFException.class, SocketException.class);
            assertThat(client.received().chars().allMatch(digit -> digit == '7'))
                    .isTrue();
            eventually(() -> assertThat(body.closed).isTrue());
            eventually(() -> assertThat(requests("status", "500")).isEqualTo(errors + 1));
        }
    }

    @Test
    void aTinyBodyThatBreaksIsAnError() {
        BreakingBody body = new BreakingBody(10, 0);
        serve(body);

        assertProblem(get(ScriptedRoute.PATH), 500, "about:blank");
        assertThat(body.closed).isTrue();
    }

    @Test
    void anAnswerThatCannotBeMadeIsAnError() {
        route.answerWith(new Answer.Pending<>(true, () -> CompletableFuture.completedFuture("value"), value -> {
            throw new IllegalStateException("injected");
        }));

        assertProblem(get(ScriptedRoute.PATH), 500, "about:blank");
    }
}
