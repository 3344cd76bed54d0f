package dev.factorial.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.testing.Rig;
import java.math.BigInteger;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ResiduesTest {
    private static final BigInteger PRIME = BigInteger.valueOf(Residues.PRIME);

    @Test
    void theModulusIsASafePrime() {
        assertThat(PRIME.isProbablePrime(100)).isTrue();
        assertThat(PRIME.shiftRight(1).isProbablePrime(100)).isTrue();
    }

    @Test
    void multipliesAndDividesAsBigIntegerDoes() {
        SplittableRandom random = new SplittableRandom(11);
        for (int round = 0; round < 5000; round++) {
            long a = round == 0 ? Residues.PRIME - 1 : random.nextLong(Residues.PRIME);
            long b = round == 0 ? Residues.PRIME - 1 : random.nextLong(1, Residues.PRIME);
            long product = BigInteger.valueOf(a)
                    .multiply(BigInteger.valueOf(b))
                    .mod(PRIME)
                    .longValue();

            assertThat(Residues.multiply(a, b)).isEqualTo(product);
            assertThat(Residues.divide(product, b)).isEqualTo(a);
        }
    }

    @Test
    void multipliesRangesUpToTheLargestInt() {
        try (Team team = Rig.USUAL.team()) {
            for (int length : new int[] {0, 1, 7, 8, 9, 65_535, 65_536, 65_537, 140_001}) {
                for (int low : new int[] {0, Integer.MAX_VALUE - length}) {
                    BigInteger expected = BigInteger.ONE;
                    for (long k = 1; k <= length; k++) {
                        expected =
                                expected.multiply(BigInteger.valueOf(low + k)).mod(PRIME);
                    }
                    assertThat(Residues.productOfRange(low, low + length, team)).isEqualTo(expected.longValue());
                }
            }
        }
    }
}
