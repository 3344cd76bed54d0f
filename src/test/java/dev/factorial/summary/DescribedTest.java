package dev.factorial.summary;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TEN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.factorial.function.Expression;
import dev.factorial.function.MathFunction;
import dev.factorial.primes.PowerProduct;
import dev.factorial.testing.Oracle;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DescribedTest {

    /** These logarithms are within 10^−60 of a whole number, far beyond the first attempt's precision. */
    @ParameterizedTest
    @ValueSource(ints = {2, 7, 10, 36})
    void raisesThePrecisionBesideAPowerOfTheBase(int base) {
        int exponent = TEN.pow(62).toString(base).length();
        BigInteger power = BigInteger.valueOf(base).pow(exponent);
        assertThat(byLogarithmAlone(power.subtract(ONE)).digitCount(base)).isEqualTo(exponent);
        assertThat(byLogarithmAlone(power.add(ONE)).digitCount(base)).isEqualTo(exponent + 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e90", "12345678901234567891e70"})
    void raisesThePrecisionWhereTheLeadingDigitsChange(BigDecimal boundary) {
        for (BigInteger n : List.of(
                boundary.toBigInteger().subtract(ONE), boundary.toBigInteger().add(ONE))) {
            assertThat(byLogarithmAlone(n).summary()).isEqualTo(Oracle.summaryOf(n));
        }
    }

    @Test
    void refusesToGuessOnABoundary() {
        assertThatThrownBy(() -> byLogarithmAlone(TEN.pow(50)).digitCount(10)).isInstanceOf(ArithmeticException.class);
    }

    /** Both the series' rest, at small n, and the rounding, at large n, would put some of these on the wrong side. */
    @Test
    void doublesNeverGuessBesideAPowerOfTheBase() {
        int decided = 0;
        for (int base = 2; base <= 36; base++) {
            for (long power = base; power < Long.MAX_VALUE / 64; power *= base) {
                for (long n = power - 1; n <= power + 1; n++) {
                    OptionalLong floor = byLogarithmAlone(BigInteger.valueOf(n)).floorOfLogByDoubles(base);
                    if (floor.isPresent()) {
                        assertThat(floor).hasValue(Long.toString(n, base).length() - 1);
                        decided++;
                    }
                }
            }
        }
        assertThat(decided).isGreaterThan(100);
    }

    @Test
    void doublesDecideNearlyEveryFactorial() {
        assertThat(new Random(2)
                        .longs(2000, 2, 100_000_000)
                        .mapToObj(n -> Described.of(PowerProduct.ofFactorials(BigInteger.valueOf(n))))
                        .filter(factorial -> factorial.floorOfLogByDoubles(10).isEmpty()))
                .hasSizeLessThan(10);
    }

    /** The terms differ widely in size; the series needs the small ones raised first. */
    @ParameterizedTest
    @ValueSource(ints = {2, 20, 94, 95, 96, 2000})
    void aSmallFactorialBesideHugeOnesLosesNoDigit(int k) {
        Expression binomial = new Expression(
                MathFunction.BINOMIAL, List.of(BigInteger.valueOf(7).pow(k < 100 ? 118 : 40), BigInteger.valueOf(k)));

        assertThat(binomial.summary()).contains(Oracle.summaryOf(Oracle.valueOf(binomial)));
    }

    /** Steps and ends that share twos and fives in every way. */
    @Test
    void multifactorialsMatchTheirValue() {
        Random random = new Random(6);
        for (int round = 0; round < 400; round++) {
            int step = withTwosAndFives(random);
            int n = withTwosAndFives(random) + step * random.nextInt(Math.min(600, 900_000_000 / step));
            Expression expression = MathFunction.MULTIFACTORIAL.of(n, step);
            BigInteger value = Oracle.valueOf(expression);
            int base = 2 + random.nextInt(35);

            assertThat(expression.summary()).as("%s", expression).contains(Oracle.summaryOf(value));
            assertThat(expression.digitCount(base))
                    .contains(BigInteger.valueOf(value.toString(base).length()));
        }
    }

    /** Longer than the period of 2^20 terms, and by another route: n!! is also a quotient of factorials. */
    @ParameterizedTest
    @ValueSource(ints = {999_999_999, 1_000_000_000, 4_194_305, 77_777_777})
    void aLongProgressionMatchesTheDoubleFactorial(int n) {
        Described factors = Described.ofProgression(2 - n % 2, 2, (n + 1) / 2);

        assertThat(MathFunction.DOUBLE_FACTORIAL.of(n).summary()).contains(factors.summary());
    }

    private static int withTwosAndFives(Random random) {
        return (1 + random.nextInt(30)) * (int) Math.pow(5, random.nextInt(5)) << random.nextInt(7);
    }

    /** n as n! / (n − 1)!, passed off as too long to multiply out. */
    private static Described byLogarithmAlone(BigInteger n) {
        return new DescribedProduct(PowerProduct.ofFactorials(n, n.subtract(ONE))) {
            @Override
            public double logarithmBound() {
                return Double.MAX_VALUE;
            }
        };
    }
}
