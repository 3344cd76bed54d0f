package dev.factorial.summary;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TEN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.factorial.function.Expression;
import dev.factorial.function.MathFunction;
import dev.factorial.testing.Oracle;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MagnitudeTest {

    /** These logarithms are within 10^−60 of a whole number, far beyond the first round's precision. */
    @ParameterizedTest
    @ValueSource(ints = {2, 7, 10, 36})
    void raisesThePrecisionBesideAPowerOfTheBase(int base) {
        int exponent = TEN.pow(62).toString(base).length();
        BigInteger power = BigInteger.valueOf(base).pow(exponent);
        assertThat(Magnitude.digitCount(quotientEqualTo(power.subtract(ONE)), base))
                .isEqualTo(exponent);
        assertThat(Magnitude.digitCount(quotientEqualTo(power.add(ONE)), base)).isEqualTo(exponent + 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e90", "12345678901234567891e70"})
    void raisesThePrecisionWhereTheLeadingDigitsChange(BigDecimal boundary) {
        for (BigInteger n : List.of(
                boundary.toBigInteger().subtract(ONE), boundary.toBigInteger().add(ONE))) {
            assertThat(Magnitude.of(quotientEqualTo(n))).isEqualTo(Magnitude.of(n));
        }
    }

    @Test
    void refusesToGuessOnABoundary() {
        assertThatThrownBy(() -> Magnitude.digitCount(quotientEqualTo(TEN.pow(50)), 10))
                .isInstanceOf(ArithmeticException.class);
    }

    /** The logarithm of base^e is e, however large the two log-gammas that cancel. */
    @Test
    void logarithmsKeepWellInsideTheirMargin() {
        Random random = new Random(3);
        for (int i = 0; i < 60; i++) {
            int base = 2 + random.nextInt(35);
            int exponent = 1 + random.nextInt(Summary.MAX_N.toString(base).length() - 1);
            int decimals = 6 + random.nextInt(50);
            assertThat(Logarithms.log(quotientEqualTo(BigInteger.valueOf(base).pow(exponent)), base, decimals))
                    .isCloseTo(BigDecimal.valueOf(exponent), within(BigDecimal.ONE.movePointLeft(decimals + 5)));
        }
    }

    /** The terms differ widely in size, and so in precision; the small ones are multiplied out. */
    @ParameterizedTest
    @ValueSource(ints = {2, 20, 1999, 2000, 2001})
    void aSmallFactorialBesideHugeOnesLosesNoDigit(int k) {
        BigInteger n = BigInteger.valueOf(7).pow(k < 100 ? 118 : 40);
        BigInteger few = BigInteger.valueOf(k);
        BigInteger binomial = Oracle.valueOf(new Expression(MathFunction.BINOMIAL, List.of(n, few)));

        assertThat(Magnitude.of(Quotient.of(n, few, n.subtract(few)))).isEqualTo(Magnitude.of(binomial));
    }

    private static Quotient quotientEqualTo(BigInteger n) {
        return Quotient.of(n, n.subtract(ONE));
    }
}
