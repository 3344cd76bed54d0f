package dev.factorial.system;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.concurrent.atomic.AtomicInteger;

/** A replica that fails on demand. Every body is its own address, which shows who answered. */
final class ScriptedReplica implements AutoCloseable {
    /** In place of a status: close the connection without answering. */
    static final int HANG_UP = -1;

    private final String host;
    private final HttpServer server;
    private final AtomicInteger requests = new AtomicInteger();
    private final AtomicInteger probes = new AtomicInteger();
    private volatile int status = 200;
    private volatile int readiness = 200;
    private volatile int repeats = 1;

    ScriptedReplica(Endpoint endpoint) throws IOException {
        host = endpoint.host();
        server = HttpServer.create(new InetSocketAddress(host, endpoint.port()), 0);
        server.createContext(Jar.READINESS, exchange -> {
            probes.incrementAndGet();
            answer(exchange, readiness);
        });
        server.createContext("/", exchange -> {
            requests.incrementAndGet();
            exchange.getRequestBody().readAllBytes();
            answer(exchange, status);
        });
        server.start();
    }

    String host() {
        return host;
    }

    void answerWith(int newStatus) {
        status = newStatus;
    }

    void repeatBody(int times) {
        repeats = times;
    }

    void setReady(boolean ready) {
        readiness = ready ? 200 : 503;
    }

    /** The requests since the last call, readiness checks aside. */
    int takeRequestCount() {
        return requests.getAndSet(0);
    }

    int probeCount() {
        return probes.get();
    }

    private void answer(HttpExchange exchange, int code) throws IOException {
        try (exchange) {
            if (code != HANG_UP) {
                // With no connection kept, a stopped replica is met as a refused connection.
                exchange.getResponseHeaders().set("Connection", "close");
                byte[] body = host.repeat(repeats).getBytes(US_ASCII);
                exchange.sendResponseHeaders(code, body.length);
                exchange.getResponseBody().write(body);
            }
        }
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
