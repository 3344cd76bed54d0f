package dev.factorial.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What caches and download tools rely on: ETags, conditions and ranges. */
class RepresentationTest extends RunningService {
    private String etag(String path) {
        return given().head(path).header("ETag");
    }

    @Test
    void theEtagFollowsTheBodyAndNothingElse() {
        List<String> etags = Stream.of(
                        "/factorial/10", "/factorial/11", "/swing/10", "/factorial/10?base=2", "/factorial/10/factors")
                .flatMap(path -> Stream.of(
                        etag(path),
                        given().accept("application/json").head(path).header("ETag")))
                .toList();

        assertThat(etags).doesNotHaveDuplicates().doesNotContain(etag("/factorial/10/summary"));
        assertThat(etags).allMatch(etag -> etag.matches("\"[!#-~]+\""));
        assertThat(etag("/factorial/1e1/?base=10&algorithm=sequential")).isEqualTo(etags.get(0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/factorial/9876543", "/swing/9876543/summary", "/swing/9876543/factors"})
    void aCurrentCopyGets304WithoutComputing(String path) {
        String etag = etag(path);
        for (String condition : new String[] {etag, "W/" + etag, "\"other\", " + etag, "*"}) {
            Response response = given().header("If-None-Match", condition)
                    .header("Range", "bytes=0-9")
                    .get(path);

            response.then()
                    .statusCode(304)
                    .header("ETag", etag)
                    .header("Vary", "Accept")
                    .header("Cache-Control", "public, max-age=31536000, immutable");
            assertThat(response.header("Server-Timing")).isNull();
        }
        assertThat(calculator.begun()).isEmpty();
    }

    @Test
    void aNamedAlgorithmGets304Too() {
        String path = "/factorial/400000?algorithm=sequential";

        given().header("If-None-Match", etag(path)).get(path).then().statusCode(304);
        assertThat(calculator.begun()).isEmpty();
    }

    @Test
    void anotherCopyGetsTheBodyUnlessItIsInsistedOn() {
        given().header("If-None-Match", etag("/swing/8")).get("/swing/9").then().statusCode(200);
        given().header("If-Match", etag("/swing/9")).get("/swing/9").then().statusCode(200);
        assertProblem(given().header("If-Match", etag("/swing/8")).get("/swing/9"), 412, "about:blank");
    }

    /** 100000! has 456,574 digits, the last 24,999 of them zeros that are not stored. */
    @ParameterizedTest
    @CsvSource({
        "0-0, 0, 0",
        "100000-100099, 100000, 100099",
        "7-300000, 7, 300000",
        "431570-431580, 431570, 431580",
        "0-, 0, 456574",
        "456574-, 456574, 456574",
        "456570-99999999999999999999999, 456570, 456574",
        "-5, 456570, 456574",
        "-999999, 0, 456574"
    })
    void aRangeIsThatPartOfTheText(String range, int first, int last) {
        String whole = get("/factorial/100000").asString();
        Response response = given().header("Range", "bytes=" + range).get("/factorial/100000");

        response.then()
                .statusCode(206)
                .header("Content-Range", "bytes " + first + "-" + last + "/456575")
                .header("Content-Length", "" + (last - first + 1))
                .header("Digit-Count", "456574");
        assertThat(response.asString()).isEqualTo(whole.substring(first, last + 1));
    }

    @Test
    void aRangeOfAValueThatIsNotCachedIsComputedOnce() {
        String path = "/factorial/" + newLargeN();
        String part = given().header("Range", "bytes=1000-1099").get(path).asString();

        assertThat(part).isEqualTo(get(path).asString().substring(1000, 1100));
        assertThat(calculator.begun()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bytes=0-1,5-6", "bytes=9-3", "bytes=-", "bytes=a-b", "digits=0-3"})
    void severalRangesOrAnUnreadableOneGetTheWholeBody(String range) {
        given().header("Range", range)
                .get("/factorial/30")
                .then()
                .statusCode(200)
                .header("Content-Length", "34");
    }

    @Test
    void aRangePastTheEndIsRefusedWithoutComputing() {
        get("/factorial/30").asString();
        calculator.reset();
        for (String path : new String[] {"/factorial/30", "/factorial/" + newLargeN()}) {
            String length = given().head(path).header("Content-Length");
            for (String range : new String[] {length + "-", "99999999999999999999999-", "-0"}) {
                Response response = given().header("Range", "bytes=" + range).get(path);

                assertProblem(response, 416, "about:blank");
                assertThat(response.header("Content-Range")).isEqualTo("bytes */" + length);
            }
        }
        assertThat(calculator.begun()).isEmpty();
    }

    @Test
    void ifRangeNeedsTheStrongEtag() {
        String etag = etag("/factorial/30");
        assertThat(Stream.of(etag, "W/" + etag, "\"old\"", "Sat, 01 Jan 2000 00:00:00 GMT")
                        .map(condition -> given().header("Range", "bytes=0-3")
                                .header("If-Range", condition)
                                .get("/factorial/30")
                                .statusCode()))
                .containsExactly(206, 200, 200, 200);
    }

    @Test
    void jsonIsAlwaysWhole() {
        given().accept("application/json")
                .header("Range", "bytes=0-3")
                .get("/factorial/30")
                .then()
                .statusCode(200)
                .header("Accept-Ranges", "none");
    }
}
