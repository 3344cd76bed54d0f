package dev.factorial.web.tomcat;

import static dev.factorial.testing.Eventually.PATIENCE;
import static dev.factorial.testing.Eventually.eventually;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.factorial.testing.KeyStores;
import dev.factorial.testing.RawHttp2;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.CharArrayWriter;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.catalina.Context;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.connector.Connector;
import org.apache.catalina.startup.Tomcat;
import org.apache.catalina.valves.AbstractAccessLogValve;
import org.apache.coyote.http2.Http2Protocol;
import org.apache.tomcat.util.modeler.Registry;
import org.apache.tomcat.util.net.SSLHostConfig;
import org.apache.tomcat.util.net.SSLHostConfigCertificate;

/** Tomcat with this package's protocol and one servlet, and nothing else of the service. */
final class BareTomcat implements AutoCloseable {
    static final int THREADS = 2;
    static final int CONNECTIONS = 8;
    static final String GET = "GET / HTTP/1.1\r\nHost: localhost\r\n\r\n";

    /** The statuses in the access log. */
    final List<String> logged = new CopyOnWriteArrayList<>();

    final AccountedEndpoint endpoint;

    private final Tomcat tomcat = new Tomcat();
    private final List<Socket> sockets = new ArrayList<>();
    private final Way way;
    private final Path folder;

    enum Way {
        HTTP1,
        HTTP1_TLS,
        HTTP2,
        HTTP2_TLS;

        boolean hasTls() {
            return this == HTTP1_TLS || this == HTTP2_TLS;
        }

        boolean isMultiplexed() {
            return this == HTTP2 || this == HTTP2_TLS;
        }
    }

    interface Handler {
        void serve(HttpServletRequest request, HttpServletResponse response) throws IOException;
    }

    /** A request under way. Under HTTP/1 the rest is all that comes until the connection ends. */
    record Call(Socket socket, Callable<String> rest) {}

    /** The folder holds the keys that {@link KeyStores} has made. */
    BareTomcat(Way way, Path folder, Handler handler) throws LifecycleException {
        this.way = way;
        this.folder = folder;
        // As Boot does, which could no longer do so after this test.
        Registry.disableRegistry();
        AccountedProtocol protocol = new AccountedProtocol();
        endpoint = protocol.endpoint();
        Connector connector = new Connector(protocol);
        connector.setPort(0);
        connector.setProperty("address", "127.0.0.1");
        connector.addUpgradeProtocol(new Http2Protocol());
        protocol.setMaxThreads(THREADS);
        protocol.setMaxConnections(CONNECTIONS);
        // Like the one for virtual threads, which JDK 17 lacks.
        protocol.setExecutor(task -> new Thread(task).start());
        if (way.hasTls()) {
            protocol.setSSLEnabled(true);
            protocol.addSslHostConfig(certificate());
        }
        TomcatConfiguration.configure(connector, 16 << 20, 1 << 20);
        tomcat.setBaseDir(folder.toString());
        tomcat.setSilent(true);
        tomcat.setConnector(connector);
        tomcat.getEngine().getPipeline().addValve(accessLog());
        Context context = tomcat.addContext("", null);
        context.getPipeline().addValve(new TransportValve());
        Tomcat.addServlet(context, "only", servlet(handler)).setAsyncSupported(true);
        context.addServletMappingDecoded("/", "only");
        tomcat.start();
    }

    private SSLHostConfig certificate() {
        SSLHostConfig host = new SSLHostConfig();
        var certificate = new SSLHostConfigCertificate(host, SSLHostConfigCertificate.Type.UNDEFINED);
        certificate.setCertificateKeystoreFile(folder.resolve("keys.p12").toString());
        certificate.setCertificateKeystorePassword("secret");
        host.addCertificate(certificate);
        return host;
    }

    private AbstractAccessLogValve accessLog() {
        var valve = new AbstractAccessLogValve() {
            @Override
            protected void log(CharArrayWriter line) {
                logged.add(line.toString());
            }
        };
        valve.setPattern("%s");
        return valve;
    }

    private static HttpServlet servlet(Handler handler) {
        return new HttpServlet() {
            @Override
            protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
                handler.serve(request, response);
            }
        };
    }

    Socket connect() throws IOException {
        Socket socket = new Socket("127.0.0.1", tomcat.getConnector().getLocalPort());
        sockets.add(socket);
        socket.setSoTimeout((int) PATIENCE.toMillis());
        return way.hasTls() ? KeyStores.secure(socket, folder, way.isMultiplexed() ? "h2" : "http/1.1") : socket;
    }

    /** Sends a GET, and reads nothing yet. HTTP/1.0 spares the reader the chunks. */
    Call ask() throws IOException {
        if (!way.isMultiplexed()) {
            return send("GET / HTTP/1.0\r\n\r\n");
        }
        Socket socket = connect();
        RawHttp2 client = new RawHttp2(socket, RawHttp2.WIDE_WINDOW);
        int stream = client.ask("/");
        return new Call(socket, () -> client.readAll(stream).body());
    }

    /** For HTTP/1. */
    Call send(String text) throws IOException {
        Socket socket = connect();
        socket.getOutputStream().write(text.getBytes(US_ASCII));
        return new Call(socket, () -> new String(socket.getInputStream().readAllBytes(), US_ASCII));
    }

    /** Once the clients have left, nothing may be held. */
    @Override
    public void close() throws IOException, LifecycleException {
        try {
            for (Socket socket : sockets) {
                socket.close();
            }
            eventually(() -> {
                ServerParts.assertPoolsAreBack(endpoint);
                assertThat(endpoint.budget().bytes())
                        .as("bytes of connections that have left")
                        .isZero();
            });
        } finally {
            tomcat.stop();
            tomcat.destroy();
        }
    }
}
