package dev.factorial.web.tomcat;

import static dev.factorial.testing.Eventually.PATIENCE;
import static dev.factorial.testing.Eventually.eventually;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.fail;

import dev.factorial.service.VitalThreads;
import dev.factorial.testing.KeyStores;
import dev.factorial.testing.RawHttp2;
import dev.factorial.web.stream.Transport;
import dev.factorial.web.tomcat.BareTomcat.Call;
import dev.factorial.web.tomcat.BareTomcat.Handler;
import dev.factorial.web.tomcat.BareTomcat.Way;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import java.io.EOFException;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAccumulator;
import org.apache.catalina.util.ServerInfo;
import org.apache.tomcat.util.net.SocketWrapperBase;
import org.apache.tomcat.util.threads.ThreadPoolExecutor;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * What this package relies on in Tomcat, beyond what the compiler checks. Each test runs a {@link BareTomcat}, so a failure
 * here points at an upgrade, and not at the service. Each also ends by checking that Tomcat has closed through our channel.
 */
@Tag("connections")
class TomcatUpgradeTest {
    private static final byte[] PIECE = "7".repeat(Transport.PIECE_BYTES).getBytes(US_ASCII);
    private static final String POST = "POST / HTTP/1.1\r\nHost: localhost\r\n";

    @TempDir
    private static Path folder;

    @AutoClose
    private BareTomcat tomcat;

    private final CompletableFuture<Object> seen = new CompletableFuture<>();

    private interface Step {
        Object run(Transport transport, AsyncContext context) throws IOException;
    }

    @BeforeAll
    static void makeKeys() throws Exception {
        KeyStores.argumentsForTls(folder);
    }

    private void start(Way way, Handler handler) throws Exception {
        tomcat = new BareTomcat(way, folder, handler);
    }

    /** The first request takes the step once it may write without blocking. Later ones get a word. */
    private void startWithStep(Way way, Step step) throws Exception {
        start(way, (request, response) -> {
            ServletOutputStream out = response.getOutputStream();
            if (seen.isDone()) {
                out.print("later");
                return;
            }
            AsyncContext context = request.startAsync();
            context.setTimeout(0);
            out.setWriteListener(new WriteListener() {
                @Override
                public void onWritePossible() throws IOException {
                    if (!seen.isDone()) {
                        seen.complete(step.run(Transport.of(request), context));
                    }
                }

                @Override
                public void onError(Throwable failure) {
                    seen.completeExceptionally(failure);
                }
            });
        });
    }

    private record Waiting(Transport transport, AsyncContext context) {
        boolean hasLeft() {
            return transport.clientHasLeft(() -> true);
        }

        void complete() {
            try {
                context.complete();
            } catch (IllegalStateException ended) {
                // Tomcat has noticed by itself that the client has left.
            }
        }
    }

    @SuppressWarnings("unchecked")
    private <T> T seen() throws Exception {
        return (T) seen.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
    }

    private static String unlike(String reliance) {
        return ServerInfo.getServerInfo() + " must still " + reliance;
    }

    /** Says how many pieces it wrote. */
    private static int fillSocket(Transport transport, Runnable whenSent) throws IOException {
        int pieces = 0;
        for (; !transport.whenSent(whenSent) && pieces < 1000; pieces++) {
            transport.write(PIECE, PIECE.length);
        }
        return pieces;
    }

    @ParameterizedTest
    @EnumSource
    void aRequestFindsItsConnection(Way way) throws Exception {
        start(
                way,
                (request, response) ->
                        response.getWriter().print(Transport.of(request).isMultiplexed()));

        assertThat(tomcat.ask().rest().call())
                .as(unlike("make our processor, channel and handler of HTTP/2, and keep a request's notes"))
                .endsWith(Boolean.toString(way.isMultiplexed()));
    }

    @ParameterizedTest
    @EnumSource(names = {"HTTP1", "HTTP1_TLS"})
    void aCallbackRunsUnderTheSocketsLock(Way way) throws Exception {
        startWithStep(way, (transport, context) -> {
            boolean hasLeft = CompletableFuture.supplyAsync(
                            () -> transport.clientHasLeft(() -> fail(unlike("lock the socket during a callback"))))
                    .join();
            context.complete();
            return hasLeft;
        });
        tomcat.ask();

        assertThat(this.<Boolean>seen()).isFalse();
    }

    @ParameterizedTest
    @EnumSource
    void writingNeverBlocksAndTheBacklogOutlivesTheRequest(Way way) throws Exception {
        startWithStep(way, (transport, context) -> {
            int pieces = fillSocket(transport, () -> {});
            transport.finish();
            context.complete();
            return pieces;
        });
        Call call = tomcat.ask();

        int pieces = seen();
        eventually(() -> assertThat(tomcat.logged).isNotEmpty());

        assertThat(pieces)
                .as(unlike("write through our channel, which keeps what the socket does not take"))
                .isBetween(1, 999);
        assertThat(call.rest().call().replaceFirst("(?s)^HTTP.*?\r\n\r\n", "").length())
                .as(unlike("leave closing the socket to our channel"))
                .isEqualTo(pieces * PIECE.length);
    }

    @ParameterizedTest
    @EnumSource(names = {"HTTP2", "HTTP2_TLS"})
    void aShutWindowMakesTheStreamNotReady(Way way) throws Exception {
        startWithStep(way, (transport, context) -> {
            transport.write(PIECE, PIECE.length);
            return context.getResponse().getOutputStream().isReady();
        });
        RawHttp2 client = new RawHttp2(tomcat.connect(), 0);
        int stream = client.ask("/");

        assertThat(this.<Boolean>seen())
                .as(unlike("keep a piece that the window does not take"))
                .isFalse();
        client.reset(stream);
    }

    @ParameterizedTest
    @EnumSource
    void aWriterThatOverdrawsTheBudgetIsCutAndNeverWaits(Way way) throws Exception {
        start(way, (request, response) -> {
            try {
                for (int pieces = 0; pieces < 1000; pieces++) {
                    response.getOutputStream().write(PIECE);
                }
                seen.complete("all taken");
            } catch (IOException cut) {
                seen.complete(tomcat.endpoint.budget().isTight() ? "still held" : "cut");
            }
        });
        tomcat.ask();

        assertThat(this.<String>seen())
                .as(unlike("pass our channel's failure on to the writer"))
                .isEqualTo("cut");
    }

    @ParameterizedTest
    @EnumSource
    void aCutShowsAndIsLoggedWithItsOwnStatus(Way way) throws Exception {
        startWithStep(way, (transport, context) -> {
            transport.write("digits".getBytes(US_ASCII), 6);
            transport.cut();
            context.complete();
            transport.completed(206, false);
            return true;
        });

        if (way.isMultiplexed()) {
            assertThatExceptionOfType(EOFException.class)
                    .as(unlike("reset the stream on CLOSE_NOW"))
                    .isThrownBy(tomcat.ask().rest()::call)
                    .withMessageContaining("reset");
        } else {
            assertThat(tomcat.send(BareTomcat.GET).rest().call())
                    .as(unlike("close without the last chunk on CLOSE_NOW"))
                    .endsWith("6\r\ndigits\r\n");
        }
        eventually(() -> assertThat(tomcat.logged)
                .as(unlike("call the context's access log before the engine's"))
                .containsExactly("206"));
    }

    @ParameterizedTest
    @EnumSource
    void aClientThatHasLeftIsFound(Way way) throws Exception {
        startWithStep(way, Waiting::new);
        Call call = tomcat.ask();
        Waiting request = seen();
        assertThat(request.hasLeft()).isFalse();

        call.socket().close();

        eventually(() -> assertThat(request.hasLeft())
                .as(unlike("show the end of input"))
                .isTrue());
        request.complete();
    }

    @Test
    void soIsOneThatResetsItsUpgradedRequest() throws Exception {
        startWithStep(Way.HTTP2, Waiting::new);
        RawHttp2 client = RawHttp2.upgrade(tomcat.connect(), "/");
        Waiting request = seen();
        assertThat(request.hasLeft()).isFalse();

        client.reset(AccountedHttp2.UPGRADED_STREAM);

        eventually(() -> assertThat(request.hasLeft())
                .as(unlike("tell our handler of each reset"))
                .isTrue());
        request.complete();
    }

    @ParameterizedTest
    @EnumSource(names = {"HTTP1", "HTTP1_TLS"})
    void whatWasReadAheadIsServedNext(Way way) throws Exception {
        startWithStep(way, Waiting::new);
        Call call = tomcat.send(BareTomcat.GET);
        Waiting request = seen();
        String ahead = BareTomcat.GET
                        .replace("Host", "Padding: " + "x".repeat(4000) + "\r\nHost")
                        .repeat(5)
                + BareTomcat.GET.replace("Host", "Connection: close\r\nHost");
        call.socket().getOutputStream().write(ahead.getBytes(US_ASCII));

        CompletableFuture<Boolean> hasRead = new CompletableFuture<>();
        eventually(() -> {
            assertThat(request.transport().clientHasLeft(() -> hasRead.complete(true)))
                    .isFalse();
            assertThat(hasRead).isDone();
        });
        request.complete();

        assertThat(call.rest().call().split("later", -1))
                .as(unlike("take back input with unRead"))
                .hasSize(7);
    }

    @ParameterizedTest
    @EnumSource(names = {"HTTP1", "HTTP1_TLS"})
    void aBodyIsAskedForOnlyByUsAndNeedNotBeRead(Way way) throws Exception {
        start(way, (request, response) -> {
            Transport transport = Transport.of(request);
            if (request.getHeader("Wanted") != null) {
                transport.askForBody();
            }
            transport.completed(200, true);
        });
        String head = POST + "Content-Length: 10\r\nExpect: 100-continue\r\n";

        assertThat(tomcat.send(head + "\r\n").rest().call())
                .as(unlike("send no 100 by itself, and close without reading on DISABLE_SWALLOW_INPUT"))
                .startsWith("HTTP/1.1 200");
        assertThat(tomcat.send(head + "Wanted: yes\r\n\r\n").rest().call())
                .as(unlike("send the 100 on ACK"))
                .startsWith("HTTP/1.1 100");
    }

    @ParameterizedTest
    @EnumSource(names = {"HTTP1", "HTTP1_TLS"})
    void aFailedReadCanStillBeAnswered(Way way) throws Exception {
        start(way, (request, response) -> {
            AsyncContext context = request.startAsync();
            request.getInputStream().setReadListener(new ReadListener() {
                @Override
                public void onDataAvailable() {
                    try {
                        request.getInputStream().read();
                    } catch (IOException malformed) {
                        Transport.of(request).allowErrorReply();
                        context.complete();
                    }
                }

                @Override
                public void onAllDataRead() {}

                @Override
                public void onError(Throwable failure) {}
            });
        });

        assertThat(tomcat.send(POST + "Transfer-Encoding: chunked\r\n\r\nzz\r\n")
                        .rest()
                        .call())
                .as(unlike("report a failed read as a 400, once its exception is cleared"))
                .startsWith("HTTP/1.1 400");
    }

    @ParameterizedTest
    @EnumSource
    void theBudgetAndNotTomcatLimitsConnections(Way way) throws Exception {
        start(way, (request, response) -> response.getWriter().print("served"));
        List<Socket> idle = new ArrayList<>();
        for (int i = 0; i < 2 * BareTomcat.CONNECTIONS; i++) {
            idle.add(tomcat.connect());
            if (way.isMultiplexed()) {
                RawHttp2 client = new RawHttp2(idle.get(i), RawHttp2.WIDE_WINDOW);
                client.readAll(client.ask("/"));
            }
        }

        assertThat(tomcat.ask().rest().call())
                .as(unlike("let us decide when to accept"))
                .endsWith("served");
        assertThat(tomcat.endpoint.getConnectionCount()).isLessThanOrEqualTo(BareTomcat.CONNECTIONS);
    }

    /** All threads are held until every stream has been sent, so that each connection's first read finds them all. */
    @ParameterizedTest
    @EnumSource(names = {"HTTP2", "HTTP2_TLS"})
    void streamsRunOnTheBoundedPoolAndPostponedReadsGoOn(Way way) throws Exception {
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        LongAccumulator mostOpen = new LongAccumulator(Math::max, 0);
        start(way, (request, response) -> {
            threads.add(Thread.currentThread());
            mostOpen.accumulate(ServerParts.connections(tomcat.endpoint)
                    .mapToInt(Connection::openStreams)
                    .sum());
            response.getWriter().print("served");
        });
        List<Socket> sockets = new ArrayList<>();
        for (int i = 1; i < BareTomcat.CONNECTIONS; i++) {
            sockets.add(tomcat.connect());
        }
        var pool = (ThreadPoolExecutor) tomcat.endpoint.getExecutor();
        for (int i = 0; i < BareTomcat.THREADS; i++) {
            pool.execute(seen::join);
        }
        List<RawHttp2> clients = new ArrayList<>();
        for (Socket socket : sockets) {
            RawHttp2 client = new RawHttp2(socket, RawHttp2.WIDE_WINDOW);
            clients.add(client);
            for (int streams = 0; streams < 90; streams++) {
                client.ask("/");
            }
        }

        seen.complete(true);

        for (RawHttp2 client : clients) {
            for (int stream = 1; stream < 180; stream += 2) {
                assertThat(client.readAll(stream).body())
                        .as(unlike("read again after a read that found nothing"))
                        .isEqualTo("served");
            }
        }
        assertThat(mostOpen.get())
                .as(unlike("count open streams, and read them through our channel"))
                .isBetween(2L, 90L * (clients.size() - 1));
        assertThat(threads)
                .as(unlike("make its own pool if it has no executor"))
                .hasSizeLessThanOrEqualTo(BareTomcat.THREADS);
    }

    @Test
    void theDeathOfAVitalThreadIsNoticed() throws Exception {
        startWithStep(Way.HTTP1, (transport, context) -> {
            fillSocket(transport, () -> {
                throw new OutOfMemoryError("injected");
            });
            context.complete();
            return true;
        });
        VitalThreads threads = new VitalThreads();
        assertThat(tomcat.endpoint.vitalThreads())
                .as(unlike("name its acceptor and its poller so"))
                .hasSize(3);
        tomcat.endpoint.vitalThreads().forEach(threads::watch);
        Call call = tomcat.send(BareTomcat.GET);
        seen();
        assertThat(threads.hasLostOne()).isFalse();

        eventually(() -> {
            call.socket()
                    .getInputStream()
                    .skipNBytes(call.socket().getInputStream().available());
            assertThat(threads.hasLostOne()).isTrue();
        });
        tomcat.endpoint.budget().closeAll();
        tomcat.endpoint.getConnections().forEach(SocketWrapperBase::close);
    }
}
