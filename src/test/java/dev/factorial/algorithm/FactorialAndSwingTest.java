package dev.factorial.algorithm;

import static dev.factorial.function.MathFunction.FACTORIAL;
import static dev.factorial.function.MathFunction.SWING;
import static org.assertj.core.api.Assertions.assertThat;

import dev.factorial.arithmetic.Arithmetic;
import dev.factorial.arithmetic.Digits;
import dev.factorial.arithmetic.Radix;
import dev.factorial.arithmetic.fft.FaultyKernel;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.function.Expression;
import dev.factorial.function.MathFunction;
import dev.factorial.primes.PrimeSieve;
import dev.factorial.summary.Summary;
import dev.factorial.testing.Reference;
import dev.factorial.testing.Rig;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The values of n! by every algorithm, and of the swing, computed and checked as the service does it. */
class FactorialAndSwingTest {
    private static final int EVERY_N_UP_TO = 3000;
    private static final PrimeSieve SIEVE = new PrimeSieve();
    private static final List<BigInteger> FACTORIALS = new ArrayList<>(List.of(BigInteger.ONE));

    static {
        for (int n = 1; n <= EVERY_N_UP_TO; n++) {
            FACTORIALS.add(FACTORIALS.get(n - 1).multiply(BigInteger.valueOf(n)));
        }
    }

    private final SplittableRandom random = new SplittableRandom(13);

    @Test
    void givesEverySmallValueInDecimal() {
        for (int n = 0; n <= EVERY_N_UP_TO; n++) {
            checkAgainstBigInteger(n, 10);
        }
    }

    @Test
    void givesSmallValuesInEveryBase() {
        for (int base = Radix.MIN; base <= Radix.MAX; base++) {
            for (int n = 0; n <= 80; n++) {
                checkAgainstBigInteger(n, base);
            }
            for (int round = 0; round < 6; round++) {
                checkAgainstBigInteger(random.nextInt(80, EVERY_N_UP_TO), base);
            }
        }
    }

    static Stream<Reference> references() {
        return Reference.all().stream().filter(row -> row.digits() < 70_000_000);
    }

    @ParameterizedTest
    @MethodSource("references")
    void agreesWithGmp(Reference row) throws IOException {
        MathFunction function = MathFunction.valueOf(row.function().toUpperCase(Locale.ROOT));
        assertThat(sha256(checked(function.of(row.n()), row.base(), Algorithm.AUTO, Rig.USUAL)))
                .isEqualTo(row.sha256());
    }

    @ParameterizedTest
    @EnumSource
    void everyAlgorithmAgreesWithGmpOnEveryKernel(Algorithm algorithm) throws IOException {
        Reference row = Reference.of("factorial", algorithm == Algorithm.SEQUENTIAL ? 10_000 : 1_000_000);
        for (Rig rig : Rig.all()) {
            assertThat(sha256(checked(FACTORIAL.of(row.n()), 10, algorithm, rig)))
                    .isEqualTo(row.sha256());
        }
    }

    @Test
    void largerValuesHaveTheRightResidueAndLengthInEveryBase() {
        List<Algorithm> fast = List.of(Algorithm.values()).subList(0, Algorithm.SEQUENTIAL.ordinal());
        for (int base = Radix.MIN; base <= Radix.MAX; base++) {
            for (MathFunction function : List.of(FACTORIAL, SWING)) {
                Expression expression = function.of(random.nextInt(20_000, 300_000));
                Digits digits = checked(expression, base, fast.get(base % fast.size()), Rig.USUAL);
                assertThat(expression.digitCount(base)).contains(BigInteger.valueOf(digits.count()));
            }
        }
    }

    /** The summary comes from logarithms and modular products, so the two share nothing. */
    @ParameterizedTest
    @EnumSource(names = {"FACTORIAL", "SWING"})
    void theSummaryDescribesTheComputedDigits(MathFunction function) {
        for (int round = 0; round < 150; round++) {
            int n = (int) Math.pow(10, random.nextDouble(2.5, 5.5));
            String text = Rig.text(checked(function.of(n), 10, Algorithm.AUTO, Rig.USUAL));
            int end = text.length();
            while (text.charAt(end - 1) == '0') {
                end--;
            }

            Summary summary = function.of(n).summary().orElseThrow();

            assertThat(summary.digitCount()).as("n = %d", n).isEqualTo(text.length());
            assertThat(summary.trailingZeros()).isEqualTo(text.length() - end);
            assertThat(summary.leadingDigits()).isEqualTo(text.substring(0, 20));
            assertThat(summary.lastNonZeroDigits()).isEqualTo(text.substring(end - 20, end));
        }
    }

    /** An error of a whole number leaves no round-off, so only the residue can show it. */
    @ParameterizedTest
    @EnumSource(names = {"FACTORIAL", "SWING"})
    void theResidueShowsAFaultInAnyProduct(MathFunction function) {
        Expression expression = function.of(6000);
        FaultyKernel faulty = new FaultyKernel();
        Rig rig = new Rig(faulty.kernel(), 1);
        int faults = 0;
        try (Team team = rig.team()) {
            for (; ; faults++) {
                faulty.miscalculate(faults, 1);
                Arithmetic arithmetic = new Arithmetic(rig.kernel(), Radix.of(10), team);
                Digits digits = expression.compute(products(arithmetic), Algorithm.AUTO);
                boolean passes = expression.isValue(digits, team);
                assertThat(passes).isEqualTo(!faulty.hasMiscalculated());
                if (passes) {
                    break;
                }
            }
        }
        assertThat(faults).isGreaterThan(5);
    }

    private static void checkAgainstBigInteger(int n, int base) {
        String factorial = FACTORIALS.get(n).toString(base);
        for (Algorithm algorithm : Algorithm.values()) {
            assertThat(Rig.text(checked(FACTORIAL.of(n), base, algorithm, Rig.USUAL)))
                    .as("%d! by %s in base %d", n, algorithm, base)
                    .isEqualTo(factorial);
        }
        assertThat(Rig.text(checked(SWING.of(n), base, Algorithm.AUTO, Rig.USUAL)))
                .as("the swing of %d in base %d", n, base)
                .isEqualTo(
                        FACTORIALS.get(n).divide(FACTORIALS.get(n / 2).pow(2)).toString(base));
    }

    /** Computes the value, and holds it against the expression's residue check and its bound on the logarithm. */
    private static Digits checked(Expression expression, int base, Algorithm algorithm, Rig rig) {
        try (Team team = rig.team()) {
            Arithmetic arithmetic = new Arithmetic(rig.kernel(), Radix.of(base, expression.logarithmBound()), team);
            Digits digits = expression.compute(products(arithmetic), algorithm);
            assertThat(expression.isValue(digits, team))
                    .as("%s in base %d passes its check", expression, base)
                    .isTrue();
            assertThat(expression.logarithmBound()).isGreaterThanOrEqualTo((digits.count() - 1) * Math.log(base));
            assertThat(arithmetic.redoneProducts()).isZero();
            return digits;
        }
    }

    private static Products products(Arithmetic arithmetic) {
        return new Products(SIEVE::upTo, Integer.MAX_VALUE, arithmetic);
    }

    private static String sha256(Digits digits) throws IOException {
        byte[] body = new byte[(int) digits.count() + 1];
        digits.render(0, body.length - 1, body, 0);
        body[body.length - 1] = '\n';
        return Reference.sha256(new ByteArrayInputStream(body));
    }
}
