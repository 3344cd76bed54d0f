package dev.factorial.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.factorial.function.Expression;
import dev.factorial.function.MathFunction;
import dev.factorial.primes.PrimeSieve;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Values with few factors, whose primes are found from those. */
class FactorisationTest {
    private static final PrimeSieve SIEVE = new PrimeSieve();

    private static List<Integer> primesOf(Expression expression, PrimeSieve sieve) {
        Factorisation factors = new Factorisation(expression, sieve);
        factors.prepare(() -> {});
        return Stream.iterate(factors.primeAfter(1), prime -> prime != Factorisation.END, factors::primeAfter)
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
    void twoFactorsNeedNoLargeSieve() {
        PrimeSieve untouched = new PrimeSieve();
        Expression expression = MathFunction.MULTIFACTORIAL.of(100_000_000, 61_803_399);
        assertThat(new Factorisation(expression, untouched).isAtHand()).isTrue();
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

    /** Several windows and blocks; the square of a prime; and a large prime that divides every term. */
    @Test
    void soTheyAreAtTheEdges() {
        assertMatchesAWalkOverAllPrimes(MathFunction.PERMUTATIONS.of(6_000_000, 40_000));
        assertMatchesAWalkOverAllPrimes(MathFunction.MULTIFACTORIAL.of(6_000_000, 150));
        assertMatchesAWalkOverAllPrimes(MathFunction.BINOMIAL.of(1009 * 1009, 1));
        assertMatchesAWalkOverAllPrimes(MathFunction.MULTIFACTORIAL.of(300 * 10_007, 10_007));
    }
}
