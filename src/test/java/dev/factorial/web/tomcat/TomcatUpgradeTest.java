package dev.factorial.web.tomcat;

import static dev.factorial.testing.Eventually.PATIENCE;
import static dev.factorial.testing.Eventually.eventually;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import dev.factorial.web.stream.Transport;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.apache.catalina.Context;
import org.apache.catalina.connector.Connector;
import org.apache.catalina.startup.Tomcat;
import org.apache.catalina.util.ServerInfo;
import org.apache.tomcat.util.modeler.Registry;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What this package relies on in Tomcat, beyond what the compiler checks. Each test runs a bare Tomcat with this
 * package's protocol, so a failure here points at an upgrade, and not at the service.
 */
class TomcatUpgradeTest {
    private static final byte[] PIECE = new byte[Transport.PIECE_BYTES];

    @TempDir
    private Path folder;

    private final Tomcat tomcat = new Tomcat();

    @AutoClose
    private final Socket client = new Socket();

    private final CompletableFuture<Object> seen = new CompletableFuture<>();

    private interface Step {
        Object run(Transport transport, ServletOutputStream out) throws IOException;
    }

    /** Sends a request, whose servlet takes the step once it may write without blocking. */
    private void ask(Step step) throws Exception {
        // As Boot does, which could no longer do so after this test.
        Registry.disableRegistry();
        Connector connector = new Connector(AccountedProtocol.class.getName());
        connector.setPort(0);
        connector.setProperty("address", "127.0.0.1");
        TomcatConfiguration.configure(connector, 16 << 20, 1 << 20);
        tomcat.setBaseDir(folder.toString());
        tomcat.setSilent(true);
        tomcat.setConnector(connector);
        Context context = tomcat.addContext("", null);
        context.getPipeline().addValve(new TransportValve());
        Tomcat.addServlet(context, "step", servlet(step)).setAsyncSupported(true);
        context.addServletMappingDecoded("/", "step");
        tomcat.start();
        client.setSoTimeout((int) PATIENCE.toMillis());
        client.connect(new InetSocketAddress("127.0.0.1", connector.getLocalPort()));
        client.getOutputStream().write("GET / HTTP/1.1\r\nHost: localhost\r\n\r\n".getBytes(US_ASCII));
    }

    private HttpServlet servlet(Step step) {
        return new HttpServlet() {
            @Override
            protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
                request.startAsync();
                ServletOutputStream out = response.getOutputStream();
                out.setWriteListener(new WriteListener() {
                    @Override
                    public void onWritePossible() throws IOException {
                        if (!seen.isDone()) {
                            seen.complete(step.run(Transport.of(request), out));
                        }
                    }

                    @Override
                    public void onError(Throwable failure) {
                        seen.completeExceptionally(failure);
                    }
                });
            }
        };
    }

    private Object seen() throws Exception {
        return seen.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
    }

    private static String unlike(String reliance) {
        return ServerInfo.getServerInfo() + " must still " + reliance;
    }

    @AfterEach
    void stop() throws Exception {
        tomcat.stop();
        tomcat.destroy();
    }

    @Test
    void aRequestReachesItsSocketAndRunsUnderItsLock() throws Exception {
        ask((transport, out) -> transport instanceof Http1Response
                && transport.surelyTakes(1)
                && !CompletableFuture.supplyAsync(() -> transport.clientHasLeft(() -> fail("the lock is free")))
                        .join());

        assertThat(seen())
                .as(unlike("make our processor and channel, and lock the socket during a callback"))
                .isEqualTo(true);
    }

    @Test
    void writingPastTheServletsStreamNeverBlocks() throws Exception {
        ask((transport, out) -> {
            int pieces = 0;
            for (; out.isReady() && !transport.whenSent(() -> {}) && pieces < 1000; pieces++) {
                transport.write(PIECE, PIECE.length);
            }
            transport.finish();
            return pieces;
        });

        assertThat((int) seen())
                .as(unlike("write through our channel, which keeps what the socket does not take"))
                .isBetween(1, 999);
    }

    @Test
    void aCutBodyLacksItsLastChunk() throws Exception {
        ask((transport, out) -> {
            transport.write("digits".getBytes(US_ASCII), 6);
            transport.flush();
            transport.cut();
            return true;
        });

        assertThat(new String(client.getInputStream().readAllBytes(), US_ASCII))
                .as(unlike("close without the last chunk on CLOSE_NOW"))
                .endsWith("6\r\ndigits\r\n");
    }

    @Test
    void aClientThatHasLeftIsFoundByReadingAhead() throws Exception {
        ask((transport, out) -> transport);
        Transport transport = (Transport) seen();
        assertThat(transport.clientHasLeft(() -> true)).isFalse();

        client.close();

        eventually(() -> assertThat(transport.clientHasLeft(() -> true))
                .as(unlike("throw when a read meets the end of input"))
                .isTrue());
    }
}
