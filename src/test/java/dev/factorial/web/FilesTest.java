package dev.factorial.web;

import static dev.factorial.testing.Eventually.eventually;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.factorial.testing.RawHttp2;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.test.context.TestPropertySource;

/** Static files, for clients that stall. The settings are those of {@link Http2Test}, whose server this shares. */
@TestPropertySource(properties = "server.http2.enabled=true")
@Tag("connections")
class FilesTest extends RunningService {
    private static final String PATH = "/swagger-ui/swagger-ui-bundle.js";
    private static final int CROWD = 100;

    private final String file = new PathMatchingResourcePatternResolver()
            .getResources("classpath*:META-INF/resources/webjars/swagger-ui/*/swagger-ui-bundle.js")[0]
                    .getContentAsString(ISO_8859_1);

    FilesTest() throws IOException {}

    /** The sockets may take a whole file, so each client asks for more than they hold. */
    private RawClient stalledOn(String range) throws IOException {
        RawClient client = startGet(PATH, range);
        for (int more = 0; more < 4; more++) {
            client.request("GET " + PATH + " HTTP/1.1", range);
        }
        return client;
    }

    private void assertAreStalledWithoutAThread(int count) {
        eventually(() -> {
            assertThat(meter("transfers.open")).isEqualTo(count);
            assertThat(meter("request.threads.busy")).isZero();
        });
        assertThat(get("/factorial/5").asString()).isEqualTo("120\n");
        get("/actuator/health/liveness").then().statusCode(200);
    }

    @Test
    void eachOfManyRangesHoldsNeitherAThreadNorACopy() throws IOException {
        List<RawClient> clients = new ArrayList<>();
        for (int from = 0; from < CROWD; from++) {
            clients.add(stalledOn("Range: bytes=" + from + "-"));
        }

        assertAreStalledWithoutAThread(CROWD);
        assertThat(meter("connections.bytes")).isLessThan(CROWD * file.length() / 4);
        for (int from = 0; from < CROWD; from += 33) {
            RawClient client = clients.get(from);
            assertThat(client.readStatus()).isEqualTo(206);
            assertThat(client.header("Content-Range"))
                    .isEqualTo("bytes " + from + "-" + (file.length() - 1) + "/" + file.length());
            assertThat(client.readBody().equals(file.substring(from))).isTrue();
        }
    }

    @Test
    void norDoesTheWholeFile() throws IOException {
        RawHttp2 client = new RawHttp2(connectPlainly(), 0);
        int last = 0;
        for (int i = 0; i < CROWD; i++) {
            last = client.ask(PATH);
        }

        assertAreStalledWithoutAThread(CROWD);
        assertThat(meter("connections.bytes")).isLessThan(CROWD * file.length() / 4);
        client.widen(last);
        assertThat(client.readAll(last).body().equals(file)).isTrue();
    }

    @Test
    void aRangeEndsWhereItSays() throws IOException {
        RawClient client = startGet(PATH, "Range: bytes=200000-200009");
        client.request("GET " + PATH + " HTTP/1.1", "Range: bytes=-5");
        client.request("GET " + PATH + " HTTP/1.1", "Range: bytes=" + file.length() + "-");

        for (String part : List.of(file.substring(200_000, 200_010), file.substring(file.length() - 5))) {
            assertThat(client.readStatus()).isEqualTo(206);
            assertThat(client.readBody()).isEqualTo(part);
        }
        assertThat(client.readStatus()).isEqualTo(416);
    }

    /** Spring copies several ranges into the response, like any handler that writes a long answer. */
    @Test
    void whatIsCopiedIsChargedAndThenRefused() throws IOException {
        String ranges = "Range: bytes=0-9,100-";
        RawClient first = stalledOn(ranges);
        assertThat(first.readStatus()).isEqualTo(206);
        assertAreStalledWithoutAThread(1);
        assertThat(meter("connections.bytes")).isGreaterThan(file.length());

        RawClient last = first;
        for (int status = 206, count = 0; status == 206; count++) {
            assertThat(count).isLessThan(500);
            last = stalledOn(ranges);
            status = last.readStatus();
        }

        assertThat(last.readBody()).contains("/problems/busy");
        assertThat(last.header("Content-Type")).isEqualTo("application/problem+json");
        assertThat(get("/factorial/5").asString()).isEqualTo("120\n");
        assertThat(first.readBody().contains(file.substring(100))).isTrue();
    }
}
