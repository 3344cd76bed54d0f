package dev.factorial.arithmetic.fft;

import dev.factorial.arithmetic.runtime.Buffers;
import dev.factorial.arithmetic.runtime.Team;
import java.util.List;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** Multiplies numbers in one base, by the method that suits their sizes, and never returns a doubtful product. */
public final class Multiplier {
    /** The safe method cuts a limb into a low part of this many bits and a high part. */
    private static final int LOW_BITS = 9;

    private final Loops loops;
    private final int base;
    private final DoubleAccumulator roundOff = new DoubleAccumulator(Math::max, 0);
    private final LongAdder redone = new LongAdder();

    public Multiplier(Kernel kernel, int base) {
        this.loops = kernel.loops();
        this.base = base;
    }

    /** The slabs, in bytes, that a team needs at most for products of up to this many limbs. */
    public static long workspace(long productLimbs, boolean twoOperands, int threads) {
        int points = Plan.whole((int) Math.min(productLimbs, Limbs.MAX_SIZE)).points();
        if (points <= Plan.MAX_CACHED_POINTS) {
            return (long) threads * Buffers.SLAB_BYTES;
        }
        // Each thread has its scratch slab, and two one-slab grids for a product of its own. Or all share larger grids,
        // and each but the leader may keep a spare slab meanwhile.
        long shared = (twoOperands ? 2L : 1L) * Grid.Shape.of(points).slabs();
        return (threads + Math.max(2L * threads, shared + threads - 1)) * Buffers.SLAB_BYTES;
    }

    /** Whether a thread may do a product this long by itself, beside others, within {@link #workspace}. */
    public static boolean suitsOneThread(long productLimbs) {
        return productLimbs <= Buffers.SLAB_DOUBLES / 2;
    }

    /** The product. Passing one object twice squares it, which saves a transform. */
    public Limbs multiply(Limbs a, Limbs b, Team team) {
        Limbs product = tryMultiply(a, b, team);
        return product != null ? product : multiplyByHalfLimbs(a, b, team);
    }

    /** The product of two different objects that are not needed afterwards. */
    public Limbs multiplyAndRelease(Limbs a, Limbs b, Team team) {
        Limbs product = multiply(a, b, team);
        a.release(team);
        b.release(team);
        return product;
    }

    /** The product of {@code words[from]} to {@code words[to - 1]}, at most {@link WordBatch#MAX_WORDS} of them. */
    public Limbs multiply(int[] words, int from, int to, Team team) {
        Limbs[] parts = new WordBatch(loops, base, words, from, to).multiplyColumns(team);
        for (int count = parts.length / 2; count > 0; count /= 2) {
            for (int i = 0; i < count; i++) {
                parts[i] = multiplyAndRelease(parts[i], parts[i + count], team);
            }
        }
        return parts[0];
    }

    /** The largest distance from an integer among the coefficients of all accepted products. */
    public double roundOff() {
        return roundOff.get();
    }

    /** How many products the guard refused, so that they were done again by the safe method. */
    public long redoneProducts() {
        return redone.sum();
    }

    private @Nullable Limbs tryMultiply(Limbs a, Limbs b, Team team) {
        Limbs longer = a.size() >= b.size() ? a : b;
        Limbs shorter = longer == a ? b : a;
        Product product = new Product(loops, base, a, b, team);
        methodFor(longer, shorter).multiply(longer, shorter, product, team);
        if (!product.isExact()) {
            product.discard(team);
            return null;
        }
        roundOff.accumulate(product.roundOff());
        return product.finish();
    }

    private Convolution methodFor(Limbs longer, Limbs shorter) {
        if (shorter.size() <= Schoolbook.MAX_LIMBS) {
            return new Schoolbook(loops);
        }
        Plan plan =
                longer == shorter ? Plan.whole(2 * longer.size() - 1) : Plan.cheapest(longer.size(), shorter.size());
        return plan.points() <= Plan.MAX_CACHED_POINTS
                ? new CachedConvolution(loops, plan)
                : new GridConvolution(loops, plan);
    }

    /**
     * The safe method. With every limb cut into low + 2^9 · high, the four products of the parts have coefficients, and
     * so round-off, some 2^16 times smaller.
     */
    private Limbs multiplyByHalfLimbs(Limbs a, Limbs b, Team team) {
        redone.increment();
        Limbs sum = Limbs.zeros(a.size() + b.size() + 3 * Limbs.GRAIN, team);
        for (int aHalf = 0; aHalf < 2; aHalf++) {
            for (int bHalf = 0; bHalf < 2; bHalf++) {
                Limbs aPart = half(a, aHalf, team);
                Limbs bPart = half(b, bHalf, team);
                Limbs part = tryMultiply(aPart, bPart, team);
                if (part == null) {
                    throw new ArithmeticException("round-off is too large even with half limbs");
                }
                for (int i = 0; i < part.size(); i++) {
                    sum.add(i, (long) part.get(i) << (LOW_BITS * (aHalf + bHalf)), base);
                }
                List.of(aPart, bPart, part).forEach(limbs -> limbs.release(team));
            }
        }
        return sum.trim();
    }

    private static Limbs half(Limbs limbs, int which, Team team) {
        Limbs half = new Limbs(limbs.size(), team);
        for (int i = 0; i < limbs.size(); i++) {
            int high = (limbs.get(i) + (1 << (LOW_BITS - 1))) >> LOW_BITS;
            half.set(i, which == 1 ? high : limbs.get(i) - (high << LOW_BITS));
        }
        return half;
    }
}
