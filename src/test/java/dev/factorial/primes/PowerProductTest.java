package dev.factorial.primes;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TEN;
import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.algorithm.DigitsPlan;
import dev.factorial.algorithm.Products;
import dev.factorial.arithmetic.Arithmetic;
import dev.factorial.arithmetic.Radix;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.function.MathFunction;
import dev.factorial.modular.Allowance;
import dev.factorial.modular.FactoredModulus;
import dev.factorial.modular.RemainderPlanner;
import dev.factorial.summary.Described;
import dev.factorial.testing.Oracle;
import dev.factorial.testing.Remainders;
import dev.factorial.testing.Rig;
import java.math.BigInteger;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Random products of powers, against the same product multiplied out. */
class PowerProductTest {
    private final Random random = new Random(25);

    private static BigInteger big(long number) {
        return BigInteger.valueOf(number);
    }

    /** A product, with its value as a fraction that is not reduced. */
    private record Sample(PowerProduct form, BigInteger above, BigInteger below) {
        Sample times(PowerProduct base, BigInteger value, int exponent) {
            return new Sample(
                    form.times(base.toThe(big(exponent))),
                    above.multiply(value.pow(Math.max(0, exponent))),
                    below.multiply(value.pow(Math.max(0, -exponent))));
        }
    }

    private Sample anyProduct() {
        Sample sample = new Sample(PowerProduct.ofFactorials(ZERO), ONE, ONE);
        for (int powers = random.nextInt(6); powers > 0; powers--) {
            int n = random.nextInt(1 << random.nextInt(9));
            sample = random.nextInt(3) > 0
                    ? sample.times(
                            PowerProduct.ofFactorials(big(n)),
                            Oracle.valueOf(MathFunction.FACTORIAL.of(n)),
                            random.nextInt(-2, 4))
                    : sample.times(PowerProduct.ofPower(big(n + 1), ONE), big(n + 1), random.nextInt(-9, 20));
        }
        return sample;
    }

    private static double ln(BigInteger number) {
        int shift = Math.max(0, number.bitLength() - 60);
        return Math.log(number.shiftRight(shift).doubleValue()) + shift * Math.log(2);
    }

    @Test
    void exponentsAndLogarithmsOfAnyProduct() {
        for (int round = 0; round < 300; round++) {
            Sample sample = anyProduct();
            double ln = ln(sample.above()) - ln(sample.below());
            BigInteger p = big(random.nextInt(1 << random.nextInt(9))).nextProbablePrime();
            int exponent = Oracle.exponentOf(p, sample.above()) - Oracle.exponentOf(p, sample.below());
            BandedExponents bands = sample.form().exponents();
            BigInteger next = p.nextProbablePrime();

            assertThat(sample.form().logarithmBound()).as("%s", sample.form()).isBetween(ln - 1e-9, ln + 2);
            assertThat(sample.form().exponentOf(p.longValue())).isEqualTo(exponent);
            assertThat(bands.applyAsInt(p.intValue())).isEqualTo(exponent);
            if (next.intValue() <= bands.endOfBand(p.intValue())) {
                assertThat(bands.applyAsInt(next.intValue())).isEqualTo(exponent);
            }
        }
    }

    @Test
    void anyWholeProductHasItsDigitsSummaryAndRemainders() {
        int whole = 0;
        try (Team team = Rig.USUAL.team()) {
            while (whole < 200) {
                Sample sample = anyProduct();
                if (sample.above().mod(sample.below()).signum() == 0) {
                    whole++;
                    assertIsValue(sample.form(), sample.above().divide(sample.below()), team);
                }
            }
        }
    }

    private void assertIsValue(PowerProduct form, BigInteger value, Team team) {
        Arithmetic arithmetic = new Arithmetic(Rig.USUAL.kernel(), Radix.of(10), team);
        Products products = new Products(new PrimeSieve()::upTo, random.nextInt(2) * 1000, arithmetic);
        BigInteger m = new BigInteger(random.nextInt(200), random)
                .add(ONE)
                .multiply(big(1009).pow(random.nextInt(3)));
        RemainderPlanner planner = new RemainderPlanner(
                FactoredModulus.of(m), random.nextBoolean() ? Remainders.AMPLE : Allowance.NONE, true);

        assertThat(Rig.text(DigitsPlan.of(form, Algorithm.AUTO).method().apply(products)))
                .as("%s", form)
                .isEqualTo(value.toString());
        assertThat(Described.of(form).summary()).as("%s", form).isEqualTo(Oracle.summaryOf(value));
        assertThat(planner.ofProduct(form).find(Remainders.workspace(Rig.USUAL.kernel(), team)))
                .as("%s modulo %d", form, m)
                .isEqualTo(value.mod(m));
    }

    @Test
    void equalBasesCancel() {
        BigInteger n = TEN.pow(18);
        PowerProduct falling = PowerProduct.ofFactorials(n, n.subtract(big(3)));

        assertThat(falling.termCount()).isEqualTo(3);
        assertThat(falling.over(falling)).isEqualTo(PowerProduct.ofFactorials(ONE));
        assertThat(PowerProduct.ofFactorials(n).over(falling)).isEqualTo(PowerProduct.ofFactorials(n.subtract(big(3))));
    }

    @Test
    void aWideFactorialHasEachPrimeAsOftenAsItsQuotientsSay() {
        for (int round = 0; round < 200; round++) {
            BigInteger n = new BigInteger(50 + random.nextInt(300), random);
            BigInteger p = BigInteger.probablePrime(2 + random.nextInt(61), random);
            BigInteger sum = Stream.iterate(n.divide(p), q -> q.signum() > 0, q -> q.divide(p))
                    .reduce(ZERO, BigInteger::add);

            assertThat(PowerProduct.ofFactorials(n).exponentOf(p.longValueExact()))
                    .isEqualTo(sum);
        }
    }

    @Test
    void aBaseOutsideItsDomainIsRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> PowerProduct.ofFactorials(TEN, big(-1)));
        assertThatIllegalArgumentException().isThrownBy(() -> PowerProduct.ofPower(ZERO, ONE));
    }
}
