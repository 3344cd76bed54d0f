package dev.factorial.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.testing.Reference;
import io.restassured.response.Response;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValueControllerTest extends RunningService {
    @Test
    void textIsTheDigitsAndOneNewline() {
        get("/factorial/30")
                .then()
                .statusCode(200)
                .header("Content-Type", "text/plain")
                .header("Content-Length", "34")
                .header("Digit-Count", "33")
                .header("Accept-Ranges", "bytes");
        assertThat(get("/factorial/30").asString()).isEqualTo("265252859812191058636308480000000\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"factorial", "swing"})
    void theFirstValuesAreRight(String function) {
        for (int n = 0; n <= 25; n++) {
            assertThat(get("/" + function + "/" + n).asString()).isEqualTo(valueOf(function, n) + "\n");
        }
    }

    static Stream<Reference> references() {
        return Reference.all().stream().filter(row -> row.n() <= 10_000_000);
    }

    @ParameterizedTest
    @MethodSource("references")
    void bodiesHaveTheDigestsThatGmpGives(Reference row) throws IOException {
        String path = "/" + row.function() + "/" + row.n() + "?base=" + row.base();
        Response response = get(path);

        assertThat(Reference.sha256(response.asInputStream())).isEqualTo(row.sha256());
        assertThat(response.header("Digit-Count")).isEqualTo("" + row.digits());
        given().head(path).then().header("Digit-Count", "" + row.digits());
    }

    @ParameterizedTest
    @ValueSource(strings = {"factorial", "swing"})
    void everyBaseHasLowerCaseDigitsAndAHeadThatAgrees(String function) {
        var value = valueOf(function, 2345);
        for (int base = 2; base <= 36; base++) {
            String path = "/" + function + "/2345?base=" + base;
            String digits = value.toString(base);

            assertThat(get(path).asString()).isEqualTo(digits + "\n");
            given().head(path).then().header("Digit-Count", "" + digits.length());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "factorial/2?base=2, 10",
        "factorial/3?base=6, 10",
        "factorial/4?base=24, 10",
        "swing/5?base=30, 10",
        "swing/6?base=20, 10",
        "factorial/4?base=25, o",
        "factorial/0?base=2, 1"
    })
    void headCountsRightAtAPowerOfTheBase(String path, String digits) {
        given().head(path).then().header("Digit-Count", "" + digits.length());
        assertThat(get(path).asString()).isEqualTo(digits + "\n");
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "AUTO")
    void aNamedAlgorithmRunsEveryTimeAndIsNotStored(Algorithm algorithm) throws IOException {
        String path = "/factorial/10000?algorithm=" + algorithm.label();
        String[] tags = {"function", "factorial", "algorithm", algorithm.label()};
        get("/factorial/10000").asString();
        long before = meter("compute", tags);

        Response response = get(path);
        assertThat(Reference.sha256(response.asInputStream()))
                .isEqualTo(Reference.of("factorial", 10_000).sha256());
        assertThat(response.header("Cache-Control")).isEqualTo("no-store");
        assertThat(get(path).header("Server-Timing")).startsWith("compute;dur=");
        assertThat(meter("compute", tags)).isEqualTo(before + 2);

        assertThat(get("/factorial/777?base=35&algorithm=" + algorithm.label()).asString())
                .isEqualTo(factorial(777).toString(35) + "\n");
    }

    @Test
    void serverTimingTellsAComputationFromAHit() throws IOException {
        String path = "/factorial/" + newLargeN();
        Response miss = get(path);
        Response hit = get(path + "?algorithm=auto");

        assertThat(miss.header("Server-Timing")).matches("compute;dur=\\d+\\.\\d+, work;dur=\\d+\\.\\d+");
        assertThat(hit.header("Server-Timing")).isEqualTo("cache;desc=hit");
        assertThat(Reference.sha256(hit.asInputStream())).isEqualTo(Reference.sha256(miss.asInputStream()));
        assertThat(calculator.begun()).hasSize(1);
    }

    /** In base 2, the swing's length passes through every number. */
    @ParameterizedTest
    @CsvSource({"65542, 65535", "65544, 65537"})
    void onlyABodyAbove64KibIsChunked(int n, int length) {
        Response response = get("/swing/" + n + "?base=2");

        assertThat(response.asString()).hasSize(length);
        assertThat(response.header("Content-Length")).isEqualTo(length <= 65_536 ? "" + length : null);
        assertThat(response.header("Transfer-Encoding")).isEqualTo(length <= 65_536 ? null : "chunked");
    }

    @Test
    void anHttp10ClientIsToldTheLength() throws IOException {
        for (String path : new String[] {"/factorial/" + newLargeN(), "/factorial/100000", "/factorial/1e6/factors"}) {
            RawClient client = send("GET " + path + " HTTP/1.0");

            assertThat(client.readStatus()).isEqualTo(200);
            assertThat(client.header("Content-Length")).isNotNull();
            assertThat(client.readBody()).isEqualTo(get(path).asString());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"text/plain", "application/json"})
    void headHasTheHeadersOfGetAndComputesNothing(String type) {
        String path = "/factorial/" + newLargeN() + "?algorithm=product-tree";
        Response head = given().accept(type).head(path);
        assertThat(calculator.begun()).isEmpty();
        Response get = given().accept(type).get(path);

        assertThat(head.header("Server-Timing")).isNull();
        assertThat(head.header("Content-Length")).isEqualTo("" + get.asByteArray().length);
        for (String name : new String[] {"Content-Type", "Digit-Count", "ETag", "Cache-Control", "Vary"}) {
            assertThat(head.header(name)).isNotNull().isEqualTo(get.header(name));
        }
    }

    @Test
    void jsonHoldsLargeIntegersAsStrings() {
        assertThat(given().accept("application/json").get("/swing/057").asString())
                .isEqualTo("{\"n\":\"57\",\"base\":10,\"digitCount\":\"18\",\"value\":\"435975364243345080\"}");
    }

    @Test
    void largeJsonIsStreamed() {
        Response json = given().accept("application/json").get("/factorial/1e5?base=16");
        String digits = get("/factorial/1e5?base=16").asString().strip();

        assertThat(json.header("Transfer-Encoding")).isEqualTo("chunked");
        assertThat(json.asString())
                .isEqualTo(
                        "{\"n\":\"100000\",\"base\":16,\"digitCount\":\"%d\",\"value\":\"%s\"}",
                        digits.length(), digits);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            */*                                                             | text/plain
            text/*                                                          | text/plain
            text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8 | text/plain
            text/html, image/gif, image/jpeg, *; q=.2, */*; q=.2            | text/plain
            text/plain, application/json                                    | text/plain
            application/json;q=0.5, text/plain                              | text/plain
            application/json;q=0, */*                                       | text/plain
            not a media type                                                | text/plain
            application/json, text/plain, */*                               | application/json
            APPLICATION/JSON;charset=utf-8                                  | application/json
            application/*                                                   | application/json
            */*, application/json                                           | application/json
            text/plain;q=0.1, */*                                           | application/json
            text/plain;format=flowed;q=0, text/plain                        | text/plain
            text/plain;format=flowed;q=0, */*                               | text/plain
            text/plain;format=flowed, text/plain;q=0, */*                   | application/json
            text/plain;format=flowed, text/*;q=0.1, application/json;q=0.5  | application/json
            text/plain;format=flowed                                        | text/plain
            text/plain;charset=utf-8, application/json;q=0.9                | text/plain
            application/json;indent=2, */*                                  | application/json
            text/*;q=0, text/plain;q=0.2, */*;q=0.1                         | text/plain
            application/problem+json                                        | application/json
            application/problem+json, text/plain;q=0.5                      | text/plain
            """)
    void theFormIsNegotiated(String accept, String type) throws IOException {
        RawClient client = startGet("/factorial/5", "Accept: " + accept);

        assertThat(client.readStatus()).isEqualTo(200);
        assertThat(client.header("Content-Type")).isEqualTo(type);
        assertThat(client.readBody()).startsWith(type.equals("text/plain") ? "120" : "{");
    }

    @Test
    void nothingIsCompressedByDefault() throws IOException {
        RawClient client = startGet("/factorial/1e5", "Accept-Encoding: gzip");
        assertThat(client.readStatus()).isEqualTo(200);
        assertThat(client.header("Content-Encoding")).isNull();
        assertThat(client.header("Vary")).isEqualTo("Accept");
    }
}
