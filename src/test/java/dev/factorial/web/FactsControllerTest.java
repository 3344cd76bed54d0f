package dev.factorial.web;

import static dev.factorial.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import java.math.BigInteger;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FactsControllerTest extends RunningService {
    @ParameterizedTest
    @ValueSource(strings = {"*/*", "text/plain", "image/png"})
    void aSummaryIsJsonWhateverIsAccepted(String accept) {
        Response response = given().accept(accept).get("/factorial/1e6/summary");

        assertThat(response.contentType()).isEqualTo("application/json");
        assertThat(response.asString()).isEqualToIgnoringNewLines("""
                {"n":"1000000","digitCount":"5565709","trailingZeros":"249998",
                "leadingDigits":"82639316883312400623","lastNonZeroDigits":"10582561765058412544",
                "scientific":"8.2639316883312400623e5565708"}
                """);
        assertThat(calculator.begun()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "3, scientific, 6e0",
        "10, scientific, 3.628800e6",
        "10, lastNonZeroDigits, 36288",
        "6561101970383, digitCount, 81244041273654"
    })
    void knownFacts(String n, String field, String fact) {
        assertThat(get("/factorial/" + n + "/summary").jsonPath().getString(field))
                .isEqualTo(fact);
    }

    @ParameterizedTest
    @ValueSource(strings = {"factorial", "swing"})
    void summariesAgreeWithTheComputedDigits(String function) {
        for (int n = 0; n < 400_000; n += 1 + n / 2) {
            String digits = get("/" + function + "/" + n).asString().strip();
            int end = digits.length();
            while (digits.charAt(end - 1) == '0') {
                end--;
            }
            JsonPath summary = get("/" + function + "/" + n + "/summary").jsonPath();

            assertThat(summary.<String, String>getMap(""))
                    .containsEntry("n", "" + n)
                    .containsEntry("digitCount", "" + digits.length())
                    .containsEntry("trailingZeros", "" + (digits.length() - end))
                    .containsEntry("leadingDigits", digits.substring(0, Math.min(20, digits.length())))
                    .containsEntry("lastNonZeroDigits", digits.substring(Math.max(0, end - 20), end));
        }
    }

    @Test
    void factorsAreOnePrimePowerALine() {
        assertThat(get("/factorial/10/factors").asString()).isEqualTo("2^8\n3^4\n5^2\n7^1\n");
        assertThat(get("/swing/10/factors").asString()).isEqualTo("2^2\n3^2\n7^1\n");
    }

    @Test
    void fewTermsOfAnySizeAreFactored() {
        assertThat(get("/binomial/2e8/2/factors").asString()).isEqualTo("2^8\n5^8\n89^1\n1447^1\n1553^1\n");
        assertThat(get("/permutations/-1e100/1/factors").asString()).isEqualTo("-1^1\n2^100\n5^100\n");
        given().head("/binomial/1e12/1e4/factors")
                .then()
                .header(
                        "Content-Length",
                        "" + get("/binomial/1e12/1e4/factors").asString().length());
        eventually(() -> assertThat(meter("memory.values.bytes")).isLessThanOrEqualTo(meter("cache.bytes")));
    }

    /** These are the primes on either side of 2^53. */
    @ParameterizedTest
    @CsvSource({"9007199254740881, 9007199254740881", "9007199254740997, \"9007199254740997\""})
    void aPrimeThatADoubleCannotHoldIsAString(String n, String prime) {
        assertThat(get("/binomial/" + n + "/1/factors?format=json").asString())
                .endsWith("[{\"prime\":" + prime + ",\"exponent\":1}]}");
    }

    @Test
    void aSuperfactorialsExponentsMayPassAnInt() {
        long twos = 0;
        long ofFactorial = 0;
        for (int k = 1; k <= 100_000; k++) {
            ofFactorial += Integer.numberOfTrailingZeros(k);
            twos += ofFactorial;
        }
        assertThat(get("/superfactorial/1e5/factors").asString())
                .startsWith("2^" + twos + "\n")
                .endsWith("\n99991^10\n");
    }

    @ParameterizedTest
    @CsvSource({"factorial, 0", "factorial, 1", "swing, 1", "swing, 2", "factorial, 3001", "swing, 12000"})
    void thePrimePowersMultiplyToTheValue(String function, int n) {
        BigInteger product = BigInteger.ONE;
        for (String line :
                get("/" + function + "/" + n + "/factors").asString().lines().toList()) {
            String[] power = line.split("\\^");
            assertThat(new BigInteger(power[0]).isProbablePrime(30)).isTrue();
            assertThat(power[1]).isNotEqualTo("0");
            product = product.multiply(new BigInteger(power[0]).pow(Integer.parseInt(power[1])));
        }
        assertThat(product).isEqualTo(valueOf(function, n));
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "10, 4", "10000, 1229", "2000000, 148933"})
    void bothFormsListEveryPrimeAndHeadKnowsTheirLength(int n, int primes) {
        String path = "/factorial/" + n + "/factors";
        String text = get(path).asString();
        StringJoiner json = new StringJoiner(",", "{\"n\":\"" + n + "\",\"factors\":[", "]}");
        text.lines().forEach(line -> json.add("{\"prime\":" + line.replace("^", ",\"exponent\":") + "}"));

        assertThat(text.lines().count()).isEqualTo(primes);
        assertThat(given().accept("application/json").get(path).asString()).isEqualTo(json.toString());
        given().head(path).then().header("Content-Length", "" + text.length());
        given().accept("application/json").head(path).then().header("Content-Length", "" + json.length());
        assertThat(calculator.begun()).isEmpty();
    }
}
