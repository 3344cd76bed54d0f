package dev.factorial.web;

import static dev.factorial.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.factorial.testing.Eventually;
import dev.factorial.testing.RawHttp2;
import dev.factorial.testing.Reference;
import dev.factorial.testing.Tools;
import dev.factorial.web.answer.Answer;
import dev.factorial.web.stream.Reply;
import java.io.ByteArrayInputStream;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.test.context.TestPropertySource;

/** HTTP/2 without TLS. One client has one connection, which all its requests share. */
@TestPropertySource(properties = "server.http2.enabled=true")
@Tag("connections")
class Http2Test extends RunningService {
    private static final Reference HUGE = Reference.of("factorial", 10_000_000);

    private final HttpClient client = HttpClient.newHttpClient();

    private HttpRequest request(String path) {
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .build();
    }

    private HttpResponse<String> text(String path) throws Exception {
        return client.send(request(path), BodyHandlers.ofString());
    }

    @BeforeEach
    void upgrade() throws Exception {
        assertThat(text("/factorial/5").version()).isEqualTo(HttpClient.Version.HTTP_2);
    }

    @Test
    void everyKindOfAnswerArrives() throws Exception {
        assertThat(text("/binomial/67/33").body()).isEqualTo("14226520737620288370\n");
        assertThat(text("/factorial/x").body()).contains("/problems/invalid-n");
        assertThat(text("/nothing").body()).contains("There is no such route");
        assertThat(text("/../above").body()).contains("The request is malformed");
        assertThat(text("/swagger-ui").headers().firstValue("Location")).contains("/swagger-ui/index.html");
        assertThat(text("/factorial/1e6/factors").body()).endsWith("999983^1\n");
        assertThat(text("/swagger-ui/swagger-ui-bundle.js").body()).hasSizeGreaterThan(1_000_000);
    }

    @ParameterizedTest
    @CsvSource({
        "HEAD, /factorial/5, 200",
        "HEAD, /primorial/999999, 200",
        "HEAD, /nothing, 404",
        "OPTIONS, /swing/5, 204",
        "GET, /factorial/1/factors, 200"
    })
    void soDoesEveryAnswerWithoutABody(String method, String path, int status) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(request(path).uri())
                .method(method, HttpRequest.BodyPublishers.noBody())
                .timeout(Eventually.PATIENCE)
                .build();

        HttpResponse<String> answer = client.send(request, BodyHandlers.ofString());

        assertThat(answer.statusCode()).isEqualTo(status);
        assertThat(answer.version()).isEqualTo(HttpClient.Version.HTTP_2);
        assertThat(answer.body()).isEmpty();
    }

    /** curl's windows are wide, so it is the socket that fills; and the pause is longer than Tomcat allows by default. */
    @Test
    @Tag("soak")
    void aReaderThatPausesGetsEveryDigit() throws Exception {
        Process curl = new ProcessBuilder(
                        Tools.find("curl").toString(),
                        "--silent",
                        "--noproxy",
                        "*",
                        "--http2-prior-knowledge",
                        "http://127.0.0.1:" + port + "/factorial/1e7")
                .start();
        eventually(() -> assertThat(curl.getInputStream().available()).isPositive());

        Thread.sleep(7000);

        assertThat(Reference.sha256(curl.getInputStream())).isEqualTo(HUGE.sha256());
    }

    @Test
    void aFailureResetsOnlyItsStream(@Autowired ScriptedRoute route) throws Exception {
        int n = newLargeN();
        calculator.hold(n);
        var waiting = client.sendAsync(request("/factorial/" + n), BodyHandlers.ofString());
        eventually(() -> assertThat(calculator.begun()).contains(n));
        route.answerWith(new Answer.Ready(new Reply(200, Map.of(), new TransferTest.BreakingBody(1 << 30, 3))));

        assertThatIOException().isThrownBy(() -> text(ScriptedRoute.PATH)).withMessageContaining("RST_STREAM");

        calculator.release(n);
        assertThat(waiting.get().body()).isEqualTo(get("/factorial/" + n).asString());
    }

    @Test
    void aFailureBeforeTheFirstByteIsAProblem(@Autowired ScriptedRoute route) throws Exception {
        route.answerWith(new Answer.Ready(new Reply(200, Map.of(), new TransferTest.BreakingBody(10, 0))));

        HttpResponse<String> answer = text(ScriptedRoute.PATH);

        assertThat(answer.statusCode()).isEqualTo(500);
        assertThat(answer.body()).contains("failed unexpectedly");
    }

    @Test
    void aClientThatLeavesIsNoServerError() throws Exception {
        long errors = requests("outcome", "SERVER_ERROR");
        long all = requests("method", "GET");
        int n = newLargeN();
        calculator.hold(n);
        var waiting = client.sendAsync(request("/factorial/" + n), BodyHandlers.ofString());
        eventually(() -> assertThat(calculator.begun()).contains(n));

        waiting.cancel(true);
        client.send(request("/factorial/1e7"), BodyHandlers.ofInputStream())
                .body()
                .close();

        eventually(() -> assertThat(requests("method", "GET")).isGreaterThanOrEqualTo(all + 2));
        eventually(() -> assertThat(meter("transfers.open")).isZero());
        assertThat(requests("outcome", "SERVER_ERROR")).isEqualTo(errors);
    }

    /** So curl stops an upload. Tomcat finds that the body is shorter than declared. */
    @Test
    void norIsOneThatEndsItsBodyOnA413() throws Exception {
        long refused = requests("status", "413");
        Socket socket = connectPlainly();
        RawHttp2 sender = new RawHttp2(socket, RawHttp2.WIDE_WINDOW);
        int stream = sender.startPost("/batch", "20000000");
        sender.readHead(stream);

        socket.getOutputStream().write(RawHttp2.lastFrame(stream, ""));

        eventually(() -> assertThat(requests("status", "413")).isEqualTo(refused + 1));
    }

    @Test
    void aClientsResetStopsItsComputationAndNoOther() throws Exception {
        int[] ns = {newLargeN(), newLargeN()};
        Arrays.stream(ns).forEach(calculator::hold);
        var leaver = client.sendAsync(request("/factorial/" + ns[0]), BodyHandlers.ofString());
        var stayer = client.sendAsync(request("/factorial/" + ns[1]), BodyHandlers.ofString());
        eventually(() -> assertThat(calculator.begun()).contains(ns[0], ns[1]));
        long cancellations = meter("cancellations");

        leaver.cancel(true);

        eventually(() -> assertThat(meter("cancellations")).isEqualTo(cancellations + 1));
        calculator.release(ns[1]);
        assertThat(stayer.get().statusCode()).isEqualTo(200);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void soDoesLeavingTheRequestThatWasUpgraded(boolean byReset) throws Exception {
        int n = newLargeN();
        calculator.hold(n);
        RawHttp2 leaver = RawHttp2.upgrade(connectPlainly(), "/factorial/" + n);
        eventually(() -> assertThat(calculator.begun()).contains(n));
        if (byReset) {
            leaver.reset(1);
        } else {
            leaver.close();
        }
        eventually(() -> assertThat(meter("memory.reserved.bytes")).isZero());
    }

    /** The body has no length, and is longer than a stream's window. */
    @Test
    @Tag("soak")
    void aBatchIsReadFromAStream() throws Exception {
        byte[] lines = "/binomial/52/5\n".repeat(50_000).getBytes(StandardCharsets.US_ASCII);
        HttpRequest batch = HttpRequest.newBuilder(request("/batch").uri())
                .POST(HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(lines)))
                .timeout(Eventually.PATIENCE)
                .build();
        assertThat(client.send(batch, BodyHandlers.ofString()).body().equals("2598960\n".repeat(50_000)))
                .isTrue();
    }

    @Test
    void orALineAtATime() throws Exception {
        try (RawHttp2 sender = new RawHttp2(connectPlainly(), RawHttp2.WIDE_WINDOW)) {
            int stream = sender.post("/batch", Collections.nCopies(500, "/swing/4\n"));

            assertThat(sender.readAll(stream).body()).isEqualTo("6\n".repeat(500));
        }
    }

    /** Tomcat's own limits are 20 s between two frames, and 5 s within one. */
    @Test
    @Tag("soak")
    void orAfterALongPause() throws Exception {
        Map<Integer, Socket> sockets = Map.of(0, connectPlainly(), 12, connectPlainly());
        Map<Integer, RawHttp2> senders = new HashMap<>();
        byte[] frame = RawHttp2.lastFrame(1, "/swing/4\n");
        for (int sent : sockets.keySet()) {
            senders.put(sent, new RawHttp2(sockets.get(sent), RawHttp2.WIDE_WINDOW));
            senders.get(sent).startPost("/batch");
            sockets.get(sent).getOutputStream().write(frame, 0, sent);
        }

        Thread.sleep(22_000);

        for (int sent : sockets.keySet()) {
            sockets.get(sent).getOutputStream().write(frame, sent, frame.length - sent);
            assertThat(senders.get(sent).readAll(1).body()).isEqualTo("6\n");
        }
    }

    /** A new client's first request asks for the upgrade. */
    @Test
    void orFromARequestThatAsksToUpgrade() throws Exception {
        HttpRequest batch = HttpRequest.newBuilder(request("/batch").uri())
                .POST(HttpRequest.BodyPublishers.ofString("/swing/4\n".repeat(2000)))
                .build();

        assertThat(HttpClient.newHttpClient()
                        .send(batch, BodyHandlers.ofString())
                        .body())
                .isEqualTo("6\n".repeat(2000));
    }
}
