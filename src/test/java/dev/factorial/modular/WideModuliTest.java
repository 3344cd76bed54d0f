package dev.factorial.modular;

import static dev.factorial.function.MathFunction.BINOMIAL;
import static dev.factorial.function.MathFunction.CATALAN;
import static dev.factorial.function.MathFunction.DOUBLE_FACTORIAL;
import static dev.factorial.function.MathFunction.FACTORIAL;
import static dev.factorial.function.MathFunction.PERMUTATIONS;
import static dev.factorial.function.MathFunction.RISING_FACTORIAL;
import static dev.factorial.function.MathFunction.SUPERFACTORIAL;
import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TEN;
import static java.math.BigInteger.TWO;
import static org.assertj.core.api.Assertions.assertThat;

import dev.factorial.arithmetic.fft.CheckFailedException;
import dev.factorial.arithmetic.fft.FaultyKernel;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.function.Expression;
import dev.factorial.function.MathFunction;
import dev.factorial.testing.Remainders;
import dev.factorial.testing.Rig;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The methods for wide moduli, at sizes that a pass over the terms would not reach in time. */
class WideModuliTest {
    private static final BigInteger MERSENNE = TWO.pow(89).subtract(ONE);

    /** No short search splits it. */
    private static final BigInteger HARD = MERSENNE.multiply(TWO.pow(107).subtract(ONE));

    private final Random random = new Random(62);

    @AutoClose
    private final Team team = Rig.USUAL.team();

    private final Workspace workspace = Remainders.workspace(Rig.USUAL.kernel(), team);

    private static RemainderPlan plan(BigInteger m, MathFunction function, BigInteger... arguments) {
        return new Expression(function, List.of(arguments))
                .modulo(new RemainderPlanner(FactoredModulus.of(m), Remainders.AMPLE, false));
    }

    private BigInteger quickly(BigInteger m, MathFunction function, BigInteger... arguments) {
        RemainderPlan plan = plan(m, function, arguments);
        assertThat(plan.cost()).isLessThan(2e9);
        return plan.find(workspace);
    }

    private static BigInteger termByTerm(BigInteger first, int step, long count, BigInteger m) {
        BigInteger product = ONE;
        for (long i = 0; i < count; i++) {
            product = product.multiply(first.add(BigInteger.valueOf(i * step))).mod(m);
        }
        return product;
    }

    /** The moduli with 1009 have a prime that Lagrange's formula divides by. */
    @ParameterizedTest
    @CsvSource({"63, 1", "77, 1", "78, 1009", "137, 1", "312, 1018081", "333, 1"})
    void differencesAndShiftedSamplesAgreeWithTheTerms(int bits, int smallPart) {
        BigInteger m = BigInteger.probablePrime(bits, random).multiply(BigInteger.valueOf(smallPart));
        BigInteger first = new BigInteger(bits % 2 == 0 ? 20 : 340, random);
        BlockLayout layout = BlockLayout.cheapest(WideBlocks.BITS, 300_000 + random.nextInt(100_000));
        WideRun run = new WideRun(first, 1, m);
        BigInteger expected = termByTerm(first, 1, layout.length(), m);

        assertThat(WideBlocks.product(run, layout, workspace)).isEqualTo(expected);
        assertThat(run.product(layout.length(), team)).isEqualTo(expected);
        assertThat(new WideRun(first, 7, m).product(40_001, team)).isEqualTo(termByTerm(first, 7, 40_001, m));
    }

    /** A fault may also fall on a sum that is not used. */
    @Test
    void aFaultInATransformGivesNoWrongResult() {
        BlockLayout layout = BlockLayout.cheapest(WideBlocks.BITS, 1_000_000);
        WideRun run = new WideRun(ONE, 1, MERSENNE);
        int caught = 0;
        for (int at = 1; at <= 12; at++) {
            FaultyKernel faulty = new FaultyKernel();
            faulty.miscalculate(at, 1);
            try {
                assertThat(WideBlocks.product(run, layout, Remainders.workspace(faulty.kernel(), team)))
                        .isEqualTo(run.product(layout.length(), team));
            } catch (CheckFailedException fault) {
                caught++;
            }
        }
        assertThat(caught).isGreaterThan(3);
    }

    /** Modulo the product of two narrow primes, taken as it is, in ample heap and in segments. */
    @ParameterizedTest
    @ValueSource(longs = {1L << 30, 60L << 20})
    void aLongRunAgreesWithNarrowModuli(long bytes) {
        BigInteger p = BigInteger.valueOf(999_999_999_999_999_989L);
        BigInteger n = BigInteger.valueOf(3_000_000_000L);
        RemainderPlan plan =
                new WideRun(ONE, 1, p.multiply(BigInteger.valueOf(3_000_000_019L))).plan(n, new Allowance(bytes, 1, 0));

        assertThat(plan.bytes()).isBetween(1L, bytes);
        assertThat(plan.find(workspace).mod(p)).isEqualTo(quickly(p, FACTORIAL, n));
    }

    @Test
    void aValueThatTheModulusPlainlyDividesIsZero() {
        BigInteger vast = TEN.pow(99);
        BigInteger many = TEN.pow(30);
        BigInteger multiple = HARD.multiply(many);

        assertThat(quickly(HARD, FACTORIAL, HARD)).isZero();
        assertThat(quickly(HARD, SUPERFACTORIAL, HARD)).isZero();
        assertThat(quickly(HARD, DOUBLE_FACTORIAL, HARD)).isZero();
        assertThat(quickly(HARD, DOUBLE_FACTORIAL, HARD.shiftLeft(1))).isZero();
        assertThat(quickly(HARD, PERMUTATIONS, vast, HARD)).isZero();
        assertThat(quickly(HARD, PERMUTATIONS, multiple.add(many).subtract(ONE), many))
                .isZero();
        assertThat(quickly(HARD, RISING_FACTORIAL, multiple.negate(), many)).isZero();
        assertThat(plan(HARD, PERMUTATIONS, multiple.add(many), many).cost()).isGreaterThan(1e12);
        assertThat(plan(HARD, BINOMIAL, HARD.shiftLeft(1), HARD).cost()).isGreaterThan(1e12);
    }

    @Test
    void aWidePrimeObeysWilsonKummerAndLucas() {
        BigInteger p = MERSENNE;
        BigInteger five = BigInteger.valueOf(5);

        assertThat(quickly(p, FACTORIAL, p.subtract(ONE))).isEqualTo(p.subtract(ONE));
        assertThat(quickly(p, FACTORIAL, p.subtract(five))
                        .multiply(BigInteger.valueOf(-24))
                        .mod(p))
                .isOne();
        assertThat(quickly(p, CATALAN, p.subtract(five))).isZero();
        assertThat(quickly(
                        p, BINOMIAL, p.multiply(TEN).add(five), p.multiply(five).add(TWO)))
                .isEqualTo(252 * 10);
        assertThat(quickly(p.pow(3), FACTORIAL, p.multiply(BigInteger.valueOf(3))))
                .isZero();
    }

    /** With few terms the remainder is a pass over them. Pascal's rule then holds the series to itself, far from those. */
    @ParameterizedTest
    @CsvSource({"2, 63", "2, 130", "3, 70", "5, 40", "997, 9", "1009, 7"})
    void aHighPowerOfASmallPrime(int prime, int k) {
        BigInteger p = BigInteger.valueOf(prime);
        BigInteger m = p.pow(k);
        int terms = 200_000;
        BigInteger n = p.pow(k / 2)
                .multiply(new BigInteger(30, random))
                .add(p.pow(k / 2))
                .subtract(ONE);
        BigInteger expected = ONE;
        BigInteger below = ONE;
        for (int i = 1; i <= terms; i++) {
            BigInteger shared = BigInteger.valueOf(i).gcd(m);
            expected = expected.multiply(n.subtract(BigInteger.valueOf(i - 1)).divide(shared))
                    .mod(m);
            below = below.multiply(BigInteger.valueOf(i).divide(shared)).mod(m);
        }
        assertThat(quickly(m, BINOMIAL, n, BigInteger.valueOf(terms)))
                .isEqualTo(expected.multiply(below.modInverse(m)).mod(m));

        BigInteger half = new BigInteger(n.bitLength() - 1, random);
        assertThat(quickly(m, BINOMIAL, n, half.add(ONE)))
                .isPositive()
                .isEqualTo(quickly(m, BINOMIAL, n.subtract(ONE), half)
                        .add(quickly(m, BINOMIAL, n.subtract(ONE), half.add(ONE)))
                        .mod(m));
    }
}
