package dev.factorial.web;

import static dev.factorial.testing.Eventually.eventually;
import static dev.factorial.testing.Examples.path;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;

import dev.factorial.function.Expression;
import dev.factorial.function.MathFunction;
import dev.factorial.primes.PrimeSieve;
import dev.factorial.testing.Examples;
import dev.factorial.testing.Oracle;
import io.restassured.response.Response;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.beans.factory.annotation.Autowired;

/** Every function has all that the swing has, over HTTP. */
class FamilyTest extends RunningService {
    private static Expression example(MathFunction function, int n) {
        return Examples.of(function, n, function == MathFunction.MULTIFACTORIAL ? 3 : n / 3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /binomial/5/7                        | 0
            /permutations/5/1e100                | 0
            /binomial/0/0                        | 1
            /double-factorial/0                  | 1
            /primorial/0                         | 1
            /binomial/67/33                      | 14226520737620288370
            /catalan/36                          | 11959798385860453492
            /permutations/9/2                    | 72
            /double-factorial/7                  | 105
            /multifactorial/8/3                  | 80
            /multifactorial/2/5                  | 2
            /multifactorial/9/1e100              | 9
            /primorial/6                         | 30
            /rising-factorial/3/4                | 360
            /rising-factorial/-3/5               | 0
            /rising-factorial/-3/3               | -6
            /rising-factorial/0/0                | 1
            /rising-factorial/0/1e100            | 0
            /multinomial/1,4,4,2                 | 34650
            /multinomial/1%2C%204%2C4e0%2C2^1    | 34650
            /multinomial/0                       | 1
            /multinomial/5                       | 1
            /multinomial/0,3,0                   | 1
            /multinomial/1,500                   | 501
            /subfactorial/0                      | 1
            /subfactorial/1                      | 0
            /subfactorial/9                      | 133496
            /subfactorial/20                     | 895014631192902121
            /subfactorial/1e100/mod/7            | 2
            /superfactorial/0                    | 1
            /superfactorial/5                    | 34560
            /superfactorial/5/exponent/4         | 4
            /superfactorial/1e100/mod/1e9+7      | 0
            /binomial/-1/2                       | 1
            /binomial/-2/5                       | -6
            /binomial/-4/3                       | -20
            /binomial/%E2%88%924/3               | -20
            /binomial/-4/3/mod/7                 | 1
            /binomial/-4/3/mod/5                 | 0
            /binomial/-4/3/exponent/2            | 2
            /binomial/-1/1e100-1                 | -1
            /binomial/6/-1                       | 0
            /permutations/-3/2                   | 12
            /double-factorial/-1                 | 1
            /binomial/10**3/1,00E+00/            | 1000
            /binomial/6/5/mod/10                 | 6
            /binomial/100/50/mod/2^10            | 360
            /binomial/5/7/mod/3                  | 0
            /factorial/0/mod/1                   | 0
            /factorial/25/mod/29                 | 5
            /factorial/1000000006/mod/1000000007 | 1000000006
            /factorial/1e100/mod/1e18            | 0
            /factorial/1e100/mod/1e100           | 0
            /factorial/400000000/mod/998244353   | 573994984
            /factorial/1000/mod/1e9+7            | 641419708
            /factorial/1000/mod/2^61-1           | 1923665450338186562
            /factorial/1e10/mod/1e18-11          | 753690524426571166
            /factorial/100/exponent/12           | 48
            /factorial/0/exponent/2              | 0
            /factorial/1e100/exponent/1e18       | 138888888888888888888888888888888888888888888888888888888888888888888888888888888888888888888888887
            /factorial/1e30/mod/2^89-1           | 0
            /factorial/1e100/mod/1e30+1          | 0
            /factorial/1e9/mod/2^64-59           | 5049337106934474158
            /factorial/2147483658/mod/2147483659^2 | 4594310670160359989
            /binomial/100/50/mod/2^64            | 1184508333840160104
            /binomial/1e12/3/exponent/5          | 12
            /primorial/30/exponent/1e9+7         | 0
            """)
    void knownValues(String path, String value) {
        assertThat(get(path.replace("^", "%5E")).asString()).isEqualTo(value + "\n");
    }

    @ParameterizedTest
    @EnumSource
    void everyFormOfAnAnswerAgreesWithTheOracle(MathFunction function) {
        Expression expression = example(function, 3000);
        String path = path(expression);
        BigInteger value = Oracle.valueOf(expression);
        String digits = value.toString(7);
        List<BigInteger> given = expression.arguments();
        String k = function.takesList() ? "[\"3000\",\"1000\",\"500\"]" : "\"" + given.get(given.size() - 1) + "\"";
        String opening = "{\"n\":\"" + (function.takesList() ? 4500 : given.get(0)) + "\","
                + (given.size() > 1 ? "\"k\":" + k + "," : "");

        given().head(path + "?base=7")
                .then()
                .header("Digit-Count", "" + digits.length())
                .header("Content-Length", "" + (digits.length() + 1))
                .header("Access-Control-Allow-Origin", "*");
        assertThat(given().header("Range", "bytes=5-24").get(path + "?base=7").asString())
                .isEqualTo(digits.substring(5, 25));
        assertProblem(given().header("Range", "bytes=99999-").get(path + "?base=8"), 416, "about:blank");
        assertThat(given().accept("application/json").get(path + "?base=7").asString())
                .isEqualTo(opening + "\"base\":7,\"digitCount\":\"%d\",\"value\":\"%s\"}", digits.length(), digits);
        assertThat(given().accept("application/json")
                        .get(path + "/mod/999999999999")
                        .asString())
                .isEqualTo(
                        opening + "\"modulus\":\"999999999999\",\"value\":\"%s\"}",
                        value.mod(BigInteger.valueOf(999_999_999_999L)));
        BigInteger wide = BigInteger.TEN.pow(100).subtract(BigInteger.valueOf(797));
        assertThat(get(path + "/mod/" + wide).asString()).isEqualTo(value.mod(wide) + "\n");
        assertThat(get(path + "/summary").asString())
                .startsWith(opening + "\"digitCount\"")
                .contains(
                        Oracle.summaryOf(value).scientific(),
                        Oracle.summaryOf(value).lastNonZeroDigits());
        if (function.isProduct()) {
            assertFactorsAndExponents(path, opening, value);
        }
        for (String route : List.of(path + "?base=7", path + "/mod/999999999999")) {
            Response again = get(route);
            assertThat(again.header("Server-Timing")).isEqualTo("cache;desc=hit");
            given().header("If-None-Match", again.header("ETag"))
                    .get(route)
                    .then()
                    .statusCode(304)
                    .header("Cache-Control", "public, max-age=31536000, immutable");
        }
        assertThat(meter("compute", "function", function.label(), "algorithm", "auto"))
                .isPositive();
        assertThat(meter("remainder", "function", function.label())).isPositive();
    }

    private void assertFactorsAndExponents(String path, String opening, BigInteger value) {
        Response exponent = given().accept("application/json").get(path + "/exponent/6");
        assertThat(exponent.asString())
                .isEqualTo(opening + "\"b\":\"6\",\"value\":\"%d\"}", Oracle.exponentOf(BigInteger.valueOf(6), value));
        given().accept("application/json")
                .header("If-None-Match", exponent.header("ETag"))
                .get(path + "/exponent/6")
                .then()
                .statusCode(304)
                .header("Cache-Control", "public, max-age=31536000, immutable");
        assertThat(given().accept("application/json").get(path + "/factors").asString())
                .startsWith(opening + "\"factors\":[{");
        assertThat(get(path + "/factors")
                        .asString()
                        .lines()
                        .map(line -> line.split("\\^"))
                        .map(power -> new BigInteger(power[0]).pow(Integer.parseInt(power[1])))
                        .reduce(BigInteger::multiply))
                .contains(value);
    }

    @ParameterizedTest
    @EnumSource
    void aWrongValueIsWithheldAndALeftOneIsDropped(MathFunction function) throws IOException {
        Expression wrong = example(function, 1013);
        calculator.miscalculateOnce(wrong.arguments().get(0).intValueExact());
        assertProblem(get(path(wrong)), 500, "/problems/check-failed");

        Expression left = example(function, 2_000_000 + newLargeN());
        calculator.hold(left.n().intValueExact());
        RawClient client = startGet(path(left));
        eventually(() -> assertThat(meter("memory.reserved.bytes")).isPositive());
        client.close();
        eventually(() -> assertThat(meter("memory.reserved.bytes")).isZero());
    }

    @Test
    void aLongRemainderIsQueuedAndStopsWhenItsClientLeaves() throws IOException {
        long finished = meter("remainder", "function", "factorial");
        RawClient client = startGet("/factorial/1e13/mod/999999999999999989");
        eventually(() -> assertThat(meter("memory.reserved.bytes")).isPositive());

        client.close();

        eventually(() -> assertThat(meter("memory.reserved.bytes")).isZero());
        assertThat(meter("remainder", "function", "factorial")).isEqualTo(finished);
    }

    @Test
    void zeroHasOneDigitAndNoFactors() {
        given().head("/binomial/5/7").then().header("Digit-Count", "1");
        assertThat(get("/binomial/5/7/summary").asString()).isEqualToIgnoringNewLines("""
                {"n":"5","k":"7","digitCount":"1","trailingZeros":"0","leadingDigits":"0","lastNonZeroDigits":"",
                "scientific":"0e0"}
                """);
        assertProblem(get("/permutations/5/7/factors"), 422, "/problems/value-is-zero");
        assertProblem(get("/permutations/5/7/exponent/2"), 422, "/problems/value-is-zero");
    }

    @ParameterizedTest
    @CsvSource({
        "/factorial/1e101/mod/7, n",
        "/factorial/1e101/exponent/7, n",
        "/binomial/5/1e101, k",
        "/binomial/1e18/1e9, k",
        "/factorial/5/mod/1e101, m",
        "/factorial/5/exponent/1e18+1, b"
    })
    void aRefusalsTitleNamesTheArgument(String path, String argument) {
        Response response = get(path);

        assertProblem(response, 422, "/problems/n-too-large");
        response.then().body("title", equalTo(argument + " is too large"));
    }

    @Test
    void etagsTellEveryArgumentApart() {
        assertThat(Stream.of(
                                "/binomial/1/11",
                                "/binomial/11/1",
                                "/permutations/11/1",
                                "/binomial/11/1/mod/12",
                                "/binomial/11/1/mod/13",
                                "/binomial/11/1/exponent/13")
                        .map(path -> given().head(path).header("ETag")))
                .doesNotContainNull()
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /permutations/5/-1                      | 400 | k must not be negative
            /rising-factorial/5/-1                  | 400 | k must not be negative
            /binomial/-3/-5                         | 400 | n and k must not both be negative, as conventions differ
            /factorial/-1                           | 400 | n must not be negative
            /subfactorial/-1                        | 400 | n must not be negative
            /multifactorial/-1/2                    | 400 | n must not be negative
            /double-factorial/-3                    | 400 | n must be at least -1
            /multinomial/1,,2                       | 400 | Part 2 of k is empty
            /multinomial/1,2,/summary               | 400 | Part 3 of k is empty
            /multinomial/4,-1                       | 400 | Part 2 of k must not be negative
            /multinomial/1,000                      | 400 | Part 2 of k is ambiguous
            /multinomial/1%EF%BC%8C050              | 400 | Part 2 of k is ambiguous
            /multinomial/1.5,2                      | 400 | Part 1 of k must be a whole number
            /multinomial/summary                    | 400 | k is missing
            /multinomial/2,1e101                    | 422 | k is above 10^100
            /multinomial/1,1e100/summary            | 422 | n, the sum of the parts of k, is above 10^100
            /multinomial/1e18,5e7,50000001          | 422 | k sets, is above 100,000,000
            /multinomial/1e18,5e7,5e7               | 422 | digits for this n and k is above 756,570,557
            /rising-factorial/2/100000001           | 422 | k sets, is above 100,000,000
            /rising-factorial/2/1e50/factors        | 422 | k sets, is above 100,000,000
            /binomial/-1e101/2/mod/7                | 422 | n is below -10^100
            /binomial/5/-1e101                      | 422 | k is below -10^100
            /subfactorial/100000001                 | 422 | n is above 100,000,000
            /subfactorial/1e101/summary             | 422 | an n of at most 10^100
            /subfactorial/1e17/mod/1e18-11          | 422 | n is too large for this m
            /superfactorial/1e5                     | 422 | past which the value has more digits
            /superfactorial/100000001/factors       | 422 | n is above 100,000,000
            /permutations/5/1.5/summary             | 400 | k must be a whole number
            /multifactorial/5/0                     | 400 | k must be at least 1
            /binomial/5                             | 400 | k is missing
            /binomial/5/summary                     | 400 | k is missing
            /binomial/5/mod/7                       | 400 | k is missing
            /factorial/5/mod                        | 400 | m is missing
            /factorial/5/mod/0                      | 400 | m must be at least 1
            /factorial/5/mod/-3                     | 400 | m must not be negative
            /factorial/5/mod/1e101                  | 422 | m is above 10^100
            /factorial/5/mod/2024-12                | 400 | m is a sum or a difference
            /factorial/5/exponent                   | 400 | b is missing
            /binomial/5/exponent/2                  | 400 | k is missing
            /factorial/5/exponent/1                 | 400 | b must be at least 2
            /factorial/5/exponent/1e19              | 422 | b is above 10^18
            /binomial/5/1e101                       | 422 | k is above 10^100
            /binomial/1e101/2                       | 422 | n is above 10^100
            /binomial/1e18/100000001                | 422 | k sets, is above 100,000,000
            /permutations/100000001/1e8             | 422 | digits for this n and k is above 756,570,557
            /binomial/1e100/1e8                     | 422 | digits for this n and k is above 756,570,557
            /binomial/1e50/1e4/factors              | 422 | too many terms of this size
            /catalan/100000001                      | 422 | n is above 100,000,000
            /double-factorial/100000001             | 422 | n is above 100,000,000
            /multifactorial/100000001/9/summary     | 422 | n is above 100,000,000
            /primorial/100000001/mod/7              | 422 | n is above 100,000,000
            /factorial/1e17/mod/999999999999999989  | 422 | n is too large for this m
            """)
    void badInputIsNamedBeforeAnyWork(String path, int status, String cause) {
        assertThat(assertProblem(get(path), status, status == 400 ? "/problems/invalid-n" : "/problems/n-too-large"))
                .contains(cause);
        assertThat(calculator.begun()).isEmpty();
    }

    @Test
    void aFunctionWithoutAnyArgumentSaysSo() {
        assertThat(assertProblem(get("/binomial/"), 404, "about:blank"))
                .startsWith("n is missing: the route is /binomial/{n}/{k}.");
    }

    @Test
    void aHugeNWithFewFactorsSievesNothingNearIt(@Autowired PrimeSieve sieve) {
        assertThat(get("/binomial/1999999999/1e4").asString())
                .startsWith(get("/binomial/1999999999/1e4/summary").jsonPath().getString("leadingDigits"));
        assertThat(sieve.covers(300_000_000)).isFalse();
    }
}
