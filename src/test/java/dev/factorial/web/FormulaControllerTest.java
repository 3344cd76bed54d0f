package dev.factorial.web;

import static dev.factorial.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.factorial.service.Activity;
import io.restassured.response.Response;
import java.math.BigInteger;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;

class FormulaControllerTest extends RunningService {
    @Autowired
    Activity activity;

    private static String q(String formula) {
        return "q=" + URLEncoder.encode(formula, StandardCharsets.UTF_8).replace("+", "%20");
    }

    private Response post(String query, String body) {
        return given().contentType("text/plain;charset=UTF-8").body(body).post("/batch" + query);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /formula?q=100!/98!                      | 9900
            /formula/?q=52+choose+5                  | 2598960
            /formula?q=5!+1                          | 121
            /formula?q=1/3&digits=3                  | 0.333
            /formula?q=5!*2&base=16                  | f0
            /formula?q=1/2&mod=1e9+7&digits=2        | 500000004
            /formula/mod/7?q=5!                      | 1
            /formula/exponent/4?q=3/32               | -3
            /formula/factors?q=-C(4,2)/45            | -1^1 2^1 3^-1 5^-1
            /formula/factors?q=20!%2B1               | 20639383^1 117876683047^1
            /formula?q=C(4,k)&for=k=0..4             | 1 4 6 4 1
            /formula?q=1/k&for=k=1..3&digits=2       | 1.0 0.50 0.33
            /formula/mod/5?q=k!&for=k=3..5           | 1 4 0
            /formula?q=1/k&for=k=-2..-1&format=csv   | k,value -2,-1/2 -1,-1
            /factorial/1000?digits=10                | 4.023872601e2567
            /factorial/1e100?digits=3                | 1.63e995657055180967481723488710810833949177056029941963334338855462168341353507911292252707750506615682567
            /binomial/-4/3?digits=3                  | -20.0
            /factorial/1000/mod/1e9+7?digits=3       | 641419708
            """)
    void answers(String path, String lines) {
        assertThat(get(path).asString()).isEqualTo(lines.replace(' ', '\n') + "\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /formula                              | 400 | invalid-formula   | missing
            /formula?q=12+500!                    | 400 | invalid-formula   | %2B
            /formula?q=pi%20mod%207               | 400 | invalid-formula   | two meanings
            /formula/mod/7?q=7.5                  | 400 | invalid-formula   | two meanings
            /formula/mod/0?q=7                    | 400 | invalid-n         | from 1 up
            /formula?q=1&digits=1001              | 400 | invalid-parameter | 1,000
            /formula?q=1&digits=5&base=2          | 400 | invalid-parameter | decimal
            /formula?q=1&algorithm=auto           | 400 | invalid-parameter | algorithm
            /formula?q=1&format=csv               | 400 | invalid-parameter | table
            /formula?q=k&for=e=1..2               | 400 | invalid-parameter | k=0..10
            /formula?q=k&for=k=0..200000          | 413 | batch-too-large   | 200,000
            /formula?q=1/k&for=k=-1..1            | 422 | undefined         | For k = 0, 1/k is not
            /formula?q=1/2&base=16                | 422 | not-whole         | base
            /formula/summary?q=1/2                | 422 | not-whole         | summary
            /formula/factors?q=pi                 | 422 | not-a-product     | rational
            /formula/exponent/2?q=1-1             | 422 | value-is-zero     | 0
            /formula?q=sqrt(2)%5E2-2              | 422 | undecided         | lies from
            /formula?q=1e10!                      | 422 | n-too-large       | digits=20
            /formula?q=1e8!%2B1                   | 422 | not-enough-memory | digits=20
            /formula?q=k!&for=k=1e5..100100       | 422 | n-too-large       | 16 MB
            """)
    void problems(String path, int status, String type, String words) {
        Response response = get(path);
        assertThat(response.statusCode()).isEqualTo(status);
        assertThat(response.jsonPath().getString("type")).isEqualTo("/problems/" + type);
        assertThat(response.jsonPath().getString("detail")).contains(words);
        assertThat(response.header("Access-Control-Allow-Origin")).isEqualTo("*");
    }

    @Test
    void jsonSaysHowItWasRead() {
        Map<String, Object> fraction =
                get("/formula?format=json&" + q("-2^1!/6")).jsonPath().getMap("");
        assertThat((String) fraction.remove("mathml")).startsWith("<math").contains("<mo>−</mo>");
        assertThat(fraction)
                .isEqualTo(Map.of(
                        "formula", "-2^(1!)/6",
                        "alternatives", List.of("-(2^1)!/6"),
                        "exact", true,
                        "decimal", "-0.33333333333333333333",
                        "numerator", "-1",
                        "denominator", "3",
                        "value", "-1/3"));
        assertThat(get("/formula?q=pi&format=json").jsonPath().getBoolean("exact"))
                .isFalse();
        assertThat(get("/formula?q=-5!&format=json").jsonPath().getMap(""))
                .containsEntry("digitCount", "3")
                .containsEntry("value", "-120");
        assertThat(get("/formula/summary?q=1e6!*10").jsonPath().getMap(""))
                .containsEntry("trailingZeros", "249999")
                .containsKey("mathml");
        assertThat(get("/factorial/10?digits=2&format=json").jsonPath().getMap(""))
                .containsEntry("n", "10")
                .containsEntry("value", "3.6e6");
        assertThat(get("/formula?q=k/2&for=k=1..2&format=json").asString()).isEqualTo("[\"1/2\",\"1\"]");
        assertThat(get("/formula?" + q("C(50,k)")).jsonPath().getMap(""))
                .containsEntry("variables", List.of("k"))
                .containsEntry("position", 6)
                .containsKey("mathml");
    }

    @Test
    void aWholeNumberBehavesAsAValue() {
        String path = "/formula?" + q("-20000!/7");
        String text = factorial(20_000).divide(BigInteger.valueOf(-7)) + "\n";
        long misses = meter("formula");
        Response head = given().head(path);
        assertThat(head.header("Content-Length")).isEqualTo("" + text.length());
        assertThat(head.header("Digit-Count")).isEqualTo("" + (text.length() - 2));
        assertThat(given().header("Range", "bytes=99999-").get(path).statusCode())
                .isEqualTo(416);
        assertThat(given().header("If-None-Match", head.header("ETag"))
                        .get(path)
                        .statusCode())
                .isEqualTo(304);
        assertThat(meter("formula")).isEqualTo(misses);

        Response first = get(path);
        assertThat(first.asString()).isEqualTo(text);
        assertThat(first.header("Server-Timing")).startsWith("compute");
        Response again = given().header("Range", "bytes=0-9").get("/formula?" + q("− 2e4! ÷ 7"));
        assertThat(again.asString()).isEqualTo(text.substring(0, 10));
        assertThat(again.header("Server-Timing")).isEqualTo("cache;desc=hit");
        assertThat(again.header("ETag")).isEqualTo(head.header("ETag"));
        assertThat(given().header("If-None-Match", head.header("ETag"))
                        .get(path)
                        .statusCode())
                .isEqualTo(304);
        assertThat(get(path + "&base=16").header("ETag")).isNotEqualTo(head.header("ETag"));
        assertThat(get(path + "&download").header("Content-Disposition"))
                .matches("attachment; filename=\"formula-[0-9a-f]{32}\\.txt\"");
    }

    @Test
    void aLongTableIsQueuedAsABatch() {
        List<String> rows = get("/formula?q=C(3000,k)&for=k=0..3000&format=csv")
                .asString()
                .lines()
                .toList();
        assertThat(rows).hasSize(3002).startsWith("k,value", "0,1", "1,3000");
        assertThat(rows.stream()
                        .skip(1)
                        .map(row -> new BigInteger(row.split(",")[1]))
                        .reduce(BigInteger::add))
                .contains(BigInteger.TWO.pow(3000));
    }

    @Test
    void aBatchHoldsFormulas() {
        String lines =
                "pi\n/factorial/5\nC(52,5)\n# a comment\n100!/98!\n5! mod 7\n/formula?q=52+choose+5\nhttp://host/api/formula/exponent/2?q=1/8\n";
        assertThat(post("", lines).asString().lines())
                .containsExactly("3.1415926535897932385", "120", "2598960", "9900", "1", "2598960", "-3");
        assertThat(post("?digits=2", lines).asString().lines())
                .containsExactly("3.1", "1.2e2", "2.6e6", "9.9e3", "1", "2.6e6", "-3");
        assertThat(post("?mod=7", "5!\n1/2\n").asString().lines()).containsExactly("1", "4");
        assertThat(post("", "5!\n100\n").jsonPath().getMap(""))
                .containsEntry("status", 400)
                .containsEntry("line", 2)
                .containsEntry("suggestions", List.of("100!"));
        assertThat(post("", "5!\n1/0\n").jsonPath().getMap(""))
                .containsEntry("type", "/problems/undefined")
                .containsEntry("line", 2);
    }

    @Test
    void aLongSumStopsWhenItsClientLeaves() throws Exception {
        long cancelled = meter("cancellations");
        try (RawClient client = startGet("/formula?q=sum(k=1..3e6,sqrt(k))")) {
            eventually(() -> assertThat(activity.isComputing()).isTrue());
        }
        eventually(() -> assertThat(meter("cancellations")).isEqualTo(cancelled + 1));
        eventually(() -> assertThat(activity.isComputing()).isFalse());
    }
}
