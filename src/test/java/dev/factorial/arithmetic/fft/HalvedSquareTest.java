package dev.factorial.arithmetic.fft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import dev.factorial.arithmetic.runtime.Buffers;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.arithmetic.runtime.Workers;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HalvedSquareTest {
    private static final int BASE = 100_000;

    /** Cut evenly, unevenly, and twice over; with random limbs, and with halves that are equal or opposite. */
    @ParameterizedTest
    @CsvSource({"2.0, 0", "2.0, 1", "2.0, -1", "2.99, 0", "3.01, 0", "4.3, 0"})
    void equalsTheWholeSquareAndGivesBackAllItsPages(double pages, int secondHalfTimesFirst) {
        Buffers buffers = new Buffers();
        SplittableRandom random = new SplittableRandom(5);
        try (Team team = new Workers(3, buffers).team(3, () -> false)) {
            Limbs x = new Limbs((int) (pages * Limbs.PAGE), team);
            for (int i = 0; i < x.size(); i++) {
                boolean repeats = secondHalfTimesFirst != 0 && i >= Limbs.PAGE;
                x.set(i, repeats ? secondHalfTimesFirst * x.get(i - Limbs.PAGE) : random.nextInt(-BASE / 2, BASE / 2));
            }
            Limbs whole = new Multiplier(Kernel.best(), BASE).multiply(x, x, team);

            Limbs halved = new Multiplier(Kernel.best(), BASE, new Room(1024, false)).squareAndRelease(x, team);

            assertThat(x.pageOf(0)).isEmpty();
            long carry = 0;
            for (int i = 0; i < Math.max(whole.size(), halved.size()); i++) {
                long difference =
                        carry + (i < whole.size() ? whole.get(i) : 0) - (i < halved.size() ? halved.get(i) : 0);
                if (difference % BASE != 0 || (i < halved.size() && Math.abs(halved.get(i)) > BASE / 2 + 3)) {
                    fail("limb " + i + " differs or is not balanced");
                }
                carry = difference / BASE;
            }
            assertThat(carry).isZero();
            whole.release(team);
            halved.release(team);
            // Only each thread's scratch slab and its spare are still out.
            assertThat(buffers.lentBytes()).isLessThanOrEqualTo(6L * Buffers.SLAB_BYTES);
        }
    }
}
