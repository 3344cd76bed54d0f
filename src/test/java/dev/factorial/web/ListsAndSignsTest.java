package dev.factorial.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.factorial.function.Expression;
import dev.factorial.function.MathFunction;
import dev.factorial.testing.Examples;
import dev.factorial.testing.Oracle;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a list, a sum and a sign add to the answers that {@link FamilyTest} covers. */
class ListsAndSignsTest extends RunningService {
    private static final Expression NEGATIVE = MathFunction.BINOMIAL.of(-400, 33);

    @Test
    void aNegativeValueHasItsSignInEveryBase() {
        for (int base = 2; base <= 36; base++) {
            assertThat(get(Examples.path(NEGATIVE) + "?base=" + base).asString())
                    .startsWith("-")
                    .isEqualTo(Oracle.valueOf(NEGATIVE).toString(base) + "\n");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 10, 36})
    void aSignCountsInLengthsAndRangesButIsNoDigit(int base) {
        String path = Examples.path(NEGATIVE) + "?base=" + base;
        String text = Oracle.valueOf(NEGATIVE).toString(base);
        int length = text.length() + 1;

        given().head(path).then().header("Digit-Count", "" + (length - 2)).header("Content-Length", "" + length);
        assertThat(get(path + "&format=json").asString())
                .isEqualTo(
                        "{\"n\":\"-400\",\"k\":\"33\",\"base\":%d,\"digitCount\":\"%d\",\"value\":\"%s\"}",
                        base, length - 2, text);
        for (int first = 0; first <= 1; first++) {
            Response part = given().header("Range", "bytes=" + first + "-5").get(path);
            assertThat(part.asString()).isEqualTo(text.substring(first, 6));
            assertThat(part.header("Content-Range")).isEqualTo("bytes " + first + "-5/" + length);
        }
        assertThat(given().header("Range", "bytes=" + (length - 1) + "-")
                        .get(path)
                        .asString())
                .isEqualTo("\n");
        assertProblem(given().header("Range", "bytes=" + length + "-").get(path), 416, "about:blank");
    }

    @Test
    void aNegativeValuesFactsDescribeItsAbsoluteValue() {
        assertThat(get("/binomial/-4/3/summary").asString()).isEqualToIgnoringNewLines("""
                {"n":"-4","k":"3","digitCount":"2","trailingZeros":"1","leadingDigits":"20","lastNonZeroDigits":"2",
                "scientific":"-2.0e1","negative":true}
                """);
        assertThat(get("/binomial/-4/2/summary").asString()).doesNotContain("negative", "\"-1");
        assertThat(get("/binomial/-4/3/factors").asString()).isEqualTo("-1^1\n2^2\n5^1\n");
        assertThat(get("/binomial/-1/3/factors").asString()).isEqualTo("-1^1\n");
        assertThat(get("/permutations/-3/1/factors?format=json").asString())
                .endsWith("[{\"prime\":-1,\"exponent\":1},{\"prime\":3,\"exponent\":1}]}");
        assertThat(get("/permutations/-1e8/1/factors").asString()).isEqualTo("-1^1\n2^8\n5^8\n");
        assertThat(get("/binomial/-4/3?download").header("Content-Disposition")).contains("\"binomial-minus4-3.txt\"");
    }

    @Test
    void aBatchTakesThemAll() {
        String lines =
                "/binomial/-4/3\n\"multinomial/1,4,4,2\"\n/subfactorial/9/mod/1000\n/rising-factorial/-9/1/mod/7\n";

        assertThat(given().body(lines).post("/batch").asString()).isEqualTo("-20\n34650\n496\n5\n");
        Response refused = given().body(lines + "/subfactorial/9/exponent/2").post("/batch");
        assertProblem(refused, 422, "/problems/not-a-product");
        assertThat(refused.jsonPath().getInt("line")).isEqualTo(5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0/factors", "1/factors", "9/factors", "1/exponent/2", "1e50/exponent/2", "1e50/factors"})
    void aSumHasNoFactors(String rest) {
        assertThat(assertProblem(get("/subfactorial/" + rest), 422, "/problems/not-a-product"))
                .contains("is a sum");
    }

    /** The list is far too long for a header or a file's name. */
    @Test
    void aThousandPartsAreTakenAndNoMore() {
        String path = "/multinomial/" + "100000,".repeat(999);

        Response one = given().head(path + "1?download");
        assertThat(one.statusCode()).isEqualTo(200);
        assertThat(one.header("Content-Disposition")).hasSizeLessThan(255);
        assertThat(one.header("ETag"))
                .hasSizeLessThan(255)
                .isNotEqualTo(given().head(path + "2").header("ETag"));
        assertThat(assertProblem(get(path + "1,1"), 400, "/problems/invalid-n"))
                .startsWith("k has more than 1,000 parts.");
        JsonPath factors = get("/multinomial/" + "3,".repeat(999) + "3/factors?format=json")
                .jsonPath();
        assertThat(factors.getList("k")).hasSize(1000);
        assertThat(factors.getInt("factors[-1].prime")).isEqualTo(2999);
    }

    @Test
    void theLastSuperfactorialIsTheLastThatIsNoLongerThanTheLastFactorial() {
        int limit = get("/superfactorial/1e9").jsonPath().getInt("limit");
        long most = get("/factorial/1e8/summary").jsonPath().getLong("digitCount");

        assertThat(get("/superfactorial/" + limit + "/summary").jsonPath().getLong("digitCount"))
                .isLessThanOrEqualTo(most);
        assertThat(get("/superfactorial/" + (limit + 1) + "/summary").jsonPath().getLong("digitCount"))
                .isGreaterThan(most);
        get("/superfactorial/" + limit + "/factors").then().statusCode(200);
        assertProblem(given().get("/superfactorial/" + (limit + 1)), 422, "/problems/n-too-large");
    }
}
