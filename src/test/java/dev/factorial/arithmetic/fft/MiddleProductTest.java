package dev.factorial.arithmetic.fft;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import dev.factorial.arithmetic.fft.MiddleProduct.Operand;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.testing.Rig;
import java.math.BigInteger;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MiddleProductTest {
    private final Random random = new Random(18);
    private final MiddleProduct products = new MiddleProduct(Rig.USUAL.kernel());

    @AutoClose
    private final Team team = Rig.USUAL.team();

    private long[] residues(int count, long q) {
        return random.longs(count, 1 - q, q).toArray();
    }

    /** Checks the first sum, the last, and this many others. */
    private void assertRight(long[] shorter, long[] longer, long q, int others) {
        long[] sums = new long[longer.length - shorter.length + 1];
        products.multiply(
                new Operand(shorter.length, i -> shorter[i]),
                new Operand(longer.length, i -> longer[i]),
                new Montgomery(q),
                (j, sum) -> sums[j] = sum,
                team);
        for (int round = 0; round < 2 + others; round++) {
            int j = round < 2 ? round * (sums.length - 1) : random.nextInt(sums.length);
            BigInteger error = BigInteger.valueOf(sums[j]).shiftLeft(Long.SIZE);
            for (int i = 0; i < shorter.length; i++) {
                error = error.subtract(BigInteger.valueOf(shorter[i])
                        .multiply(BigInteger.valueOf(longer[j + shorter.length - 1 - i])));
            }
            assertThat(error.mod(BigInteger.valueOf(q)))
                    .as("sum %d of %d by %d terms modulo %d", j, shorter.length, longer.length, q)
                    .isEqualTo(ZERO);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 20, 30, 41, 60, 62})
    void seededListsOfAnyLength(int bits) {
        for (int round = 0; round < 24; round++) {
            long q = new BigInteger(bits, random).setBit(bits - 1).or(ONE).longValueExact();
            int terms = 2 + random.nextInt(1 << round / 2);

            assertRight(residues(terms, q), residues(terms + random.nextInt(4 * terms), q), q, 10);
        }
    }

    /** Such lists fill the slots as far as any can. */
    @ParameterizedTest
    @ValueSource(ints = {30, 35, 55, 62})
    void theLargestSumsOfEitherSign(int bits) {
        long q = (1L << bits) - 1;
        for (int terms : new int[] {15, 63, 1023}) {
            long[] shorter = LongStream.generate(() -> q / 2).limit(terms).toArray();
            long[] longer = LongStream.range(0, 4L * terms)
                    .map(i -> i < 2L * terms ? q / 2 : -q / 2)
                    .toArray();

            assertRight(shorter, longer, q, 20);
        }
    }

    /** Round-off is largest with the most terms that still get the same wide limbs. */
    @ParameterizedTest
    @Tag("soak")
    @ValueSource(ints = {31, 40, 50, 57, 60})
    void roundOffKeepsItsMargin(int bits) {
        long q = (1L << bits) - 1;
        for (int terms = 50_000, step = 2000; terms < 3_000_000; terms += step) {
            Slots slots = Slots.of(bits, terms);
            if (slots.limbBits() >= 19 && Slots.of(bits, terms + step).limbBits() < slots.limbBits()) {
                assertRight(residues(terms, q), residues(3 * terms, q), q, 0);
            }
        }

        assertThat(products.redoneProducts()).isZero();
        assertThat(products.roundOff()).isBetween(0.01, 0.26);
    }
}
