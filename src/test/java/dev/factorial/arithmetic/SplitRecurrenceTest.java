package dev.factorial.arithmetic;

import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import dev.factorial.arithmetic.fft.FaultyKernel;
import dev.factorial.arithmetic.fft.Kernel;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.testing.Rig;
import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SplitRecurrenceTest {
    private final Random random = new Random(20);

    private static String computed(int from, int to, Radix radix, Kernel kernel, Team team) {
        return Rig.text(new Arithmetic(kernel, radix, team)
                .alternatingRecurrence(from, to)
                .withZeros(0));
    }

    private static BigInteger stepwise(int from, int to) {
        BigInteger x = ZERO;
        for (int k = from; k < to; k++) {
            x = x.multiply(BigInteger.valueOf(k)).add(BigInteger.valueOf(k % 2 == 0 ? 1 : -1));
        }
        return x;
    }

    /** In every base, in wide and narrow limbs, and with steps as large as the largest n. */
    @ParameterizedTest
    @MethodSource("dev.factorial.testing.Rig#all")
    void agreesWithOneStepAfterAnother(Rig rig) {
        try (Team team = rig.team()) {
            for (int base = Radix.MIN; base <= Radix.MAX; base++) {
                int from = base % 3 == 0 ? 2 : base % 3 == 1 ? 999_980_000 : 2 + 2 * random.nextInt(1 << 20);
                int to = from + 1 + random.nextInt(1 << random.nextInt(15));
                Radix radix = random.nextBoolean() ? Radix.of(base) : Radix.of(base, 0);

                assertThat(computed(from, to, radix, rig.kernel(), team))
                        .as("from %d to %d in base %d", from, to, base)
                        .isEqualTo(stepwise(from, to).toString(base));
            }
        }
    }

    @Test
    void aProductWithTooMuchRoundOffIsRedone() {
        String right = stepwise(2, 3000).toString();
        FaultyKernel faulty = new FaultyKernel();
        try (Team team = new Rig(Rig.SCALAR, 1).team()) {
            for (int run : new int[] {0, 1, 30, 61}) {
                Arithmetic arithmetic = new Arithmetic(faulty.kernel(), Radix.of(10), team);
                faulty.miscalculate(run, 0.6);

                assertThat(Rig.text(arithmetic.alternatingRecurrence(2, 3000).withZeros(0)))
                        .isEqualTo(right);
                assertThat(arithmetic.redoneProducts()).isOne();
            }
        }
    }
}
