package dev.factorial.startup;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.algorithm.Formula;
import dev.factorial.arithmetic.Digits;
import dev.factorial.arithmetic.fft.Kernel;
import dev.factorial.service.Lease;
import dev.factorial.service.Practice;
import dev.factorial.service.Query;
import dev.factorial.summary.Summary;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.springframework.stereotype.Component;

/**
 * Computes a ladder of values, and keeps and counts none. Until the JIT has compiled them, the vector loops are hundreds
 * of times slower. Each value is checked, so a machine that miscalculates does not start.
 */
@Component
final class WarmUp {
    private static final int FIRST_N = 300;
    private static final int[] BASES = {10, 10, 16, 10, 7};

    /** Short steps through the small values, where repeats are cheap, then long ones. */
    private static final int SHORT_STEPS_UNTIL = 1_500_000;

    private static final double SHORT_STEP = 1.06;
    private static final double LONG_STEP = 2.2;
    private static final int LAST_N = 20_000_000;

    /** A swing is far shorter than the factorial of the same n. Its larger n also grows the sieve. */
    private static final int SWING_SCALE = 5;

    /** Then again from here: the long values take new branches, for which the JIT throws some of its code away. */
    private static final int SECOND_FIRST_N = 200_000;

    private static final int PIECE_BYTES = 100_000;
    private static final int MOST_RENDERED = 30 * PIECE_BYTES;

    private static final AtomicBoolean DONE_IN_THIS_JVM = new AtomicBoolean();

    /** Warms up while it is made, so the port opens, and readiness turns green, only once the kernel is fast. */
    WarmUp(Practice practice, Kernel kernel) {
        if (DONE_IN_THIS_JVM.getAndSet(true)) {
            return;
        }
        HeapPrimer.prime(practice.budget());
        climb(practice.session(), FIRST_N, kernel.lanes() > 1 ? LAST_N : SECOND_FIRST_N);
        Formula.SWING.quotient(Summary.MAX_N).summary();
        climb(practice.session(), SECOND_FIRST_N, SHORT_STEPS_UNTIL);
    }

    private static void climb(Function<Query, Optional<Lease>> session, int firstN, int lastN) {
        int step = 0;
        for (double n = firstN; n <= lastN; step++) {
            int base = BASES[step % BASES.length];
            session.apply(new Query(Formula.FACTORIAL, (int) n, base, Algorithm.AUTO))
                    .ifPresent(WarmUp::print);
            if (step % 4 == 3 || n > SHORT_STEPS_UNTIL) {
                session.apply(new Query(Formula.SWING, SWING_SCALE * (int) n, base, Algorithm.AUTO))
                        .ifPresent(WarmUp::print);
            }
            n *= n < SHORT_STEPS_UNTIL ? SHORT_STEP : LONG_STEP;
        }
    }

    private static void print(Lease lease) {
        try (lease) {
            render(lease.digits());
        }
    }

    private static void render(Digits digits) {
        byte[] text = new byte[PIECE_BYTES];
        for (int first = 0; first < Math.min(digits.count(), MOST_RENDERED); first += PIECE_BYTES) {
            digits.render(first, (int) Math.min(PIECE_BYTES, digits.count() - first), text, 0);
        }
    }
}
