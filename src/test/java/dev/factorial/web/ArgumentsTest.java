package dev.factorial.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** n and the parameters, as they arrive through Tomcat and Spring. */
class ArgumentsTest extends RunningService {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "1000000",
                "01000000",
                "+1000000",
                "%2B1000000",
                "1e6",
                "1E6",
                "1e+06",
                "0.1e7",
                "1000000.0",
                "10^6",
                "10%5E6",
                "1,000,000",
                "1%2C000%2C000",
                "1.000.000",
                "1_000_000",
                "1%20000%20000",
                "1%C2%A0000%C2%A0000",
                "1%E2%80%AF000%E2%80%AF000",
                "%201e6%20",
                "10,00,000",
                "1'000'000",
                "10**6",
                "1*10**6",
                "10%E2%81%B6",
                "0.1%20%C3%97%2010^7",
                "1,00E+06",
                "%D9%A1%D9%A0^%D9%A6",
                "%EF%BB%BF1000000%0D%0A",
                "%09%E2%80%AD1,000,000%E2%80%AC"
            })
    void everySpellingOfAMillionIsReadOnEveryRoute(String n) throws IOException {
        for (String route : new String[] {"", "/", "/summary", "/summary/", "/factors", "/factors/"}) {
            RawClient client = send("HEAD /swing/" + n + route + " HTTP/1.1");

            assertThat(client.readStatus()).as(route).isEqualTo(200);
            assertThat(client.header("ETag")).startsWith("\"swing-1000000-");
        }
    }

    @ParameterizedTest
    @CsvSource({"010, 10", "08, 8", "0011, 11", "'1,000', 1000", "-0, 0"})
    void noSpellingIsReadAsAnotherNumber(String text, int n) {
        assertThat(get("/factorial/" + text).asString()).isEqualTo(factorial(n) + "\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1e23             | 100000000000000000000000
            9007199254740993 | 9007199254740993
            4,000,000,123    | 4000000123
            2%5E64           | 18446744073709551616
            """)
    void aHugeNIsExact(String text, String n) {
        assertThat(get("/factorial/" + text + "/summary").jsonPath().getString("n"))
                .isEqualTo(n);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /factorial/5    | 7            | 1
            /factorial/1e3  | 1e9+7        | 641419708
            /factorial/1e3  | 1e9%2B7      | 641419708
            /factorial/1e3  | 1e9+%2B+7    | 641419708
            /factorial/1e3  | 1+000+000+007 | 641419708
            /binomial/-4/3  | 7            | 1
            /factorial/1e30 | 7            | 0
            """)
    void theParameterModIsTheSameAsThePath(String route, String m, String remainder) {
        assertThat(get(route + "?mod=" + m).asString()).isEqualTo(remainder + "\n");
        assertThat(get(route + "?mod=7").header("ETag"))
                .isEqualTo(get(route + "/mod/7").header("ETag"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/mod/7?mod=7",
                "?mod=7&mod=11",
                "?mod=7&base=2",
                "/summary?mod=7",
                "/factors?mod=7",
                "/exponent/2?mod=7"
            })
    void andIsNeverIgnored(String rest) {
        assertProblem(get("/factorial/5" + rest), 400, "/problems/invalid-parameter");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /choose/5/2                 | 404 | /binomial/5/2 instead
            /combinations/5/2           | 404 | /binomial/5/2 instead
            /derangements/5             | 404 | /subfactorial/5 instead
            /falling-factorial/5/2      | 404 | /permutations/5/2 instead
            /factoral/5                 | 404 | /factorial/5 instead
            /Factorial/5/mod/7          | 404 | /factorial/5/mod/7 instead
            /choose/5                   | 404 | /binomial/{n}/{k} instead
            /factorial/100!/98!         | 404 | /formula?q=100!/98! instead
            /factorial/1..50            | 400 | /formula?q=n!&for=n=1..50 answers
            /binomial/1,000/0..3?mod=7  | 400 | /formula?q=C(1000,k)%20mod%207&for=k=0..3 answers
            /factorial/(1e9+7)%5E2/summary | 400 | /formula/summary?q=((1e9%2B7)%5E2)! answers
            /factorial/5/mod/(1e9+7)%5E2 | 400 | /formula?q=5!%20mod%20((1e9%2B7)%5E2) answers
            """)
    void aMistakeIsToldWhatAnswersIt(String path, int status, String advice) {
        assertThat(assertProblem(get(path), status, status == 404 ? "about:blank" : "/problems/invalid-n"))
                .contains(advice)
                .doesNotContain("Indian", "decimal");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -1      | negative
            5.5     | fraction
            1,5     | fraction
            1e-3    | fraction
            1.000   | ambiguous
            12.500  | ambiguous
            1;000   | semicolon
            abc     | not a number
            5!      | without the !
            1,024E+03 | ambiguous
            12k     | suffix
            9**9**9 | tower
            1%EF%BC%923 | different scripts
            0x10    | not a number
            5.json  | not a number
            1%2F2   | not a number
            %20     | not a number
            """)
    void aBadNGetsItsCauseAndTheValidForms(String text, String cause) {
        for (String route : new String[] {"", "/summary", "/factors"}) {
            assertThat(assertProblem(get("/factorial/" + text + route), 400, "/problems/invalid-n"))
                    .contains(cause, "1e6", "1,000,000");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"100000001", "2147483648", "4294967301", "10000000000", "18446744073709551621", "1e999999999"})
    void anNPastTheLimitIsRefusedBeforeAnyWork(String n) {
        for (String path : new String[] {"/factorial/" + n, "/swing/" + n, "/factorial/" + n + "/factors"}) {
            Response response = get(path);

            assertThat(assertProblem(response, 422, "/problems/n-too-large")).contains("factorial.max-n", "/summary");
            assertThat(response.jsonPath().getString("limit")).isEqualTo("100000000");
        }
        assertThat(calculator.begun()).isEmpty();
    }

    @Test
    void aSummaryEndsAtAGoogol() {
        String googol = "1" + "0".repeat(100);
        get("/swing/1e100/summary").then().statusCode(200);

        for (String n : new String[] {"1" + "0".repeat(99) + "1", "1e999999999"}) {
            Response response = given().header("If-None-Match", "*").get("/swing/" + n + "/summary");
            assertProblem(response, 422, "/problems/n-too-large");
            assertThat(response.jsonPath().getString("limit")).isEqualTo(googol);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /factorial/5?base=1                  | 2 to 36
            /factorial/5?base=37                 | 2 to 36
            /factorial/5?base=                   | 2 to 36
            /factorial/5?base                    | 2 to 36
            /factorial/5?base=0x10               | 2 to 36
            /factorial/5?base=4294967312         | 2 to 36
            /factorial/5?base=2&base=3           | once
            /factorial/5?algorithm=guess         | auto, prime-swing, binary-split, prime-powers, product-tree, sequential
            /swing/5?algorithm=auto              | /factorial/{n}
            /factorial/5/summary?base=16         | /swing/{n}
            /factorial/5/summary?algorithm=auto  | /factorial/{n}
            /swing/5/factors?base=10             | /swing/{n}
            """)
    void aBadParameterGetsWhatIsValid(String path, String advice) throws IOException {
        RawClient client = startGet(path);

        assertThat(client.readStatus()).isEqualTo(400);
        assertThat(client.readBody()).contains("\"/problems/invalid-parameter\"", advice);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "base=16",
                "base=016",
                "b%61se=%31%36",
                "base=16&base=16",
                "base=16&algorithm=Prime-SWING",
                "base=16&unknown=1",
                "discount=100%&base=16",
                "=3&&base=16&x=%ff"
            })
    void caseAndUnknownParametersDoNotMatter(String query) throws IOException {
        RawClient client = startGet("/factorial/7?" + query);

        assertThat(client.readStatus()).isEqualTo(200);
        assertThat(client.readBody()).isEqualTo("13b0\n");
    }

    @Test
    void echoedInputStaysDataAndIsShortened() {
        Response response = get("/factorial/%22%3Cb%3E%0D%0AInjected:%201" + "x".repeat(3000));

        assertThat(assertProblem(response, 400, "/problems/invalid-n"))
                .contains("\"<b>\r\nInjected: 1")
                .hasSizeLessThan(300);
        assertThat(response.header("Injected")).isNull();
        assertThat(response.header("X-Content-Type-Options")).isEqualTo("nosniff");
    }
}
