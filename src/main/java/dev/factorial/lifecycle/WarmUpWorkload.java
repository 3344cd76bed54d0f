package dev.factorial.lifecycle;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.arithmetic.Digits;
import dev.factorial.arithmetic.fft.Kernel;
import dev.factorial.function.Expression;
import dev.factorial.function.MathFunction;
import dev.factorial.service.Practice;
import dev.factorial.service.ValueJob;
import dev.factorial.summary.Summary;
import java.math.BigInteger;
import java.util.List;

/** Computes and prints ever larger values, so that the JIT compiles the code around the kernel's loops. */
final class WarmUpWorkload {
    private static final int FIRST_N = 1000;
    private static final int[] BASES = {10, 10, 16, 10, 7};

    /** Short steps through the small values, where repeats are cheap, then long ones. */
    private static final int SHORT_STEPS_UNTIL = 1_500_000;

    private static final double SHORT_STEP = 1.06;
    private static final double LONG_STEP = 2;

    /** Past this, no value takes a new branch. */
    private static final int LAST_N = 7_000_000;

    /** A swing is far shorter than the factorial of the same n. */
    private static final int SWING_SCALE = 5;

    /** Then again from here: the long values take new branches, for which the JIT throws some of its code away. */
    private static final int SECOND_FIRST_N = 200_000;

    /** Remainders run the kernel's loops on other lengths, and have loops of their own. */
    private static final double FIRST_REMAINDER_N = 1e7;

    private static final double LAST_REMAINDER_N = 2e9;
    private static final double REMAINDER_STEP = 1.4;
    private static final BigInteger PRIME = BigInteger.valueOf((1L << 61) - 1);

    private static final int PIECE_BYTES = 100_000;
    private static final int MOST_PRINTED = 30 * PIECE_BYTES;

    private final Practice practice;
    private final WarmUpThrottle throttle;
    private final byte[] text = new byte[PIECE_BYTES];

    WarmUpWorkload(Practice practice, WarmUpThrottle throttle) {
        this.practice = practice;
        this.throttle = throttle;
    }

    /** Scalar code is fast enough from its first second, so it needs few values. */
    void run(Kernel kernel) {
        new Expression(MathFunction.SWING, List.of(Summary.MAX_N)).summary();
        if (kernel.lanes() == 1) {
            run(FIRST_N, SECOND_FIRST_N);
        } else {
            run(FIRST_N, LAST_N);
            runRemainders();
            run(SECOND_FIRST_N, SHORT_STEPS_UNTIL);
        }
    }

    private void run(int firstN, int lastN) {
        int step = 0;
        for (double n = firstN; n <= lastN; step++) {
            throttle.pauseIfBusy();
            int base = BASES[step % BASES.length];
            compute(MathFunction.FACTORIAL.of((long) n), base);
            if (step % 4 == 3 || n > SHORT_STEPS_UNTIL) {
                compute(MathFunction.SWING.of(SWING_SCALE * (long) n), base);
            }
            n *= n < SHORT_STEPS_UNTIL ? SHORT_STEP : LONG_STEP;
        }
    }

    private void runRemainders() {
        for (double n = FIRST_REMAINDER_N; n <= LAST_REMAINDER_N; n *= REMAINDER_STEP) {
            throttle.pauseIfBusy();
            practice.computeRemainder(MathFunction.FACTORIAL.of((long) n), PRIME);
        }
    }

    private void compute(Expression expression, int base) {
        practice.compute(new ValueJob(expression, base, Algorithm.AUTO), this::print);
    }

    private void print(Digits digits) {
        for (int first = 0; first < Math.min(digits.count(), MOST_PRINTED); first += PIECE_BYTES) {
            digits.render(first, (int) Math.min(PIECE_BYTES, digits.count() - first), text, 0);
        }
    }
}
