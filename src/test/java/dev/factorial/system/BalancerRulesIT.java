package dev.factorial.system;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.factorial.testing.Tools;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** HAProxy's routing, retries and own errors, in front of replicas that fail exactly when told to. */
@Tag("programs")
class BalancerRulesIT {
    private static final String PATH = "/factorial/1000";
    private static final int SAMPLE = 60;

    /** The manual's size of a batch that is always retried. */
    private static final int RETRIED_BYTES = 12_000;

    private static final int RATE_LIMIT = 10_000;

    @AutoClose
    private Balancer balancer;

    @AutoClose
    private ScriptedReplica first;

    @AutoClose
    private ScriptedReplica second;

    private Endpoint replicaAddress;
    private Endpoint front;

    /** The replica that {@link #PATH} belongs to. */
    private ScriptedReplica home;

    private ScriptedReplica other;

    @BeforeEach
    void start(@TempDir Path scratch) throws Exception {
        replicaAddress = Endpoint.free("127.0.0.2");
        first = new ScriptedReplica(replicaAddress);
        second = new ScriptedReplica(replicaAddress.on("127.0.0.3"));
        balancer = Balancer.start(scratch, replicaAddress.port());
        front = balancer.endpoint();
        balancer.names().add(first.host());
        balancer.names().add(second.host());
        balancer.program().await("both replicas", () -> homes().containsAll(List.of(first.host(), second.host())));
        home = front.get(PATH).body().equals(first.host()) ? first : second;
        other = home == first ? second : first;
        first.takeRequestCount();
        second.takeRequestCount();
    }

    @Test
    void allThatIsAskedAboutAValueGoesToItsHome() throws Exception {
        for (String prefix : List.of("/factorial/", "/binomial/1000/", "/binomial/-4/", "/multinomial/1,4,")) {
            List<String> homes = answers(prefix, "", SAMPLE);
            assertThat(homes).contains(first.host(), second.host());
            for (String suffix : List.of("/", "/summary", "/factors/", "/mod/97", "/exponent/10", "?base=16")) {
                assertThat(answers(prefix, suffix, SAMPLE)).as(suffix).isEqualTo(homes);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"/factorial/", "/binomial/1000/"})
    void aThirdAndAFourthReplicaTakeFairSharesAndMoveNothingElse(String prefix) throws Exception {
        int values = 600;
        List<String> before = answers(prefix, "", values);
        try (ScriptedReplica third = new ScriptedReplica(replicaAddress.on("127.0.0.4"));
                ScriptedReplica fourth = new ScriptedReplica(replicaAddress.on("127.0.0.5"))) {
            List<String> hosts = new ArrayList<>(List.of(first.host(), second.host()));
            for (ScriptedReplica added : List.of(third, fourth)) {
                hosts.add(added.host());
                balancer.names().add(added.host());
                balancer.program().await("the new replica", () -> homes().contains(added.host()));

                List<String> after = answers(prefix, "", values);
                for (int n = 0; n < values; n++) {
                    assertThat(after.get(n)).isIn(before.get(n), added.host());
                }
                for (String host : hosts) {
                    assertThat((double) Collections.frequency(after, host) * hosts.size() / values)
                            .as(host)
                            .isBetween(0.8, 1.2);
                }
                before = after;
            }
        }
    }

    @Test
    void formulasAreSpreadByTheirQueryAndEqualOnesHaveOneHome() throws Exception {
        for (String query : List.of("%d!", "k!&for=k=0..%d", "pi&digits=%d", "9!&base=%d", "C(9;%d,4)")) {
            assertThat(formulaHomes("/formula?q=" + query)).as(query).containsOnly(first.host(), second.host());
        }
        List<String> homes = formulaHomes("/formula?q=%d!+mod+7&digits=5");
        assertThat(homes).containsOnly(first.host(), second.host());

        for (String same : List.of(
                "/formula?digits=5&format=json&q=%d!+mod+7",
                "/formula/?q=%d%%21%%20mod%%207&digits=5",
                "/formula/summary?q=%d!+mod+7&digits=5",
                "/formula/mod/97?q=%d!+mod+7&digits=5")) {
            assertThat(formulaHomes(same)).as(same).isEqualTo(homes);
        }
    }

    private List<String> formulaHomes(String template) throws IOException {
        List<String> homes = new ArrayList<>();
        for (int n = 0; n < SAMPLE; n++) {
            homes.add(bodyOf(front.getVerbatim(template.formatted(n))));
        }
        return homes;
    }

    private static String bodyOf(String answer) {
        return answer.substring(answer.indexOf("\r\n\r\n")).strip();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSmallBatchIsRetriedEvenIfItsBodyComesLate(boolean isChunked) throws Exception {
        first.answerWith(503);
        String lines = "\n".repeat(RETRIED_BYTES);
        String framing = isChunked ? "Transfer-Encoding: chunked" : "Content-Length: " + RETRIED_BYTES;
        String body = isChunked ? Integer.toHexString(RETRIED_BYTES) + "\r\n" + lines + "\r\n0\r\n\r\n" : lines;

        for (int refused = 0; refused < 3; refused += first.takeRequestCount()) {
            try (Socket client = front.send("POST", "/batch", framing + "\r\nPadding: " + "x".repeat(1000))) {
                Thread.sleep(50);
                client.getOutputStream().write(body.getBytes(US_ASCII));
                assertThat(bodyOf(new String(client.getInputStream().readAllBytes(), US_ASCII)))
                        .isEqualTo(second.host());
            }
        }
    }

    @Test
    void fixedHostsAreListedAndEachIsProbedOnce(@TempDir Path scratch) throws Exception {
        Endpoint one = replicaAddress.on("127.0.0.6");
        Endpoint another = Endpoint.free("127.0.0.7");
        Map<String, String> hosts = Map.of("BALANCER_HOST_1", one.toString(), "BALANCER_HOST_2", another.toString());
        long start = System.nanoTime();
        try (ScriptedReplica third = new ScriptedReplica(one);
                ScriptedReplica fourth = new ScriptedReplica(another);
                Balancer fixed = Balancer.start(scratch, replicaAddress.port(), hosts)) {
            front = fixed.endpoint();
            fixed.program().await("a second round of probes", () -> third.probeCount() >= 2);

            assertThat(homes()).containsOnly(third.host(), fourth.host());
            assertThat((long) third.probeCount())
                    .isLessThanOrEqualTo(2 + TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start));
        }
    }

    @Test
    void batchesAreSpread() throws Exception {
        HttpClient client =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
        HttpRequest batch = HttpRequest.newBuilder(URI.create("http://" + front + "/batch"))
                .POST(HttpRequest.BodyPublishers.noBody())
                .build();
        List<String> homes = new ArrayList<>();
        for (int i = 0; i < SAMPLE; i++) {
            homes.add(client.send(batch, HttpResponse.BodyHandlers.ofString()).body());
        }

        assertThat(homes).containsOnly(first.host(), second.host());
    }

    @Test
    void aFullBalancerRefusesLongAnswersAndPassesShortOnes(@TempDir Path scratch) throws Exception {
        try (Balancer full = Balancer.start(scratch, replicaAddress.port(), Map.of("BALANCER_DOWNLOADS", "0"))) {
            full.names().add(home.host());
            full.program()
                    .await("a short answer", () -> full.endpoint().get(PATH).statusCode() == 200);

            home.repeatBody(10_000);

            assertProblem(full.endpoint().getVerbatim(PATH), 503, "/problems/busy");
            assertThat(front.get(PATH).body()).isEqualTo(home.host().repeat(10_000));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {503, ScriptedReplica.HANG_UP})
    void theFirstRetryGoesToAnotherReplica(int failure) throws Exception {
        home.answerWith(failure);

        HttpResponse<String> answer = front.get(PATH);

        assertThat(answer.statusCode()).isEqualTo(200);
        assertThat(answer.body()).isEqualTo(other.host());
        assertThat(home.takeRequestCount()).isOne();
    }

    @Test
    void aRefusedConnectionIsRetriedOnAnotherReplica() throws Exception {
        home.close();

        assertThat(front.get(PATH).body()).isEqualTo(other.host());
    }

    @ParameterizedTest
    @ValueSource(ints = {500, 504})
    void aFailedComputationIsNotRetried(int status) throws Exception {
        home.answerWith(status);

        assertThat(front.get(PATH).statusCode()).isEqualTo(status);
        assertThat(home.takeRequestCount()).isOne();
        assertThat(other.takeRequestCount()).isZero();
    }

    @Test
    void whenAllAreBusyTheClientGetsAReplicasOwnAnswer() throws Exception {
        home.answerWith(503);
        other.answerWith(503);

        HttpResponse<String> answer = front.get(PATH);

        assertThat(answer.statusCode()).isEqualTo(503);
        assertThat(answer.body()).isIn(home.host(), other.host());
    }

    @Test
    void readinessTakesAReplicaOutAndBringsItBack() throws Exception {
        home.setReady(false);
        Waiting.await("the other replica").until(() -> front.get(PATH).body().equals(other.host()));
        assertThat(homes()).containsOnly(other.host());

        home.setReady(true);
        Waiting.await("the return home").until(() -> front.get(PATH).body().equals(home.host()));
    }

    @Test
    void noReadyReplicaIsAProblem() throws Exception {
        home.setReady(false);
        other.setReady(false);
        Waiting.await("no replica").until(() -> front.get(PATH).statusCode() != 200);

        String answer = front.getVerbatim(PATH);

        assertProblem(answer, 503, "/problems/busy");
        assertThat(answer).contains("retry-after: 2\r\n", "access-control-expose-headers: Retry-After\r\n");
    }

    @Test
    void theBalancersOtherErrorsAreProblems() throws Exception {
        assertProblem(front.getVerbatim("/actuator/info"), 404, "about:blank");
        home.answerWith(ScriptedReplica.HANG_UP);
        other.answerWith(ScriptedReplica.HANG_UP);
        assertProblem(front.getVerbatim(PATH), 502, "about:blank");
    }

    @Test
    void soAreThoseForWhatIsNoRequestFromVersion33On() throws Exception {
        Process version = new ProcessBuilder(Tools.find("haproxy").toString(), "-cc", "version_atleast(3.3)").start();
        assumeTrue(version.waitFor() == 0, "earlier versions send their own pages");

        assertProblem(front.getVerbatim("/a b c"), 400, "about:blank");
        assertProblem(front.getVerbatim("/" + "x".repeat(16_384)), 414, "about:blank");
    }

    @Test
    void onlyTheClientThatFloodsIsLimited() throws Exception {
        int batch = 100;
        List<String> answers = new ArrayList<>();
        do {
            answers.addAll(pipelineFrom("127.0.0.9", batch));
        } while (answers.get(answers.size() - 1).startsWith("HTTP/1.1 404") && answers.size() < 10 * RATE_LIMIT);

        assertThat(answers.subList(0, RATE_LIMIT)).allMatch(answer -> answer.startsWith("HTTP/1.1 404"));
        String last = answers.get(answers.size() - 1);
        assertProblem(last, 429, "/problems/rate-limited");
        assertThat(last).contains("retry-after: 10\r\n");
        assertThat(front.get(PATH).statusCode()).isEqualTo(200);
    }

    /** Requests that the balancer answers itself, so that no replica slows the flood. */
    private List<String> pipelineFrom(String source, int count) throws IOException {
        try (Socket socket = new Socket(front.host(), front.port(), InetAddress.getByName(source), 0)) {
            socket.setSoTimeout((int) Waiting.LIMIT.toMillis());
            String head = "GET /actuator HTTP/1.1\r\nHost: " + front + "\r\n";
            String requests = (head + "\r\n").repeat(count - 1) + head + "Connection: close\r\n\r\n";
            socket.getOutputStream().write(requests.getBytes(US_ASCII));
            return List.of(new String(socket.getInputStream().readAllBytes(), US_ASCII).split("(?=HTTP/1\\.1 )"));
        }
    }

    private List<String> homes() throws IOException, InterruptedException {
        return answers("/factorial/", "", SAMPLE);
    }

    private List<String> answers(String prefix, String suffix, int count) throws IOException, InterruptedException {
        List<String> bodies = new ArrayList<>();
        for (int n = 0; n < count; n++) {
            bodies.add(front.get(prefix + n + suffix).body());
        }
        return bodies;
    }

    private static void assertProblem(String answer, int status, String type) {
        assertThat(answer)
                .startsWith("HTTP/1.1 " + status)
                .contains("content-type: application/problem+json\r\n")
                .contains("access-control-allow-origin: *\r\n")
                .contains("cache-control: no-store\r\n");
        JsonNode problem = JsonMapper.shared().readTree(answer.substring(answer.indexOf("\r\n\r\n")));
        assertThat(problem.get("type").asString()).isEqualTo(type);
        assertThat(problem.get("status").asInt()).isEqualTo(status);
        assertThat(problem.get("detail").asString()).isNotBlank();
    }
}
