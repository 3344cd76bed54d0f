package dev.factorial.web;

import static dev.factorial.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.factorial.testing.RawHttp2;
import dev.factorial.testing.Reference;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.test.context.TestPropertySource;

/** More clients than the server has connections for. Whatever they do, a newcomer is served. */
@TestPropertySource(
        properties = {"server.http2.enabled=true", "server.tomcat.max-connections=" + CrowdTest.CONNECTIONS})
@Tag("connections")
class CrowdTest extends RunningService {
    static final int CONNECTIONS = 16;

    private static final int CROWD = 2 * CONNECTIONS;
    private static final Reference LARGE = Reference.of("factorial", 1_000_000);
    private static final String LARGE_PATH = "/factorial/" + LARGE.n();

    private RawHttp2 http2(int window) throws IOException {
        return new RawHttp2(connect("h2"), window);
    }

    private void assertNewcomersAreServed() throws IOException {
        try (RawClient client = startGet("/actuator/health/liveness")) {
            assertThat(client.readStatus()).isEqualTo(200);
        }
        try (RawHttp2 client = http2(RawHttp2.WIDE_WINDOW)) {
            assertThat(client.readAll(client.ask("/factorial/500")).body()).isEqualTo(factorial(500) + "\n");
        }
    }

    private static void assertIsLarge(String body) throws IOException {
        assertThat(Reference.sha256(new ByteArrayInputStream(body.getBytes(StandardCharsets.US_ASCII))))
                .isEqualTo(LARGE.sha256());
    }

    @Test
    void theConnectionIdleLongestMakesRoom() throws IOException {
        List<RawClient> pool = new ArrayList<>();
        for (int i = 0; i < CROWD; i++) {
            RawClient client = startGet("/factorial/5");
            assertThat(client.readStatus()).isEqualTo(200);
            assertThat(client.readBody()).isEqualTo("120\n");
            pool.add(client);
        }
        assertNewcomersAreServed();
        assertThatExceptionOfType(EOFException.class).isThrownBy(pool.get(0)::readStatus);
        RawClient newest = pool.get(CROWD - 1);
        newest.request("GET /factorial/5 HTTP/1.1");
        assertThat(newest.readStatus()).isEqualTo(200);
    }

    @Test
    void soDoThoseThatAreSilentOrStopInMidRequest() throws IOException {
        for (int i = 0; i < CROWD / 2; i++) {
            connectPlainly();
            new RawClient(connect("http/1.1")).write("GET /factorial/5 HTTP/1.1\r\nHo");
            http2(RawHttp2.WIDE_WINDOW);
        }
        assertNewcomersAreServed();
    }

    @Test
    void aCrowdClosesNeitherAReaderNorAClientThatWaits() throws IOException {
        int n = newLargeN();
        calculator.hold(n);
        RawClient waiter = startGet("/factorial/" + n);
        RawClient reader = startGet(LARGE_PATH);
        assertThat(reader.readStatus()).isEqualTo(200);
        RawHttp2 streamReader = http2(RawHttp2.WIDE_WINDOW);
        int stream = streamReader.ask(LARGE_PATH);
        assertThat(streamReader.readHead(stream).isOk()).isTrue();
        for (int i = 0; i < CROWD; i++) {
            RawClient stalled = startGet(LARGE_PATH + "?base=2");
            if (stalled.readStatus() != 200) {
                assertThat(stalled.header("Retry-After")).isNotNull();
            }
        }
        assertNewcomersAreServed();
        calculator.release(n);
        assertThat(waiter.readStatus()).isEqualTo(200);
        assertIsLarge(reader.readBody());
        assertIsLarge(streamReader.readAll(stream).body());
    }

    @Test
    void anOverdueClientGivesWayAndSeesACut() throws IOException {
        RawHttp2 first = http2(0);
        int stream = first.ask(LARGE_PATH);
        assertThat(first.readHead(stream).isOk()).isTrue();
        for (int i = 0; i < CROWD; i++) {
            eventually(() -> {
                RawHttp2 next = http2(0);
                assertThat(next.readHead(next.ask(LARGE_PATH)).isOk()).isTrue();
            });
        }
        assertNewcomersAreServed();
        assertThatIOException().isThrownBy(() -> first.readAll(stream)).isNotInstanceOf(SocketTimeoutException.class);
    }

    /** Over a long link, a newcomer seems idle until its handshake and its request have arrived. */
    @Test
    void overdueClientsGoBeforeOneThatHasJustConnected() throws Exception {
        for (int i = 0; i < CROWD; i++) {
            RawHttp2 stalled = http2(0);
            stalled.readHead(stalled.ask("/factorial/5"));
        }
        RawClient distant = new RawClient(connect("http/1.1"));
        Thread.sleep(100);
        for (int i = 0; i < 2; i++) {
            RawHttp2 next = http2(0);
            next.readHead(next.ask("/factorial/5"));
        }

        distant.request("GET /factorial/5 HTTP/1.1");
        assertThat(distant.readStatus()).isEqualTo(200);
    }

    /** With a wide window it is the socket that fills, where Tomcat by itself would block a thread for each stream. */
    @ParameterizedTest
    @ValueSource(ints = {0, RawHttp2.WIDE_WINDOW})
    void stalledStreamsHoldNoThreadAndCanGoOn(int window) throws IOException {
        String value = factorial(15_000) + "\n";
        List<RawHttp2> clients = new ArrayList<>();
        for (int i = 0; i < REQUEST_THREADS; i++) {
            clients.add(http2(window));
            for (int streams = 0; streams < 100; streams++) {
                clients.get(i).ask("/factorial/15000");
            }
        }
        eventually(() -> assertThat(meter("transfers.open")).isGreaterThan(10 * REQUEST_THREADS));
        assertNewcomersAreServed();
        RawHttp2 last = http2(window);
        int[] streams = {last.ask("/factorial/15000"), last.ask("/factorial/15000")};
        for (int stream : streams) {
            last.widen(stream);
        }
        for (int stream : streams) {
            assertThat(last.readAll(stream).body()).isEqualTo(value);
        }
        for (int stream = 1; stream < 200 && window > 0; stream += 2) {
            assertThat(clients.get(0).readAll(stream).body()).isEqualTo(value);
        }
    }

    /** Tomcat finds this error before any servlet runs. */
    @Test
    void norDoesAnErrorWaitForAStreamsWindow() throws IOException {
        RawHttp2 client = http2(0);
        List<Integer> streams = new ArrayList<>();
        for (int i = 0; i < 2 * REQUEST_THREADS; i++) {
            streams.add(client.ask("/factorial/%zz"));
        }
        eventually(() -> assertThat(meter("transfers.open")).isEqualTo(streams.size()));
        assertNewcomersAreServed();

        for (int stream : streams) {
            client.widen(stream);
            assertThat(client.readAll(stream).body()).contains("\"status\":400");
        }
    }

    /** The answer is longer than the sockets hold, so Tomcat is done with the connection before its end is sent. */
    @Test
    void aConnectionThatIsToCloseFirstSendsAll() throws IOException {
        RawClient client = startGet(LARGE_PATH + "?download", "Connection: close");
        assertThat(client.readStatus()).isEqualTo(200);
        assertIsLarge(client.readBody());
        assertThatExceptionOfType(EOFException.class).isThrownBy(client::readStatus);
    }

    /** The answer has left the service, and the connection seems idle. The client's own writes must not destroy it. */
    @Test
    void anIdleHttp2ConnectionStillDeliversWhatWasSent() throws IOException {
        RawHttp2 reader = http2(RawHttp2.WIDE_WINDOW);
        int stream = reader.ask("/factorial/40000");
        reader.readHead(stream);
        eventually(() -> assertThat(meter("transfers.open")).isZero());
        for (int i = 0; i < CROWD; i++) {
            assertThat(startGet("/factorial/5").readStatus()).isEqualTo(200);
        }
        reader.widen(0);
        assertThat(reader.readAll(stream).body()).isEqualTo(factorial(40_000) + "\n");
        assertThatExceptionOfType(EOFException.class).isThrownBy(() -> reader.readAll(0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"HTTP/1.1", "HTTP/2", "a stream"})
    void aClientThatLeavesStopsItsWork(String leaver) throws Exception {
        int n = newLargeN();
        calculator.hold(n);
        AutoCloseable leaving;
        if (leaver.equals("HTTP/1.1")) {
            leaving = startGet("/factorial/" + n);
        } else {
            RawHttp2 client = http2(RawHttp2.WIDE_WINDOW);
            int stream = client.ask("/factorial/" + n);
            leaving = leaver.equals("HTTP/2") ? client : () -> client.reset(stream);
        }
        eventually(() -> assertThat(calculator.begun()).contains(n));
        leaving.close();
        eventually(() -> assertThat(meter("memory.reserved.bytes")).isZero());
    }
}
