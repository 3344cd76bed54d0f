package dev.factorial.formula;

import static org.assertj.core.api.Assertions.assertThat;

import dev.factorial.testing.Tools;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Rounded answers beside PARI/GP's. That promises no last digit, so it gets twice the digits, and 250 more for what the
 * formulas cancel.
 */
@Tag("programs")
class RoundingAgainstPariTest {
    private static final int COUNT = 12_000;
    private static final int SPARE_DIGITS = 250;

    /** It prints the mantissa and the exponent. An exact value stays exact, so that a tie is seen as one. */
    private static final String PRELUDE = """
            show(x, digits) = my(e = if(x, floor(log(abs(x)) / log(10)), 0)); \
              print(round(x / 10^e * 10^digits, &lost), " ", e - digits);
            f(x) = gamma(x + 1);
            derangements(n) = my(d = 1); for(j = 1, n, d = j * d + (-1)^j); d;
            """;

    private final Random random = new Random(28);

    private record Case(String formula, String inPari, int digits) {}

    @Test
    void everyDigitAgrees(@TempDir Path folder) throws Exception {
        List<Case> cases = Stream.generate(this::next).limit(COUNT).toList();
        List<String> script = new ArrayList<>(List.of(PRELUDE));
        for (Case each : cases) {
            int digits = 2 * each.digits + SPARE_DIGITS;
            script.add("default(realprecision, " + digits + "); show(" + each.inPari + ", " + digits + ")");
        }
        Process pari = new ProcessBuilder(Tools.find("gp").toString(), "-q", "-f", "-s", "200000000")
                .redirectInput(Files.write(folder.resolve("cases.gp"), script).toFile())
                .redirectErrorStream(true)
                .start();
        List<String> lines = pari.inputReader().lines().toList();
        assertThat(lines.stream().filter(line -> line.contains("***")).limit(9)).isEmpty();
        assertThat(lines).hasSize(COUNT);
        for (int index = 0; index < COUNT; index++) {
            Case each = cases.get(index);
            String[] parts = lines.get(index).split(" ");
            BigDecimal expected = new BigDecimal(new BigInteger(parts[0]), -Integer.parseInt(parts[1]))
                    .round(new MathContext(each.digits, RoundingMode.HALF_EVEN));
            assertThat(new BigDecimal(Answering.rounded(each.formula, each.digits)))
                    .as("%s to %d digits", each.formula, each.digits)
                    .isEqualByComparingTo(expected);
        }
    }

    private Case next() {
        int digits = random.nextInt(200) == 0 ? 1 + random.nextInt(1000) : 1 + random.nextInt(50);
        String x = "(" + (1 + 2 * random.nextInt(2000)) + "/" + (2 + 2 * random.nextInt(40)) + ")";
        String tiny = (random.nextBoolean() ? "+" : "-") + "1/10^" + (1 + random.nextInt(90));
        int n = 1 + random.nextInt(3000);
        int k = random.nextInt(n);
        String vast = "(10^" + (5 + random.nextInt(60)) + "+" + n + ")";
        String tie = "(" + new BigInteger("1" + "0".repeat(digits - 1)).add(BigInteger.valueOf(k % 9)) + "+1/2)";
        return switch (random.nextInt(16)) {
            case 0 -> new Case(x + "!", "f" + x, digits);
            case 1 -> same("gamma(-" + x + ")", digits);
            case 2 -> same("gamma(-" + k % 200 + tiny + ")", digits);
            case 3 ->
                new Case(
                        "ln((" + vast + "+" + n + ")!)-ln(" + vast + "!)",
                        "lngamma(" + vast + "+" + n + "+1)-lngamma(" + vast + "+1)",
                        digits);
            case 4 -> same(tie + "/10^" + k % 40, digits);
            case 5 -> new Case("sum(j=1.." + 3 * n + "," + tie + "/" + 3 * n + ")", tie, digits);
            case 6 -> same(tie + "*exp(0" + tiny + ")", Math.min(digits, 100));
            case 7 -> same("sqrt(10^" + 2 * (k % 30) + tiny + ")", digits);
            case 8 ->
                new Case(
                        "ln(1" + tiny + ")+log10" + x + "*1e-95",
                        "log(1" + tiny + ")+log" + x + "/log(10)/10^95",
                        digits);
            case 9 -> same("exp(" + x + tiny + ")-exp" + x, digits);
            case 10 -> new Case(x + "^(pi-" + x + "/9)", x + "^(Pi-" + x + "/9)", digits);
            case 11 ->
                new Case(
                        "C(2*" + vast + "," + vast + ")/4^" + vast,
                        "exp(lngamma(2*" + vast + "+1)-2*lngamma(" + vast + "+1)-" + vast + "*log(4))",
                        digits);
            case 12 ->
                new Case(
                        "sum(j=" + k / 10 + ".." + n / 10 + ",C(" + n + ",j)*(-0.3)^j)",
                        "sum(j=" + k / 10 + "," + n / 10 + ",binomial(" + n + ",j)*(-3/10)^j)",
                        digits);
            case 13 ->
                new Case(
                        "!" + (n + 1) + "/" + n + "#*log2(3)",
                        "derangements(" + (n + 1) + ")/vecprod(primes([2," + n + "]))*log(3)/log(2)",
                        digits);
            case 14 ->
                new Case(
                        "sf(" + n / 10 + ")/" + n + "!!!*e",
                        "prod(j=1," + n / 10 + ",j!)/prod(j=0,(" + n + "-1)\\3," + n + "-3*j)*exp(1)",
                        digits);
            default ->
                new Case(
                        "sum(j=0.." + k % 90 + ",exp(-" + x + ")*" + x + "^j/j!)",
                        "sum(j=0," + k % 90 + ",exp(-" + x + ")*" + x + "^j/j!)",
                        digits);
        };
    }

    private static Case same(String formula, int digits) {
        return new Case(formula, formula, digits);
    }
}
