package dev.factorial.web;

import static dev.factorial.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.factorial.primes.PrimeSieve;
import dev.factorial.service.FactorialService;
import io.restassured.response.Response;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;

/** Requests that wait for a computation: many at once, and some that leave. */
@Tag("connections")
class OverloadTest extends RunningService {
    /** A client whose computation has begun, and runs until it is released or cancelled. */
    private RawClient waitingFor(int n) throws IOException {
        calculator.hold(n);
        RawClient client = startGet("/factorial/" + n);
        eventually(() -> assertThat(calculator.begun()).contains(n));
        return client;
    }

    private void assertGetsFactorial(RawClient client, int n) throws IOException {
        assertThat(client.readStatus()).isEqualTo(200);
        assertThat(client.readBody()).isEqualTo(get("/factorial/" + n).asString());
    }

    @Test
    void manyRequestsShareOneComputationAndHoldNoThread() throws IOException {
        int n = newLargeN();
        List<RawClient> clients = new ArrayList<>();
        for (int i = 0; i < 32; i++) {
            clients.add(waitingFor(n));
        }
        eventually(() -> assertThat(meter("transfers.open")).isEqualTo(32));

        calculator.release(n);

        for (RawClient client : clients) {
            assertGetsFactorial(client, n);
        }
        assertThat(calculator.begun()).containsExactly(n);
    }

    @Test
    void aFullQueueGets503WhileSmallRequestsAndProbesGoOn() throws IOException {
        RawClient running = waitingFor(newLargeN());
        waitingFor(newLargeN());
        int queuedN = newLargeN();
        RawClient queued = startGet("/factorial/" + queuedN);
        eventually(() -> assertThat(meter("queue.depth")).isEqualTo(1));

        Response refused = get("/factorial/" + newLargeN());

        assertProblem(refused, 503, "/problems/busy");
        assertThat(refused.header("Retry-After")).matches("[1-9][0-9]*");
        assertThat(get("/factorial/20?algorithm=prime-swing").asString()).isEqualTo("2432902008176640000\n");
        get("/factorial/1e50/summary").then().statusCode(200);
        get("/actuator/health/readiness").then().statusCode(200);
        running.close();
        assertGetsFactorial(queued, queuedN);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aClientThatLeavesStopsItsComputation(boolean abruptly) throws IOException {
        int n = newLargeN();
        long cancellations = meter("cancellations");
        RawClient client = waitingFor(n);

        if (abruptly) {
            client.reset();
        } else {
            client.close();
        }

        eventually(() -> assertThat(meter("memory.reserved.bytes")).isZero());
        assertThat(meter("cancellations")).isEqualTo(cancellations + 1);
    }

    @Test
    void oneClientLeavingDoesNotFailAnother() throws IOException {
        int n = newLargeN();
        RawClient leaver = waitingFor(n);
        RawClient stayer = waitingFor(n);
        eventually(() -> assertThat(meter("transfers.open")).isEqualTo(2));
        long cancellations = meter("cancellations");

        leaver.close();
        eventually(() -> assertThat(meter("transfers.open")).isEqualTo(1));
        calculator.release(n);

        assertGetsFactorial(stayer, n);
        assertThat(meter("cancellations")).isEqualTo(cancellations);
    }

    @Test
    void aHalfClosedConnectionIsToldWhyItGetsNoValue() throws IOException {
        RawClient client = waitingFor(newLargeN());

        client.closeOutput();

        assertThat(client.readStatus()).isEqualTo(400);
        assertThat(client.readBody()).contains("half closed");
    }

    @Test
    void aPipelinedRequestIsNotTakenForLeaving() throws IOException {
        int n = newLargeN();
        RawClient client = waitingFor(n);
        client.request("GET /factorial/5 HTTP/1.1");

        awaitTheSearchForClientsThatLeft();
        calculator.release(n);

        assertGetsFactorial(client, n);
        assertGetsFactorial(client, 5);
    }

    @Test
    void norIsARequestBody() throws IOException {
        int n = newLargeN();
        calculator.hold(n);
        RawClient client = startGet("/factorial/" + n, "Content-Length: 10");
        client.write("first");
        awaitTheSearchForClientsThatLeft();
        client.write("later");

        awaitTheSearchForClientsThatLeft();
        calculator.release(n);

        assertGetsFactorial(client, n);
    }

    @Test
    void aSmallValueIsServedToAHalfClosedConnection() throws IOException {
        calculator.hold(21);
        RawClient client = send("GET /factorial/21?algorithm=sequential HTTP/1.0");
        client.closeOutput();

        awaitTheSearchForClientsThatLeft();
        calculator.release(21);

        assertGetsFactorial(client, 21);
    }

    /** Two clients leave, one after the other, so at least one whole search lies between call and return. */
    private void awaitTheSearchForClientsThatLeft() throws IOException {
        for (int round = 0; round < 2; round++) {
            RawClient leaver = waitingFor(newLargeN());
            leaver.closeOutput();
            leaver.readStatus();
        }
    }

    @Test
    void measuringLargeFactorisationsHoldsNoRequestThread(@Autowired FactorialService service) throws IOException {
        CompletableFuture<Boolean> gate = new CompletableFuture<>();
        service.inTurns(checkpoint -> Optional.of(gate.join()));
        List<RawClient> clients = new ArrayList<>();
        try {
            for (int i = 0; i < 2 * REQUEST_THREADS; i++) {
                clients.add(send("HEAD /factorial/1e6/factors HTTP/1.1"));
            }
            eventually(() -> assertThat(meter("transfers.open")).isEqualTo(clients.size()));
            get("/actuator/health/liveness").then().statusCode(200);
        } finally {
            gate.complete(true);
        }
        for (RawClient client : clients) {
            assertThat(client.readStatus()).isEqualTo(200);
        }
    }

    @Test
    void aShortMeasurementDoesNotWaitForALongOneToEnd(@Autowired FactorialService service) throws IOException {
        CompletableFuture<Object> endless = service.inTurns(checkpoint -> Optional.empty());
        try {
            RawClient client = send("HEAD /factorial/1e6/factors HTTP/1.1");
            assertThat(client.readStatus()).isEqualTo(200);
            assertThat(client.header("Content-Length"))
                    .isEqualTo("" + get("/factorial/1e6/factors").asByteArray().length);
        } finally {
            endless.cancel(false);
        }
    }

    static Stream<String> whatAClientMaySendAhead() {
        String request = "GET /factorial/5 HTTP/1.1\r\nHost: localhost\r\n\r\n";
        return Stream.of("\r\n", "GET /fac", request, request.repeat(1000), request.repeat(10_000));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("whatAClientMaySendAhead")
    void aClientThatSendsMoreAndThenLeavesIsNoticed(String ahead) throws IOException {
        RawClient client = waitingFor(newLargeN());
        client.write(ahead);
        awaitTheSearchForClientsThatLeft();
        assertThat(meter("transfers.open")).isPositive();

        client.close();

        eventually(() -> assertThat(meter("memory.reserved.bytes")).isZero());
    }

    @Test
    void soIsOneThatSentBothRequestsAtOnce() throws IOException {
        int n = newLargeN();
        calculator.hold(n);
        RawClient client =
                send("GET /factorial/" + n + " HTTP/1.1\r\nHost: localhost\r\n\r\nGET /factorial/5 HTTP/1.1");
        eventually(() -> assertThat(calculator.begun()).contains(n));

        client.close();

        eventually(() -> assertThat(meter("memory.reserved.bytes")).isZero());
    }

    @Test
    void requestsThatWereReadAheadAreAllAnsweredInOrder() throws IOException {
        int n = newLargeN();
        RawClient client = waitingFor(n);
        for (int next = 0; next < 90; next++) {
            client.request("GET /factorial/" + next + " HTTP/1.1", "Padding: " + "x".repeat(400));
        }
        awaitTheSearchForClientsThatLeft();
        calculator.release(n);

        assertGetsFactorial(client, n);
        for (int next = 0; next < 90; next++) {
            assertGetsFactorial(client, next);
        }
    }

    @Test
    void whoeverSendsTooMuchAheadGetsTheFirstAnswerAndThenTheConnectionEnds() throws IOException {
        int n = newLargeN();
        RawClient client = waitingFor(n);
        client.write("GET /factorial/5 HTTP/1.1\r\nHost: localhost\r\n\r\n".repeat(2000));
        awaitTheSearchForClientsThatLeft();
        calculator.release(n);

        assertGetsFactorial(client, n);
        assertThatIOException().isThrownBy(client::readStatus);
    }

    /** Requests with bodies end in every way at once. Had one touched a recycled request, its successor would suffer. */
    @Test
    void noRequestIsHarmedByOneThatLeftBeforeIt() throws IOException {
        Random random = new Random(4);
        for (int round = 0; round < 300; round++) {
            int n = 3000 + round;
            RawClient leaver = startGet("/factorial/" + n + "?algorithm=prime-swing", "Content-Length: 10");
            leaver.write("0123456789".substring(random.nextInt(3)));
            LockSupport.parkNanos(random.nextInt(1_500_000));
            if (random.nextBoolean()) {
                leaver.reset();
            } else {
                leaver.close();
            }
            try (RawClient stayer = startGet("/swing/10?base=2", "Content-Length: 1")) {
                stayer.write("x");
                assertThat(stayer.readStatus()).isEqualTo(200);
                assertThat(stayer.readBody()).isEqualTo("11111100\n");
            }
        }
    }

    @Test
    void sievingForFactorsHoldsNoRequestThreadAndStopsWhenItsClientLeaves(
            @Autowired FactorialService service, @Autowired PrimeSieve sieve) throws IOException {
        CompletableFuture<Boolean> gate = new CompletableFuture<>();
        service.inTurns(checkpoint -> Optional.of(gate.join()));
        try (RawClient client = startGet("/catalan/1e8/factors")) {
            eventually(() -> assertThat(meter("transfers.open")).isOne());
            client.closeOutput();
            assertThat(client.readStatus()).isEqualTo(400);
        } finally {
            gate.complete(true);
        }

        assertThat(service.inTurns(checkpoint -> Optional.of(sieve.covers(200_000_000)))
                        .join())
                .isFalse();
    }
}
