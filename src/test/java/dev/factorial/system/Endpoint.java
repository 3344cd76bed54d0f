package dev.factorial.system;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.io.InputStream;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;

/** An HTTP server's address on loopback, and the ways in which the tests ask it. */
record Endpoint(String host, int port) {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    static Endpoint free() throws IOException {
        return free("127.0.0.1");
    }

    static Endpoint free(String host) throws IOException {
        try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getByName(host))) {
            return new Endpoint(host, probe.getLocalPort());
        } catch (BindException notLinux) {
            return abort("this system has no loopback address " + host);
        }
    }

    /** The same port on another address, as replicas in containers have. */
    Endpoint on(String otherHost) {
        return new Endpoint(otherHost, port);
    }

    HttpResponse<String> get(String target, String... headers) throws IOException, InterruptedException {
        return CLIENT.send(request(target, headers), BodyHandlers.ofString());
    }

    /** Returns once the headers have come. The body stalls until it is read. */
    HttpResponse<InputStream> download(String target, String... headers) throws IOException, InterruptedException {
        return CLIENT.send(request(target, headers), BodyHandlers.ofInputStream());
    }

    /** The whole answer to a target that is sent as written, even where {@link URI} would refuse it. */
    String getVerbatim(String target) throws IOException {
        try (Socket socket = send(target)) {
            return new String(socket.getInputStream().readAllBytes(), ISO_8859_1);
        }
    }

    /** Sends a request as written, and leaves the connection to the caller. */
    Socket send(String target) throws IOException {
        return send("GET", target, "Accept: */*");
    }

    /** The same for the head of any request. The caller sends the body. */
    Socket send(String method, String target, String headers) throws IOException {
        Socket socket = new Socket(host, port);
        socket.setSoTimeout((int) Waiting.LIMIT.toMillis());
        String request = method + " " + target + " HTTP/1.1\r\nHost: " + this + "\r\nConnection: close\r\n" + headers
                + "\r\n\r\n";
        socket.getOutputStream().write(request.getBytes(ISO_8859_1));
        return socket;
    }

    private HttpRequest request(String target, String... headers) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create("http://" + this + target)).timeout(Waiting.LIMIT);
        return (headers.length == 0 ? request : request.headers(headers)).build();
    }

    @Override
    public String toString() {
        return host + ":" + port;
    }
}
