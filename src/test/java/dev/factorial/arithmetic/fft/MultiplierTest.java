package dev.factorial.arithmetic.fft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.factorial.arithmetic.runtime.Jvm;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.testing.Rig;
import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("rigs")
class MultiplierTest {
    private static final int DECIMAL = 100_000;

    /** The smallest limb base, an odd one, decimal, and the largest that the kernel takes. */
    private static final int[] BASES = {19 * 19 * 19 * 19, 20 * 20 * 20, DECIMAL, Limbs.MAX_MAGNITUDE};

    private static final int[] WIDE_BASES = {1_000_000, Limbs.MAX_WIDE_BASE};

    /** Past this, BigInteger is slow, and a product is checked modulo two primes instead. */
    private static final int MAX_BIG_INTEGER_LIMBS = 12_000;

    private static final long[] PRIMES = {4_398_046_511_093L, 2_199_023_255_531L};

    private final SplittableRandom random = new SplittableRandom(20_240_229);
    private final Rig rig;
    private final Team team;

    MultiplierTest(Rig rig) {
        this.rig = rig;
        this.team = rig.team();
    }

    /** A forced lane count does not change the scalar kernel, so only the run without one tests that kernel. */
    static Stream<Rig> rigs() {
        boolean lanesAreForced = Integer.getInteger("fft.lanes") != null;
        return Rig.all().stream().filter(rig -> !lanesAreForced || rig.kernel() != Rig.SCALAR);
    }

    @AfterEach
    void closeTeam() {
        team.close();
    }

    @Test
    void multipliesEveryPairOfShortLengths() {
        for (int a = 1; a <= Schoolbook.MAX_LIMBS + 20; a++) {
            for (int b = 1; b <= a; b++) {
                checkDense(a, b);
            }
            checkDenseSquare(a);
        }
    }

    @Test
    void multipliesOnBothSidesOfEveryTransformLength() {
        int points = 0;
        while (points <= 4 * Plan.MAX_IN_CACHE_POINTS) {
            points = Plan.whole(2 * points + 1).points();
            checkDenseSquare(points);
            checkDenseSquare(points + 1);
            checkDense(points + 1, points);
            checkDense(points + 1, points + 1);
        }
    }

    @Test
    void multipliesLopsidedPairs() {
        for (int round = 0; round < 60; round++) {
            int longer = (int) Math.pow(10, random.nextDouble(2, 5.3));
            checkDense(longer, (int) Math.pow(longer, random.nextDouble(0.2, 1)));
        }
        checkDense(40_000, Schoolbook.MAX_LIMBS);
        checkDense(40_000, Schoolbook.MAX_LIMBS + 1);
    }

    @Test
    void multipliesAcrossPagesAndSlabs() {
        assumeFullSpeed();
        checkDenseSquare(Limbs.PAGE + 1);
        checkDense(Limbs.PAGE + 4321, 3);
        checkDense(Limbs.PAGE - 10, 700);
        checkDense(Limbs.PAGE + 99, 50_001);
        checkDense(3 * Limbs.PAGE / 2, 400_003);
        checkDense(Limbs.PAGE / 2, Limbs.PAGE / 2 + 1);
    }

    @Test
    void carriesAlongTheWholeNumber() {
        for (int size : new int[] {1, 7, 48, 49, 513, 5000, 40_000}) {
            for (int base : BASES) {
                // base^size - 1, in plain and in balanced limbs, and a number whose every limb is about to carry.
                Limbs nines = Numbers.of(size, i -> base - 1, team);
                Limbs balanced = Numbers.of(size + 1, i -> i == 0 ? -1 : i / size, team);
                Limbs halves = Numbers.of(size, i -> base / 2, team);
                check(nines, nines, base);
                check(nines, balanced, base);
                check(halves, balanced, base);
                check(halves, Numbers.of(1, i -> 1, team), base);
            }
        }
    }

    @Test
    void survivesTheWorstCaseForRoundOff() {
        int extreme = Limbs.MAX_MAGNITUDE;
        List<IntUnaryOperator> patterns = List.of(
                i -> extreme, i -> -extreme, i -> i % 2 == 0 ? extreme : -extreme, i -> i % 4 < 2 ? extreme : -extreme);
        for (IntUnaryOperator pattern : patterns) {
            for (int size : new int[] {Schoolbook.MAX_LIMBS, 1000, 16_384, 70_000}) {
                Limbs worst = Numbers.of(size, pattern, team);
                check(worst, worst, BASES[random.nextInt(BASES.length)]);
                check(worst, Numbers.of(size / 3, pattern, team), DECIMAL);
            }
        }
    }

    @Test
    @Tag("soak")
    void redoesAProductWhoseCoefficientsAreTooLargeToTrust() {
        assumeFullSpeed();
        Limbs worst = Numbers.of(600_000, i -> DECIMAL / 2, team);
        Multiplier multiplier = check(worst, worst, DECIMAL);
        assertThat(multiplier.redoneProducts()).isEqualTo(1);
        assertThat(multiplier.roundOff()).isLessThan(0.01);
    }

    @Test
    void survivesTheWorstCaseInWideLimbs() {
        for (int base : WIDE_BASES) {
            List<IntUnaryOperator> patterns =
                    List.of(i -> base - 1, i -> base / 2, i -> i % 2 == 0 ? base / 2 : -base / 2);
            for (IntUnaryOperator pattern : patterns) {
                for (int size : new int[] {Schoolbook.MAX_LIMBS, 1000, 4000, 40_000}) {
                    Limbs worst = Numbers.of(size, pattern, team);
                    check(worst, worst, base);
                    check(worst, Numbers.of(size / 3, pattern, team), base);
                }
            }
        }
    }

    @Test
    void theLongestWideProductsNeedNoRedo() {
        assumeFullSpeed();
        for (int base : WIDE_BASES) {
            Limbs half = Numbers.dense(600_000, base, random, team);
            assertThat(check(half, half, base).redoneProducts()).isZero();
        }
    }

    @Test
    void multipliesListsOfWords() {
        for (int count : new int[] {1, 2, 7, 8, 9, 64, 65, 511, 512, 513, 1025, 4096, 12_000}) {
            for (int least : new int[] {1, Integer.MAX_VALUE}) {
                int[] bases = random.nextBoolean() ? BASES : WIDE_BASES;
                int base = bases[random.nextInt(bases.length)];
                int[] words = IntStream.generate(() -> (int) random.nextLong(least, 1L << 31))
                        .limit(count + 2)
                        .toArray();
                BigInteger expected = IntStream.rangeClosed(1, count)
                        .mapToObj(i -> BigInteger.valueOf(words[i]))
                        .reduce(BigInteger.ONE, BigInteger::multiply);
                Limbs product = new Multiplier(rig.kernel(), base).multiply(words, 1, count + 1, team);
                assertThat(Numbers.value(product, base)).as("%d words", count).isEqualTo(expected);
            }
        }
    }

    /** Lanes that the processor lacks are emulated, far too slowly for millions of limbs. */
    private void assumeFullSpeed() {
        int vectorBytes = Jvm.flag("MaxVectorSize").map(Integer::parseInt).orElse(Double.BYTES);
        assumeTrue(rig.kernel().lanes() * Double.BYTES <= vectorBytes, "this processor has narrower vectors");
    }

    private void checkDense(int a, int b) {
        int base = BASES[random.nextInt(BASES.length)];
        Multiplier multiplier = check(Numbers.dense(a, base, random, team), Numbers.dense(b, base, random, team), base);
        assertNeededNoRedo(multiplier);
    }

    private void checkDenseSquare(int size) {
        int base = BASES[random.nextInt(BASES.length)];
        Limbs operand = Numbers.dense(size, base, random, team);
        assertNeededNoRedo(check(operand, operand, base));
    }

    private static void assertNeededNoRedo(Multiplier multiplier) {
        assertThat(multiplier.redoneProducts()).isZero();
        assertThat(multiplier.roundOff()).isLessThan(0.05);
    }

    private Multiplier check(Limbs a, Limbs b, int base) {
        Multiplier multiplier = new Multiplier(rig.kernel(), base);
        Limbs product = multiplier.multiply(a, b, team);
        assertThat(isProduct(product, a, b, base))
                .as("%d by %d limbs in base %d", a.size(), b.size(), base)
                .isTrue();
        assertThat(IntStream.range(0, product.size())
                        .map(i -> Math.abs(product.get(i)))
                        .max()
                        .orElseThrow())
                .isLessThanOrEqualTo(Math.max(base, Limbs.MAX_MAGNITUDE));
        product.release(team);
        return multiplier;
    }

    private static boolean isProduct(Limbs product, Limbs a, Limbs b, int base) {
        if (product.size() <= MAX_BIG_INTEGER_LIMBS) {
            return Numbers.value(a, base).multiply(Numbers.value(b, base)).equals(Numbers.value(product, base));
        }
        for (long prime : PRIMES) {
            BigInteger expected = Numbers.residue(a, base, prime).multiply(Numbers.residue(b, base, prime));
            if (!expected.mod(BigInteger.valueOf(prime)).equals(Numbers.residue(product, base, prime))) {
                return false;
            }
        }
        return true;
    }
}
