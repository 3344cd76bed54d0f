package dev.factorial.arithmetic.fft;

import dev.factorial.arithmetic.runtime.Buffers;
import dev.factorial.arithmetic.runtime.Team;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Redoes a product that failed the {@link RoundOffCheck}. Every limb is cut into low + 2^9 · high. The four products of
 * those halves have coefficients, and so round-off, some 2^16 times smaller.
 *
 * <p>The operands are multiplied piece by piece. A piece is so short that its limbs and grids fit the memory that the
 * failed product's grid took, plus at most {@link #EXTRA_BYTES} for each thread.
 */
final class SafeProduct {
    /** What one thread may need beyond the failed product's memory, if that was only a slab or two. */
    static final int EXTRA_BYTES = 2 << 20;

    private static final int LOW_BITS = 9;
    private static final int LEAST_PIECE = 8192;

    /**
     * Below this many points, pieces are made shorter. Much of so small a grid is rounding up to whole slabs, which the
     * pieces' grids need too, so less memory comes free.
     */
    private static final int MANY_POINTS = Buffers.SLAB_BYTES / 2;

    private SafeProduct() {}

    /**
     * The product of a and b, whose transform of {@code failedPoints} points failed. {@code attempt} multiplies in the
     * usual way, and returns null if the round-off check fails.
     */
    static Limbs of(
            Limbs a,
            Limbs b,
            int failedPoints,
            BiFunction<Limbs, Limbs, @Nullable Limbs> attempt,
            int base,
            Team team) {
        int piece = Math.max(LEAST_PIECE, failedPoints / (failedPoints < MANY_POINTS ? 16 : 4));
        Limbs sum = Limbs.zeros(a.size() + b.size() + 3 * Limbs.MAX_LANES, team);
        for (int aFrom = 0; aFrom < a.size(); aFrom += piece) {
            for (int bFrom = 0; bFrom < b.size(); bFrom += piece) {
                for (int halves = 0; halves < 4; halves++) {
                    Limbs aPart = half(a, aFrom, piece, halves % 2, team);
                    Limbs bPart = half(b, bFrom, piece, halves / 2, team);
                    Limbs part = attempt.apply(aPart, bPart);
                    if (part == null) {
                        throw new CheckFailedException("round-off is too large even with half limbs");
                    }
                    for (int i = 0; i < part.size(); i++) {
                        sum.add(aFrom + bFrom + i, (long) part.get(i) << (LOW_BITS * Integer.bitCount(halves)), base);
                    }
                    List.of(aPart, bPart, part).forEach(limbs -> limbs.release(team));
                }
            }
        }
        return sum.trim();
    }

    private static Limbs half(Limbs limbs, int from, int most, int which, Team team) {
        Limbs half = new Limbs(Math.min(most, limbs.size() - from), team);
        for (int i = 0; i < half.size(); i++) {
            int limb = limbs.get(from + i);
            int high = (limb + (1 << (LOW_BITS - 1))) >> LOW_BITS;
            half.set(i, which == 1 ? high : limb - (high << LOW_BITS));
        }
        return half;
    }
}
