package dev.factorial.modular;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoprimeProductTest {

    @ParameterizedTest
    @CsvSource({"2,1", "2,2", "2,3", "2,11", "3,6", "5,1", "5,2", "5,5"})
    void matchesThePlainProductOverSeveralPeriods(int p, int k) {
        CoprimeProduct coprimes = new CoprimeProduct(p, k, () -> {});
        long modulus = BigInteger.valueOf(p).pow(k).longValueExact();
        long product = 1;
        for (long m = 0; m <= 5 * modulus; m++) {
            product = m % p == 0 ? product : product * m % modulus;
            assertThat(coprimes.upTo(BigInteger.valueOf(m))).isEqualTo(product);
        }
    }

    /** A step onto a multiple of p^i trades all the smaller blocks for one polynomial, so it checks that one. */
    @ParameterizedTest
    @ValueSource(ints = {2, 5})
    void blocksOfEverySizeAgreeWithTheirParts(int p) {
        CoprimeProduct coprimes = new CoprimeProduct(p, 20, () -> {});
        Random random = new Random(p);
        for (int i = 1; i <= 20 + 1; i++) {
            for (int round = 0; round < 50; round++) {
                BigInteger m = new BigInteger(80, random)
                        .multiply(BigInteger.valueOf(p).pow(i));
                assertThat(coprimes.upTo(m)).isEqualTo(coprimes.upTo(m.subtract(BigInteger.ONE)));
            }
        }
    }
}
