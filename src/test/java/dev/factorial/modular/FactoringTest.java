package dev.factorial.modular;

import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Map;
import java.util.Random;
import java.util.SortedSet;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FactoringTest {
    private static void assertFactored(BigInteger number) {
        Factoring factoring = Factoring.of(number);
        BigInteger product = factoring.rest();
        for (Map.Entry<Long, Integer> prime : factoring.primes().entrySet()) {
            BigInteger p = BigInteger.valueOf(prime.getKey());
            assertThat(p.isProbablePrime(100)).as("%d in %d", p, number).isTrue();
            product = product.multiply(p.pow(prime.getValue()));
        }
        assertThat(product).isEqualTo(number);
        assertThat(factoring.rest().equals(ONE) || factoring.rest().bitLength() > 62)
                .isTrue();
    }

    /** Among them are strong pseudoprimes to the first four, seven and eleven primes, and powers of a large prime. */
    @ParameterizedTest
    @ValueSource(
            longs = {
                1,
                997 * 997,
                1009 * 1009,
                3_215_031_751L,
                341_550_071_728_321L,
                3_825_123_056_546_413_051L,
                999_999_937L * 999_999_937L,
                999_983L * 999_983L * 999_983L,
                (1L << 62) - 1,
                (1L << 62) - 57,
                Long.MAX_VALUE
            })
    void awkwardNumbers(long number) {
        assertFactored(BigInteger.valueOf(number));
    }

    @Test
    void seededNumbersOfAnySize() {
        Random random = new Random(18);
        for (int round = 0; round < 1000; round++) {
            assertFactored(new BigInteger(1 + random.nextInt(round % 4 == 0 ? 333 : 70), random).add(ONE));
        }
    }

    /** Products of small and middling primes, of their powers, and of at most one prime that is too large to look for. */
    @Test
    void aSearchFindsThePrimesThatWideNumbersWereMadeOf() {
        Random random = new Random(27);
        for (int round = 0; round < 60; round++) {
            SortedSet<BigInteger> primes = new TreeSet<>();
            BigInteger number = ONE;
            for (int count = random.nextInt(round % 3 == 0 ? 12 : 4); count >= 0; count--) {
                int most = round % 3 == 0 ? 2 : count == 0 ? 150 : 26;
                BigInteger p = BigInteger.probablePrime(11 + random.nextInt(most), random);
                primes.add(p);
                number = number.multiply(p.pow(1 + random.nextInt(3)));
            }
            assertThat(new PrimeSearch(1e10, () -> {}).allPrimesOf(number)).isEqualTo(primes);
        }
    }

    @Test
    void aSearchEndsWithItsEffort() {
        Random random = new Random(27);
        BigInteger hard = BigInteger.probablePrime(150, random).multiply(BigInteger.probablePrime(150, random));

        assertThatThrownBy(() -> new PrimeSearch(1e7, () -> {}).allPrimesOf(hard))
                .isInstanceOf(OutOfReachException.class);
    }
}
