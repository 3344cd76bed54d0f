package dev.factorial.web;

import static dev.factorial.testing.Eventually.eventually;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BatchControllerTest extends RunningService {
    private static final String LINES =
            "/factorial/10\n/binomial/52/5\n/catalan/30/mod/1e9+7\n/factorial/100/exponent/12\n";
    private static final String ANSWERS = "3628800\n2598960\n475387402\n48\n";

    private Response post(byte[] body) {
        return given().contentType("application/octet-stream").body(body).post("/batch");
    }

    private Response post(String body) {
        return post(body.getBytes(UTF_8));
    }

    private RequestSpecification json(String body) {
        return given().contentType("application/json").body(body);
    }

    /** With curl's default type, which must not be read as a form. */
    private RawClient startPost(String header) throws IOException {
        return send("POST /batch HTTP/1.1", "Content-Type: application/x-www-form-urlencoded", header);
    }

    static Stream<byte[]> savedFiles() {
        return Stream.of(
                LINES.getBytes(UTF_8),
                LINES.strip().getBytes(UTF_8),
                LINES.replace("\n", "\r").getBytes(UTF_8),
                ("\ufeff" + LINES.replace("\n", "\r\n")).getBytes(UTF_8),
                ("\ufeff" + LINES.replace("\n", "\r\n")).getBytes(UTF_16LE),
                ("\ufeff" + LINES).getBytes(UTF_16BE),
                LINES.replace("\n", " \t\n\n\u00a0\n").getBytes(UTF_8),
                LINES.replaceAll("(.+)", " \"$1\"").getBytes(UTF_8),
                LINES.replaceAll("(?m)^/", "").getBytes(UTF_8),
                LINES.replace("1e9+7", "10%5E9%20%2B7")
                        .replace("/10\n", "//10/?base=10\n")
                        .getBytes(UTF_8),
                LINES.replace("1e9+7", "10⁹ + 7").getBytes(UTF_8));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("savedFiles")
    void aFileWorksAsPeopleSaveIt(byte[] file) {
        Response answer = post(file);
        assertThat(answer.asString()).isEqualTo(ANSWERS);
        assertThat(answer.header("Cache-Control")).isEqualTo("no-store");
        assertThat(answer.header("Access-Control-Allow-Origin")).isEqualTo("*");
    }

    @Test
    void jsonIsAnArrayOfStringsBothWays() {
        String array = "[\"/factorial/5\", \"swing/4\"]";
        assertThat(json(array).post("/batch").asString()).isEqualTo("[\"120\",\"6\"]");
        assertThat(json(array).accept("text/plain").post("/batch/").asString()).isEqualTo("120\n6\n");
        assertThat(given().body("/factorial/5").post("/batch?format=json").asString())
                .isEqualTo("[\"120\"]");
        assertThat(json("[]").post("/batch").asString()).isEqualTo("[]");
        post("").then().statusCode(200).header("Content-Length", "0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "[", "{}", "\"/swing/4\"", "[5]", "[[]]", "[][]", "[]x", "[\"/swing/4\"", "/swing/4"})
    void otherJsonIsRefused(String body) {
        assertThat(assertProblem(json(body).post("/batch"), 400, "about:blank")).contains("array");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/factorial/x",
                "/factorial/1e9",
                "/binomial/5",
                "/binomial/5/mod/7",
                "/factorial/5/mod",
                "/factorial/5/mod/0",
                "/factorial/5/mod/1e101",
                "/factorial/5/exponent/1",
                "/binomial/5/7/exponent/2",
                "/swing/5?algorithm=auto",
                "/swing/5/mod/7?base=2",
                "/swing/5/mod/7?mod=7",
                "/swing/5/summary?mod=7",
                "/swing/5?mod=0",
                "/swing/1..5"
            })
    void aProblemIsTheRoutesOwnWithItsLineAndNothingIsComputed(String route) {
        Response alone = get(route);
        Response batch = post("/factorial/" + newLargeN() + "\r\n\r\n" + route + "\r\n/factorial/y");
        Map<String, Object> expected = new HashMap<>(alone.jsonPath().getMap(""));
        expected.put("line", 3);
        assertThat(batch.statusCode()).isEqualTo(alone.statusCode()).isGreaterThanOrEqualTo(400);
        assertThat(batch.jsonPath().<String, Object>getMap("")).isEqualTo(expected);
        assertThat(calculator.begun()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/factorial/5/factors", "/factorial/5?algorithm=sequential"})
    void factorsAndNamedAlgorithmsNeedARequestOfTheirOwn(String route) {
        assertThat(assertProblem(post(route), 400, "/problems/invalid-parameter"))
                .contains(route);
    }

    @Test
    void aLineMayAskForASummaryOrABase() {
        List<String> routes = List.of(
                "/factorial/1e6/summary",
                "/binomial/-4/3/summary",
                "/binomial/5/7/summary",
                "/primorial/1000/summary",
                "/superfactorial/1e100/summary",
                "/multinomial/1e99,1e99,0,7/summary",
                "/factorial/20?base=16",
                "/binomial/-40/3?base=2");
        List<String> alone =
                routes.stream().map(route -> get(route).asString().strip()).toList();
        String body = String.join("\n", routes);

        assertThat(alone.get(6)).isEqualTo("21c3677c82b40000");
        assertThat(post(body).asString().lines()).isEqualTo(alone);
        assertThat(given().body(body).post("/batch?format=json").jsonPath().getList("", String.class))
                .isEqualTo(alone);
    }

    @Test
    void itsParametersApplyToEveryLine() {
        String body = "/factorial/5\n/factorial/1000\n";

        assertThat(post("/factorial/5?mod=7\n/factorial/5").asString()).isEqualTo("1\n120\n");
        assertThat(given().body(body).post("/batch?mod=7").asString()).isEqualTo("1\n0\n");
        assertThat(given().body(body).post("/batch?mod=1e9+7").asString()).isEqualTo("120\n641419708\n");
        assertThat(given().body("/factorial/5").post("/batch?base=16").asString())
                .isEqualTo("78\n");
        for (String line : List.of("/swing/5/mod/11", "/swing/5?mod=11", "/swing/5/exponent/2", "/swing/5?base=2")) {
            Response answer = given().body(body + line).post("/batch?mod=7");
            assertProblem(answer, 400, "/problems/invalid-parameter");
            assertThat(answer.jsonPath().getInt("line")).isEqualTo(3);
        }
    }

    @Test
    void aQuotedLineStaysTextAndIsCutShort() {
        String detail = assertProblem(post("<script>\u001b\"" + "x".repeat(5000)), 400, "/problems/invalid-formula");
        assertThat(detail).contains("<script>").hasSizeLessThan(250);
        assertThat(assertProblem(post("x".repeat(9000)), 400, "about:blank")).contains("8192");
    }

    @Test
    @Tag("soak")
    void theLongestBatchIsAnsweredInOrder() {
        int[] ns = new Random(18).ints(BatchReader.MAX_LINES, 0, 60).toArray();
        String body = Arrays.stream(ns)
                .mapToObj(n -> "factorial/" + n + "/mod/998244353\n")
                .collect(Collectors.joining());
        List<String> remainders = IntStream.range(0, 60)
                .mapToObj(n -> factorial(n).mod(BigInteger.valueOf(998_244_353)).toString())
                .toList();
        String expected =
                Arrays.stream(ns).mapToObj(remainders::get).collect(Collectors.joining("\",\"", "[\"", "\"]"));
        assertThat(given().body(body).post("/batch?format=json").asString().equals(expected))
                .isTrue();
    }

    @Test
    void oneThatIsTooLargeIsRefused() throws IOException {
        RawClient announced = startPost("Content-Length: " + (BatchReader.MAX_BYTES + 1));
        RawClient manyLines = startPost("Content-Length: " + 8 * (BatchReader.MAX_LINES + 1));
        manyLines.write("swing/1\n".repeat(BatchReader.MAX_LINES + 1));
        RawClient manyBytes = startPost("Transfer-Encoding: chunked");
        manyBytes.write(("100000\r\n" + "\n".repeat(1 << 20) + "\r\n").repeat(16) + "1\r\n\n\r\n");
        for (RawClient client : List.of(announced, manyLines, manyBytes)) {
            assertThat(client.readStatus()).isEqualTo(413);
            assertThat(client.readBody()).contains("/problems/batch-too-large");
        }
    }

    @Test
    void soAreAnswersThatWouldBeTooLong() {
        Response answer = post("/factorial/1e6\n".repeat(4));
        assertThat(assertProblem(answer, 422, "/problems/n-too-large")).contains("16 MB");
        assertThat(answer.jsonPath().getInt("line")).isEqualTo(4);
    }

    /** The pauses add up to more than an answer waits for a body that has stopped. */
    @Test
    @Tag("soak")
    void aClientThatReadsOnlyAfterSendingAllStillGetsAnEarlyProblem() throws Exception {
        String line = "/swing/x\n";
        int lines = 12;
        RawClient sender = startPost("Content-Length: " + lines * line.length());
        for (int i = 0; i < lines; i++) {
            sender.write(line);
            Thread.sleep(250);
        }

        assertThat(sender.readStatus()).isEqualTo(400);
        assertThat(sender.readBody()).contains("\"line\":1");
    }

    @Test
    void slowSendersHoldNoThread() throws IOException {
        List<RawClient> senders = new ArrayList<>();
        for (int i = 0; i < 5 * REQUEST_THREADS; i++) {
            senders.add(startPost("Content-Length: " + LINES.length()));
            senders.get(i).write(LINES.substring(0, i));
        }
        eventually(() -> assertThat(meter("transfers.open")).isEqualTo(senders.size()));
        assertThat(post(LINES).asString()).isEqualTo(ANSWERS);
        for (int i = 0; i < senders.size(); i++) {
            senders.get(i).write(LINES.substring(i) + "GET /swing/4 HTTP/1.1\r\nHost: localhost\r\n\r\n");
            for (String expected : List.of(ANSWERS, "6\n")) {
                assertThat(senders.get(i).readStatus()).isEqualTo(200);
                assertThat(senders.get(i).readBody()).isEqualTo(expected);
            }
        }
    }

    @Test
    void aClientThatLeavesStopsItsBatch() throws IOException {
        int n = newLargeN();
        calculator.hold(n);
        String body = "/factorial/" + n;
        RawClient client = startPost("Content-Length: " + body.length());
        client.write(body);
        eventually(() -> assertThat(calculator.begun()).contains(n));
        client.close();
        eventually(() -> assertThat(meter("memory.reserved.bytes")).isZero());
    }

    @Test
    void onlyPostIsAllowedAndCounted() {
        given().options("/batch").then().statusCode(204).header("Access-Control-Allow-Methods", "POST, OPTIONS");
        Response wrongMethod = get("/batch");
        assertThat(assertProblem(wrongMethod, 405, "about:blank")).contains("POST");
        assertThat(wrongMethod.header("Allow")).isEqualTo("POST, OPTIONS");
        assertProblem(given().header("Content-Encoding", "gzip").body(LINES).post("/batch"), 415, "about:blank");
        eventually(() -> assertThat(requests("uri", "/batch")).isPositive());
    }
}
