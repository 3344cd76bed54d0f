package dev.factorial.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.factorial.arithmetic.fft.WordBatch;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.testing.Rig;
import java.math.BigInteger;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ArithmeticTest {
    private final SplittableRandom random = new SplittableRandom(7);

    @ParameterizedTest
    @MethodSource("dev.factorial.testing.Rig#all")
    void multipliesListsOfAnyLength(Rig rig) {
        int batch = WordBatch.MAX_WORDS;
        for (int count : new int[] {0, 1, 2, 100, 1023, 1024, 1025, batch, batch + 1, 5 * batch}) {
            for (int bound : new int[] {50, Integer.MAX_VALUE}) {
                int base = random.nextInt(Radix.MIN, Radix.MAX + 1);
                int[] factors = random.ints(count, 1, bound).toArray();
                Words words = new Words(0);
                for (int factor : factors) {
                    words.add(factor);
                }
                try (Team team = rig.team()) {
                    Natural product = new Arithmetic(rig.kernel(), Radix.of(base), team).product(words);
                    assertThat(Rig.text(product.withZeros(0)))
                            .isEqualTo(product(factors, 0, count).toString(base));
                }
            }
        }
    }

    @Test
    void holdsLongsInEveryBase() {
        try (Team team = Rig.USUAL.team()) {
            for (int base = Radix.MIN; base <= Radix.MAX; base++) {
                Arithmetic arithmetic = new Arithmetic(Rig.USUAL.kernel(), Radix.of(base), team);
                for (long value : new long[] {0, 1, base - 1, base, random.nextLong(1L << 62), 1L << 62}) {
                    assertThat(Rig.text(arithmetic.of(value).withZeros(0))).isEqualTo(Long.toString(value, base));
                }
            }
        }
    }

    @Test
    void aNumberCanBeUsedOnlyAsOftenAsItWasKept() {
        try (Team team = Rig.USUAL.team()) {
            Arithmetic arithmetic = new Arithmetic(Rig.USUAL.kernel(), Radix.of(10), team);
            Natural x = arithmetic.of(1_000_003);

            Natural cube = x.keep().squared().times(arithmetic.of(1).squared()).times(x);

            assertThat(Rig.text(cube.withZeros(2))).isEqualTo("100000900002700002700");
            assertThatThrownBy(x::squared).isInstanceOf(IllegalStateException.class);
            assertThatThrownBy(cube::squared).isInstanceOf(IllegalStateException.class);
        }
    }

    private static BigInteger product(int[] factors, int from, int to) {
        if (to - from <= 1) {
            return BigInteger.valueOf(from < to ? factors[from] : 1);
        }
        int middle = (from + to) / 2;
        return product(factors, from, middle).multiply(product(factors, middle, to));
    }
}
