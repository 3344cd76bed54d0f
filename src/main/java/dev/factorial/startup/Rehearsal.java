package dev.factorial.startup;

import dev.factorial.service.FactorialService;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.web.server.autoconfigure.ServerProperties;
import org.springframework.boot.web.server.context.WebServerInitializedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/**
 * Sends the service some requests of its own before readiness turns green. Uncompiled, the path through Tomcat and
 * Spring takes as long as computing 1,000,000!. None of them computes a value, or counts in the service's own metrics.
 */
@Component
public class Rehearsal implements ApplicationRunner {
    private static final Logger LOG = LoggerFactory.getLogger(Rehearsal.class);

    public static final int ROUNDS = 300;
    private static final int PATIENCE_MILLIS = 10_000;

    /** Its factors fill a few pieces of a transfer. */
    private static final int STREAMED_N = 300_000;

    private final FactorialService service;
    private final InetAddress address;
    private volatile int port;

    Rehearsal(FactorialService service, ServerProperties server) {
        InetAddress bound = server.getAddress();
        this.service = service;
        this.address = bound == null || bound.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : bound;
    }

    @EventListener
    void listening(WebServerInitializedEvent event) {
        // A separate management port has a namespace.
        if (event.getApplicationContext().getServerNamespace() == null) {
            port = event.getWebServer().getPort();
        }
    }

    @Override
    public void run(ApplicationArguments arguments) {
        try {
            for (int round = 0; round < ROUNDS; round++) {
                ask("HEAD /swing/" + Math.min(round, service.maxN()));
                ask("GET /factorial/" + Math.min(STREAMED_N, service.maxN()) + "/factors");
            }
        } catch (IOException unreachable) {
            LOG.warn(
                    "The first requests will be slower, as the service cannot reach itself: {}",
                    unreachable.toString());
        }
        // New objects now start again from memory that has been touched.
        System.gc();
    }

    private void ask(String line) throws IOException {
        try (Socket socket = new Socket(address, port)) {
            socket.setSoTimeout(PATIENCE_MILLIS);
            String request = line + " HTTP/1.1\r\nHost: localhost\r\nAccept: */*\r\nConnection: close\r\n\r\n";
            socket.getOutputStream().write(request.getBytes(StandardCharsets.US_ASCII));
            socket.getInputStream().transferTo(OutputStream.nullOutputStream());
        }
    }
}
