package dev.factorial.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.testing.Rig;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ArithmeticTest {
    private final SplittableRandom random = new SplittableRandom(7);

    @ParameterizedTest
    @MethodSource("dev.factorial.testing.Rig#all")
    void multipliesListsOfAnyLength(Rig rig) {
        for (int count : new int[] {0, 1, 2, 100, 1023, 1500, 4097, 11_000, 25_000}) {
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

    /** Some lists are empty, and some cross the end of a page. */
    @Test
    void multipliesListsThatThreadsAppend() {
        int[] lengths = {0, 1, PagedWords.PAGE_WORDS - 3, 1, 3000, PagedWords.PAGE_WORDS + 1};
        int[][] lists = Arrays.stream(lengths)
                .mapToObj(length -> random.ints(length, 1 << 16, 1 << 17).toArray())
                .toArray(int[][]::new);
        int[] all = Arrays.stream(lists).flatMapToInt(Arrays::stream).toArray();
        try (Team team = Rig.USUAL.team()) {
            IntWords words = new IntWords(all.length + lists.length);
            team.forEach(
                    lists.length,
                    (alone, index) -> words.append(
                            10, alone, list -> Arrays.stream(lists[index]).forEach(list::add)));
            Natural product = new Arithmetic(Rig.USUAL.kernel(), Radix.of(16), team).product(words);

            assertThat(Rig.text(product.withZeros(0)))
                    .isEqualTo(product(all, 0, all.length).toString(16));
        }
    }

    /** Every base cuts longs into pieces, and regroups wide limbs, in its own way. */
    @Test
    void multipliesLongsInEveryBase() {
        try (Team team = Rig.USUAL.team()) {
            for (int base = Radix.MIN; base <= Radix.MAX; base++) {
                int bits = base % 3 == 0 ? 1 : 63;
                long[] factors = random.longs(random.nextInt(700))
                        .map(any -> Math.max(1, Long.MAX_VALUE >> random.nextInt(bits)))
                        .map(most -> random.nextBoolean() ? most : 1 + random.nextLong(most))
                        .toArray();
                LongWords words = new LongWords(factors.length);
                for (long factor : factors) {
                    words.set(words.reserve(1, team), factor);
                }
                Natural product = new Arithmetic(Rig.USUAL.kernel(), Radix.of(base), team).product(words);

                assertThat(Rig.text(product.withZeros(0)))
                        .isEqualTo(Arrays.stream(factors)
                                .mapToObj(BigInteger::valueOf)
                                .reduce(BigInteger.ONE, BigInteger::multiply)
                                .toString(base));
            }
        }
    }

    /** One huge word among ones makes a single column far longer than the others. */
    @ParameterizedTest
    @MethodSource("dev.factorial.testing.Rig#all")
    void multipliesAListWhoseFactorsAllFallToOneColumn(Rig rig) {
        try (Team team = rig.team()) {
            LongWords words = new LongWords(64 * 300);
            for (int i = 0; i < 64 * 300; i++) {
                words.set(words.reserve(1, team), i % 64 == 0 ? Long.MAX_VALUE : 1);
            }
            Natural product = new Arithmetic(rig.kernel(), Radix.of(33), team).product(words);

            assertThat(Rig.text(product.withZeros(0)))
                    .isEqualTo(BigInteger.valueOf(Long.MAX_VALUE).pow(300).toString(33));
        }
    }

    @Test
    @SuppressWarnings("deprecation")
    void multipliesBigIntegers() {
        try (Team team = Rig.USUAL.team()) {
            for (int count : new int[] {0, 1, 37}) {
                BigInteger root = BigInteger.valueOf(7).pow(90);
                Natural product =
                        new Arithmetic(Rig.USUAL.kernel(), Radix.of(10), team).product(count, i -> root.pow(i));

                assertThat(Rig.text(product.withZeros(0)))
                        .isEqualTo(root.pow(count * (count - 1) / 2).toString());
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
