package dev.factorial.modular;

import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Map;
import java.util.Random;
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
}
