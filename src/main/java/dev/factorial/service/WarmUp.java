package dev.factorial.service;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.algorithm.Formula;
import dev.factorial.arithmetic.Digits;
import dev.factorial.arithmetic.fft.Kernel;
import dev.factorial.arithmetic.runtime.Buffers;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.arithmetic.runtime.Workers;
import dev.factorial.primes.PrimeSieve;
import dev.factorial.summary.Summary;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Computes a ladder of values, and keeps none. Until the JIT has compiled them, the vector loops are hundreds of times
 * slower; and the work buffers that this leaves behind are memory that a first request need not fault in. Each value is
 * checked, so a machine that miscalculates does not start.
 */
final class WarmUp {
    private static final int FIRST_N = 300;
    private static final int[] BASES = {10, 10, 16, 10, 7};

    /** Short steps through the small values, where repeats are cheap, then long ones. */
    private static final int SHORT_STEPS_UNTIL = 1_500_000;

    private static final double SHORT_STEP = 1.06;
    private static final double LONG_STEP = 2.2;
    private static final int LAST_N = 20_000_000;

    private static final AtomicBoolean DONE_IN_THIS_JVM = new AtomicBoolean();

    private WarmUp() {}

    static void run(Settings settings, HeapPlan heap, Kernel kernel, PrimeSieve sieve, Buffers buffers) {
        if (DONE_IN_THIS_JVM.getAndSet(true)) {
            return;
        }
        Calculator calculator = new Calculator(kernel, sieve, new Meters(new SimpleMeterRegistry()));
        Workers workers = new Workers(settings.threadCount(), buffers);
        long lastN = Math.min(settings.maxN(), kernel.lanes() > 1 ? LAST_N : SHORT_STEPS_UNTIL);
        int step = 0;
        for (double n = FIRST_N; n <= lastN; n *= n < SHORT_STEPS_UNTIL ? SHORT_STEP : LONG_STEP, step++) {
            Formula formula = step % 4 == 3 && n < SHORT_STEPS_UNTIL ? Formula.SWING : Formula.FACTORIAL;
            Query query = new Query(formula, (int) n, BASES[step % BASES.length], Algorithm.AUTO);
            Estimate estimate = Estimate.within(heap.budgetForLarge(), query, settings.threadCount());
            if (!query.isSmall() && estimate.bytes() > heap.budgetForLarge()) {
                break;
            }
            try (Team team = workers.team(query.isSmall() ? 1 : estimate.threads(), () -> false)) {
                render(calculator.compute(query, team));
            }
        }
        Formula.SWING.quotient(Summary.MAX_N).summary();
    }

    private static void render(Digits digits) {
        byte[] text = new byte[(int) Math.min(digits.count(), 1 << 16)];
        digits.render(0, text.length, text, 0);
    }
}
