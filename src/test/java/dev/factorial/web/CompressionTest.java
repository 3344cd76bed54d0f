package dev.factorial.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.test.context.TestPropertySource;

@TestPropertySource(properties = "server.compression.enabled=true")
@Tag("connections")
class CompressionTest extends RunningService {
    private static final String GZIP = "Accept-Encoding: gzip";
    private static final String LARGE = "/factorial/100000";

    private RawClient answerTo(String line, String... headers) throws IOException {
        RawClient client = send(line, headers);
        assertThat(client.readStatus()).isIn(200, 206);
        return client;
    }

    @ParameterizedTest
    @CsvSource({
        LARGE + ", text/plain",
        LARGE + ", application/json",
        "/permutations/-7/99999, text/plain",
        "/permutations/-7/99999, application/json",
        "/factorial/1e6/factors, text/plain",
        "/factorial/1e6/factors, application/json"
    })
    void aLargeAnswerIsGzippedUnderAnEtagOfItsOwn(String path, String type) throws IOException {
        RawClient plain = answerTo("GET " + path + " HTTP/1.1", "Accept: " + type);
        RawClient packed = answerTo("GET " + path + " HTTP/1.1", "Accept: " + type, GZIP);
        RawClient head = answerTo("HEAD " + path + " HTTP/1.1", "Accept: " + type, GZIP);
        byte[] text = plain.readBody().getBytes(ISO_8859_1);
        byte[] bytes = packed.readBody().getBytes(ISO_8859_1);

        assertThat(new GZIPInputStream(new ByteArrayInputStream(bytes)).readAllBytes())
                .isEqualTo(text);
        assertThat(bytes.length).isLessThan(text.length * 44 / 100);
        assertThat(plain.header("Content-Encoding")).isNull();
        assertThat(packed.header("Content-Encoding")).isEqualTo("gzip");
        assertThat(packed.header("ETag")).startsWith("\"").isNotEqualTo(plain.header("ETag"));
        assertThat(List.of(plain.header("Vary"), packed.header("Vary"))).containsOnly("Accept, Accept-Encoding");
        for (String name : List.of("ETag", "Content-Encoding", "Content-Length", "Digit-Count")) {
            assertThat(head.header(name)).as(name).isEqualTo(packed.header(name));
        }
        String current = "If-None-Match: " + packed.header("ETag");
        assertThat(startGet(path, "Accept: " + type, GZIP, current).readStatus())
                .isEqualTo(304);
        assertThat(startGet(path, "Accept: " + type, current).readStatus()).isEqualTo(200);
    }

    @ParameterizedTest
    @CsvSource({
        "GET /factorial/100000 HTTP/1.1, Range: bytes=0-",
        "GET /factorial/100000?download HTTP/1.1, Accept: */*",
        "GET /factorial/100000?download HTTP/1.1, TE: gzip",
        "GET /factorial/10000 HTTP/1.1, TE: gzip",
        "GET /factorial/100000 HTTP/1.0, Accept: */*",
        "GET /factorial/10000 HTTP/1.1, Accept: */*"
    })
    void whatIsSmallOrNeedsItsLengthStaysPlain(String line, String header) throws IOException {
        RawClient client = answerTo(line, header, GZIP);

        assertThat(client.header("Content-Encoding")).isNull();
        assertThat(client.header("Content-Length")).isNotNull();
        assertThat(client.readBody()).startsWith("28").endsWith("000\n");
    }

    @Test
    void tomcatStillPacksStaticFiles() throws IOException {
        String path = "/swagger-ui/swagger-ui-bundle.js";
        byte[] bytes = answerTo("GET " + path + " HTTP/1.1", GZIP).readBody().getBytes(ISO_8859_1);

        assertThat(new GZIPInputStream(new ByteArrayInputStream(bytes)).readAllBytes())
                .isEqualTo(answerTo("GET " + path + " HTTP/1.1").readBody().getBytes(ISO_8859_1));
    }
}
