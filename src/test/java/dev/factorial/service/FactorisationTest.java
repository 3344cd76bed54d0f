package dev.factorial.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.factorial.function.Expression;
import dev.factorial.function.MathFunction;
import dev.factorial.primes.PowerProduct;
import dev.factorial.primes.PowerProduct.Power;
import dev.factorial.primes.PrimeSieve;
import dev.factorial.testing.Oracle;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Values with few terms, whose primes are found from those. */
class FactorisationTest {
    private static final PrimeSieve SIEVE = new PrimeSieve();

    private static Factorisation factorisation(FactorSource source, PrimeSieve sieve, int reach) {
        return new Factorisation(source, false, BigInteger.ZERO, sieve, reach, 1 << 30);
    }

    private static List<Power> powersOf(Factorisation factors) {
        return Stream.iterate(factors.after(null), Objects::nonNull, factors::after)
                .toList();
    }

    /** The sieve may not grow for it, so the terms are listed. */
    private static List<Integer> primesOf(Expression expression, PrimeSieve sieve) {
        return powersOf(factorisation(FactorSource.of(expression), sieve, 0)).stream()
                .map(power -> power.base().intValueExact())
                .toList();
    }

    private static void assertMatchesAWalkOverAllPrimes(Expression expression) {
        int limit = expression.largestFactor().intValueExact();
        IntUnaryOperator exponents = expression.primeExponents().orElseThrow();
        List<Integer> expected = new ArrayList<>();
        SIEVE.upTo(limit).forEach(1, limit, prime -> {
            if (exponents.applyAsInt(prime) > 0) {
                expected.add(prime);
            }
        });
        assertThat(primesOf(expression, SIEVE)).as(expression.name()).isEqualTo(expected);
    }

    @Test
    void twoTermsNeedNoLargeSieve() {
        PrimeSieve untouched = new PrimeSieve();
        Expression expression = MathFunction.MULTIFACTORIAL.of(100_000_000, 61_803_399);
        assertThat(factorisation(FactorSource.of(expression), untouched, 200_000_000)
                        .plan(checkpoint -> {})
                        .isSmall())
                .isTrue();
        // 10^8 · 38,196,601
        assertThat(primesOf(expression, untouched)).containsExactly(2, 5, 38196601);
        assertThat(untouched.covers(1_000_000)).isFalse();
    }

    @Test
    void theyAreThePrimesThatAWalkFinds() {
        Random random = new Random(17);
        for (int round = 0; round < 12; round++) {
            int n = 1_000_001 + random.nextInt(1_000_000);
            int k = random.nextInt(1 << round);
            assertMatchesAWalkOverAllPrimes(MathFunction.BINOMIAL.of(n, k));
            assertMatchesAWalkOverAllPrimes(MathFunction.PERMUTATIONS.of(n, k));
            assertMatchesAWalkOverAllPrimes(MathFunction.MULTIFACTORIAL.of(n, n / (k + 1)));
        }
    }

    /** Several blocks; the square of a prime; and a large prime that divides every term. */
    @Test
    void soTheyAreAtTheEdges() {
        assertMatchesAWalkOverAllPrimes(MathFunction.PERMUTATIONS.of(6_000_000, 40_000));
        assertMatchesAWalkOverAllPrimes(MathFunction.MULTIFACTORIAL.of(6_000_000, 150));
        assertMatchesAWalkOverAllPrimes(MathFunction.BINOMIAL.of(1009 * 1009, 1));
        assertMatchesAWalkOverAllPrimes(MathFunction.MULTIFACTORIAL.of(300 * 10_007, 10_007));
    }

    /** Rising primes whose powers multiply to the value are its one factorisation. */
    @ParameterizedTest
    @CsvSource({"31, 20000", "32, 300", "45, 300", "53, 40", "62, 40", "63, 40", "80, 5"})
    void aHugeNWithFewTerms(int bits, int k) {
        BigInteger n = BigInteger.ONE.shiftLeft(bits).add(BigInteger.valueOf(k / 2));
        Expression expression = new Expression(MathFunction.BINOMIAL, List.of(n, BigInteger.valueOf(k)));

        List<Power> powers = powersOf(factorisation(FactorSource.of(expression), SIEVE, 200_000_000));

        assertThat(powers)
                .extracting(Power::base)
                .isSorted()
                .doesNotHaveDuplicates()
                .allMatch(p -> p.isProbablePrime(4));
        assertThat(powers.stream().map(power -> power.base().pow(power.times())).reduce(BigInteger::multiply))
                .contains(Oracle.valueOf(expression));
    }

    /** The oracle divides each term by trial, and knows the primes that each integer was made of. */
    @Test
    void seededProductsWithExponentsOfAnySizeAndSign() {
        Random random = new Random(27);
        for (int round = 0; round < 60; round++) {
            SortedMap<BigInteger, BigInteger> expected = new TreeMap<>();
            PowerProduct product = PowerProduct.ofFactorials(BigInteger.ONE);
            for (int part = random.nextInt(4); part >= 0; part--) {
                BigInteger exponent = new BigInteger(round % 2 == 0 ? 3 : 90, random)
                        .subtract(new BigInteger(round % 2 == 0 ? 3 : 90, random));
                long low = random.nextLong(1L << random.nextInt(34));
                long high = low + random.nextInt(30);
                for (long term = low + 1; term <= high; term++) {
                    long rest = term;
                    for (long p = 2; rest > 1; p = p * p > rest ? rest : p + 1) {
                        for (; rest % p == 0; rest /= p) {
                            expected.merge(BigInteger.valueOf(p), exponent, BigInteger::add);
                        }
                    }
                }
                BigInteger integer = BigInteger.ONE;
                for (int count = random.nextInt(4); count > 0; count--) {
                    BigInteger p = BigInteger.probablePrime(2 + random.nextInt(count == 1 ? 200 : 30), random);
                    integer = integer.multiply(p);
                    expected.merge(p, exponent, BigInteger::add);
                }
                product = product.times(PowerProduct.ofFactorials(BigInteger.valueOf(high), BigInteger.valueOf(low))
                        .times(PowerProduct.ofPower(integer, BigInteger.ONE))
                        .toThe(exponent));
            }
            expected.values().removeIf(BigInteger.ZERO::equals);

            assertThat(powersOf(factorisation(FactorSource.of(product), SIEVE, 2_000_000)))
                    .as("%s", product)
                    .isEqualTo(expected.entrySet().stream()
                            .map(power -> new Power(power.getKey(), power.getValue()))
                            .toList());
        }
    }

    @Test
    void theReleasedWayToReadThemStillWorks() {
        try (Instance instance = new Instance(Instance.settings(1, 1, 0), Instance.ROOMY_HEAP)) {
            Factorisation factors = instance.service.factors(MathFunction.PERMUTATIONS.of(-2 * 38_196_601, 1));

            assertThat(Stream.iterate(
                            factors.primeAfter(Factorisation.START), p -> p != Factorisation.END, factors::primeAfter))
                    .containsExactly(-1, 2, 38_196_601);
        }
    }

    @Test
    void aTermThatIsTooLongToSearchIsRefused() {
        BigInteger vast = BigInteger.TWO.pow(4423).subtract(BigInteger.ONE);
        try (Instance instance = new Instance(Instance.settings(1, 1, 0), Instance.ROOMY_HEAP)) {
            Factorisation factors = instance.service.factors(PowerProduct.ofPower(vast, BigInteger.ONE), false);

            Instance.assertRefused(
                    instance.service.compute(factors.plan(checkpoint -> {})), Refusal.Reason.N_TOO_LARGE);
        }
    }
}
