package dev.factorial.arithmetic.fft;

import static org.assertj.core.api.Assertions.assertThat;

import dev.factorial.arithmetic.runtime.Buffers;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.testing.Rig;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoundOffCheckTest {
    private static final int BASE = 100_000;
    private static final int CELLS = 16;

    @ParameterizedTest
    @ValueSource(doubles = {0.35, -0.35, 7.5, 0x1p53, -0x1p70, Double.NaN, Double.NEGATIVE_INFINITY})
    void noticesADoubtfulCoefficientInAnyPlace(double doubtful) {
        for (Loops loops : List.of(Kernel.best().loops(), new ScalarLoops())) {
            for (int place = 0; place < 4 * Limbs.MAX_LANES; place++) {
                assertThat(checkAfter(loops, place, 1234.25).passes()).isTrue();
                assertThat(checkAfter(loops, place, doubtful).passes())
                        .as("%d lanes, place %d", loops.lanes(), place)
                        .isFalse();
                assertThat(checkOfRowsAfter(loops, place, 1234.25).passes()).isTrue();
                assertThat(checkOfRowsAfter(loops, place, doubtful).passes()).isFalse();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.45, -0.6, Double.NaN})
    void aDoubtfulProductIsRedone(double error) {
        SplittableRandom random = new SplittableRandom(1);
        FaultyKernel faulty = new FaultyKernel();
        Multiplier multiplier = new Multiplier(faulty.kernel(), BASE);
        try (Team team = Rig.USUAL.team()) {
            Limbs a = Numbers.dense(3000, BASE, random, team);
            Limbs b = Numbers.dense(700, BASE, random, team);
            faulty.miscalculate(2, error);

            Limbs product = multiplier.multiply(a, b, team);

            assertThat(multiplier.redoneProducts()).isEqualTo(1);
            assertThat(Numbers.value(product, BASE))
                    .isEqualTo(Numbers.value(a, BASE).multiply(Numbers.value(b, BASE)));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {BASE, 1_000_000})
    void aFaultAtAnyLevelOfAProductOfWordsIsRedone(int base) {
        int[] words = new SplittableRandom(2).ints(600, 1, Integer.MAX_VALUE).toArray();
        BigInteger expected =
                Arrays.stream(words).mapToObj(BigInteger::valueOf).reduce(BigInteger.ONE, BigInteger::multiply);
        FaultyKernel faulty = new FaultyKernel();
        try (Team team = Rig.USUAL.team()) {
            new Multiplier(faulty.kernel(), base).multiply(words, 0, words.length, team);
            long runs = faulty.runs();
            assertThat(runs).isGreaterThan(10);
            for (long run = 0; run < runs; run++) {
                Multiplier multiplier = new Multiplier(faulty.kernel(), base);
                faulty.miscalculate(run, 0.55);

                Limbs product = multiplier.multiply(words, 0, words.length, team);

                assertThat(multiplier.redoneProducts()).isEqualTo(1);
                assertThat(Numbers.value(product, base)).isEqualTo(expected);
            }
        }
    }

    @Test
    void noticesACarryOutOfTheLastRow() {
        for (Loops loops : List.of(Kernel.best().loops(), new ScalarLoops())) {
            assertThat(checkOfRowsAfter(loops, 2 * CELLS * loops.lanes() - 1, BASE)
                            .passes())
                    .isFalse();
        }
    }

    private static RoundOffCheck checkOfRowsAfter(Loops loops, int place, double coefficient) {
        double[] z = new double[4 * CELLS * loops.lanes()];
        z[place] = coefficient;
        RoundOffCheck check = new RoundOffCheck(BASE);
        loops.carryRows(z, 0, CELLS, 1, z.length / 2, 2 * CELLS, check);
        return check;
    }

    private static RoundOffCheck checkAfter(Loops loops, int place, double coefficient) {
        int count = 4 * Limbs.MAX_LANES;
        int lanes = loops.lanes();
        double[] z = new double[2 * count];
        z[place / lanes * 2 * lanes + place % lanes] = coefficient;
        RoundOffCheck check = new RoundOffCheck(BASE);
        loops.carry(z, 0, count, 1, 0, new int[count], 0, check, new double[Buffers.START + Loops.TEMP]);
        return check;
    }
}
