package dev.factorial.web;

import static dev.factorial.testing.Eventually.eventually;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.factorial.service.FactorialService;
import java.io.IOException;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

/** Reading and planning are work too, and hold no request thread. */
class PlanningTest extends RunningService {
    private static final int MORE_THAN_ALL_PLANNERS = 20;

    private RawClient startBatch(String body) throws IOException {
        RawClient client = send("POST /batch HTTP/1.1", "Content-Length: " + body.length());
        client.write(body);
        return client;
    }

    @Test
    void dearBatchesHoldUpNoOtherAndStopWhenTheirClientsLeave() throws IOException {
        List<RawClient> clients = new ArrayList<>();
        for (int i = 0; i < MORE_THAN_ALL_PLANNERS; i++) {
            clients.add(startBatch((DearLines.MULTINOMIAL + "/mod/2^63\n").repeat(200)));
        }
        eventually(() -> assertThat(DearLines.anyThreadPlans()).isTrue());

        get("/actuator/health/readiness").then().statusCode(200);
        assertThat(given().body("/swing/4\n".repeat(3000)).post("/batch").asString())
                .isEqualTo("6\n".repeat(3000));
        eventually(() -> assertThat(meter("transfers.open")).isEqualTo(clients.size()));

        for (RawClient client : clients) {
            client.close();
        }
        eventually(() -> {
            assertThat(meter("transfers.open")).isZero();
            assertThat(DearLines.anyThreadPlans()).isFalse();
        });
    }

    /** While no planning thread is free, a request can be answered only on its own. */
    @Test
    void onlyTinyRequestsArePlannedOnTheirOwnThreads(@Autowired FactorialService service) throws IOException {
        CompletableFuture<Boolean> gate = new CompletableFuture<>();
        List<RawClient> clients = new ArrayList<>();
        try {
            for (int i = 0; i < MORE_THAN_ALL_PLANNERS; i++) {
                service.planInTurns(turn -> gate.join(), gate);
            }
            for (String view : List.of("/summary", "/mod/2", "/exponent/6")) {
                clients.add(startGet(DearLines.MULTINOMIAL + view));
            }
            clients.add(send("HEAD /multinomial/" + "1e4,".repeat(999) + "1 HTTP/1.1"));
            clients.add(startGet("/superfactorial/1e100/summary"));
            clients.add(startBatch(DearLines.MULTINOMIAL + "/mod/2"));

            assertThat(get("/factorial/1000/mod/2%5E61-1").asString()).isEqualTo("1923665450338186562\n");
            get("/binomial/1e18/5e17/summary").then().statusCode(200);
            eventually(() -> assertThat(meter("transfers.open")).isEqualTo(clients.size()));
        } finally {
            gate.complete(true);
        }
        for (RawClient client : clients) {
            assertThat(client.readStatus()).isEqualTo(200);
        }
    }

    /** Their comments are noise, which cannot be packed, and together pass what the tests' heap allows connections. */
    @Test
    @Tag("soak")
    void ofUploadsThatGrowSideBySideAsManyAsFitAreAnswered() throws IOException {
        byte[] noise = new byte[4000];
        new Random(26).nextBytes(noise);
        byte[] piece = ("#" + new String(noise, ISO_8859_1).replaceAll("[\0\r\n]", "x") + "\n")
                .repeat(250)
                .getBytes(ISO_8859_1);
        int pieces = 16;
        List<Socket> sockets = new ArrayList<>();
        for (int i = 0; i < 16; i++) {
            sockets.add(connectPlainly());
            new RawClient(sockets.get(i))
                    .request("POST /batch HTTP/1.1", "Content-Length: " + (pieces * piece.length + 7));
        }
        for (int round = 0; round < pieces; round++) {
            for (Socket socket : sockets) {
                socket.getOutputStream().write(piece);
            }
        }
        List<Integer> statuses = new ArrayList<>();
        for (Socket socket : sockets) {
            RawClient client = new RawClient(socket);
            client.write("swing/4");
            statuses.add(client.readStatus());
        }

        assertThat(statuses)
                .containsOnly(200, 503)
                .filteredOn(status -> status == 200)
                .hasSizeGreaterThan(8);
    }
}
