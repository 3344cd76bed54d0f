package dev.factorial.summary;

import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.factorial.function.Expression;
import dev.factorial.function.MathFunction;
import dev.factorial.real.Ball;
import dev.factorial.real.Elementary;
import dev.factorial.testing.Oracle;
import java.math.BigInteger;
import java.util.Random;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each result must hold the true number within its error, and that error must be small. */
class ErrorBoundTest {
    private final Random random = new Random(3);

    /** The operands are at the very edge of their errors, where a bound that is too small shows. */
    @Test
    @Tag("soak")
    void operationsPassOnTheWholeError() {
        int bits = 20;
        for (int round = 0; round < 2000; round++) {
            BigInteger a = BigInteger.valueOf(random.nextLong() >> random.nextInt(30, 64));
            BigInteger b = BigInteger.valueOf(random.nextLong() >> random.nextInt(30, 64) | 1);
            Ball x = offBy(a, random.nextInt(-3000, 3000), bits);
            Ball y = offBy(b, random.nextInt(-3000, 3000), bits);
            Apfloat trueX = new Apfloat(a, 60).divide(unit(bits));
            Apfloat trueY = new Apfloat(b, 60).divide(unit(bits));

            assertHolds(x.plus(y), trueX.add(trueY));
            assertHolds(x.minus(y), trueX.subtract(trueY));
            assertHolds(x.times(y), trueX.multiply(trueY));
            assertHolds(x.times(b), trueX.multiply(new Apfloat(b)));
            assertHolds(x.over(b), trueX.divide(new Apfloat(b)));
            assertHolds(x.withBits(9), trueX);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 96, 768})
    void logarithmsAndExponentials(int bits) {
        for (int round = 0; round < 40; round++) {
            BigInteger x = new BigInteger(random.nextInt(round % 2 == 0 ? 12 : 400), random).add(BigInteger.TWO);
            Ball ln = Elementary.ln(x, bits + 16);
            assertHolds(ln, ApfloatMath.log(new Apfloat(x, bits + 60)));
            assertThat(errorOf(ln, bits)).isLessThan(2);

            BigInteger units = new BigInteger(bits + 2, random).add(ONE);
            Ball exp = Elementary.exp(new Ball(units, 0, BigInteger.valueOf(-bits), bits + 8));
            assertHolds(exp, ApfloatMath.exp(new Apfloat(units, bits + 60).divide(unit(bits))));
            assertThat(errorOf(exp, bits)).isLessThan(1000 + 2 * bits);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 96, 192})
    void factorialsAgreeWithLogGamma(int bits) {
        for (int round = 0; round < 6; round++) {
            BigInteger n = new BigInteger(random.nextInt(333), random).add(BigInteger.valueOf(5000));
            Ball ln = Progression.upTo(n).ln(bits);

            assertHolds(ln, ApfloatMath.logGamma(new Apfloat(n.add(ONE), 160 + bits / 3)));
            assertThat(errorOf(ln, bits)).isLessThan(20 + bits / 4);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 96, 3072})
    void progressionsAgreeWithTheirProduct(int bits) {
        for (int round = 0; round < (bits > 1000 ? 2 : 60); round++) {
            Progression factors = new Progression(
                    new BigInteger(random.nextInt(30), random).add(ONE),
                    new BigInteger(random.nextInt(30), random).add(ONE),
                    BigInteger.valueOf(2 + random.nextInt(200)));
            Ball ln = factors.ln(bits);

            assertHolds(ln, ApfloatMath.log(new Apfloat(factors.product(), 70 + bits / 3)));
            assertThat(errorOf(ln, bits)).isLessThan(20 + bits / 4);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 96, 192})
    void subfactorialsAndSuperfactorialsAgreeWithTheirValues(int bits) {
        for (int n : new int[] {3, 7, 8, 20, 95, 96, 97, 191, 192, 250}) {
            Ball ofProduct = new FactorialProduct(BigInteger.valueOf(n)).ln(bits);

            assertHolds(ofProduct, ln(MathFunction.SUPERFACTORIAL.of(n), bits));
            assertThat(errorOf(ofProduct, bits)).isLessThan(20 + bits / 2);
            assertHolds(new Derangements(BigInteger.valueOf(n)).ln(bits), ln(MathFunction.SUBFACTORIAL.of(n), bits));
        }
    }

    private static Apfloat ln(Expression expression, int bits) {
        return ApfloatMath.log(new Apfloat(Oracle.valueOf(expression), 70 + bits / 3));
    }

    private static Ball offBy(BigInteger units, int error, int bits) {
        return new Ball(units.add(BigInteger.valueOf(error)), Math.abs(error), BigInteger.valueOf(-bits), bits);
    }

    private static Apfloat unit(int bits) {
        return new Apfloat(ONE.shiftLeft(bits));
    }

    /** In units of 2^−bits. */
    private static double errorOf(Ball number, int bits) {
        return Math.scalb(number.error(), number.exponent().intValueExact() + bits);
    }

    private static void assertHolds(Ball number, Apfloat truth) {
        int exponent = number.exponent().intValueExact();
        Apfloat inUnits = exponent < 0 ? truth.multiply(unit(-exponent)) : truth.divide(unit(exponent));
        Apfloat distance = inUnits.subtract(new Apfloat(number.units()));
        assertThat(Math.abs(distance.doubleValue())).as("%s", number).isLessThanOrEqualTo(number.error() + 1e-9);
    }
}
