package dev.factorial.arithmetic.fft;

import dev.factorial.arithmetic.runtime.Buffers;
import dev.factorial.arithmetic.runtime.Team;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/**
 * Multiplies numbers in one base, by the method that suits their sizes. A product that fails the {@link RoundOffCheck}
 * is never returned, but redone as a {@link SafeProduct}.
 */
public final class Multiplier {

    private final Loops loops;
    private final int base;
    private final Room room;
    private final DoubleAccumulator roundOff;
    private final LongAdder redone;

    public Multiplier(Kernel kernel, int base) {
        this(kernel, base, Room.AMPLE);
    }

    public Multiplier(Kernel kernel, int base, Room room) {
        this(kernel.loops(), base, room, new DoubleAccumulator(Math::max, 0), new LongAdder());
    }

    private Multiplier(Loops loops, int base, Room room, DoubleAccumulator roundOff, LongAdder redone) {
        this.loops = loops;
        this.base = base;
        this.room = room;
        this.roundOff = roundOff;
        this.redone = redone;
    }

    /** A multiplier for another base, whose round-off and redone products count as this one's. */
    public Multiplier inBase(int otherBase) {
        return new Multiplier(loops, otherBase, room, roundOff, redone);
    }

    Loops loops() {
        return loops;
    }

    int base() {
        return base;
    }

    /** @deprecated Use {@link Room#bytesFor}, which counts the limbs too. */
    @Deprecated
    public static long workspace(long productLimbs, boolean twoOperands, int threads) {
        return Room.slabBytes(Room.pointsFor(productLimbs), twoOperands ? 2 : 1, threads);
    }

    /** Whether each thread may do a product of this length at the same time, within {@link Room#bytesFor}. */
    public static boolean suitsOneThread(long productLimbs) {
        return productLimbs <= Buffers.SLAB_DOUBLES / 2;
    }

    public Room room() {
        return room;
    }

    /** The product. Passing one object twice squares it, which saves a transform. */
    public Limbs multiply(Limbs a, Limbs b, Team team) {
        Limbs product = tryMultiply(a, b, team);
        if (product != null) {
            return product;
        }
        recordRedo();
        return multiplySafely(a, b, team);
    }

    Limbs multiplySafely(Limbs a, Limbs b, Team team) {
        return SafeProduct.of(a, b, planFor(a, b).points(), (x, y) -> tryMultiply(x, y, team), base, team);
    }

    void recordRoundOff(double distanceFromInteger) {
        roundOff.accumulate(distanceFromInteger);
    }

    void recordRedo() {
        redone.increment();
    }

    /** The square of a number that is not needed afterwards. */
    public Limbs squareAndRelease(Limbs a, Team team) {
        if (a.size() > room.squarePoints() && a.size() >= HalvedSquare.LEAST_LIMBS) {
            return HalvedSquare.of(a, this, base, team);
        }
        Limbs square = multiply(a, a, team);
        a.release(team);
        return square;
    }

    /** The product of two different objects that are not needed afterwards. */
    public Limbs multiplyAndRelease(Limbs a, Limbs b, Team team) {
        Limbs product = multiply(a, b, team);
        a.release(team);
        b.release(team);
        return product;
    }

    /** The product of {@code words[from]} to {@code words[to - 1]}. */
    public Limbs multiply(int[] words, int from, int to, Team team) {
        return multiply(new WordBatch(words, from, to), 0, to - from, team);
    }

    /** The product of the factors from {@code from} up to, but not including, {@code to}. It suits one thread. */
    public Limbs multiply(Factors factors, int from, int to, Team team) {
        return new ProductTree(this, factors, from, to, team).product();
    }

    /** The largest distance from an integer among the coefficients of all accepted products. */
    public double roundOff() {
        return roundOff.get();
    }

    /** How many products failed the round-off check, and were redone as a {@link SafeProduct}. */
    public long redoneProducts() {
        return redone.sum();
    }

    /** The product, or null if it fails the round-off check. */
    private @Nullable Limbs tryMultiply(Limbs a, Limbs b, Team team) {
        Limbs longer = a.size() >= b.size() ? a : b;
        Limbs shorter = longer == a ? b : a;
        ProductBuilder product = new ProductBuilder(loops, base, a, b, team);
        methodFor(longer, shorter, team).multiply(longer, shorter, product, team);
        if (!product.isExact()) {
            product.discard(team);
            return null;
        }
        recordRoundOff(product.roundOff());
        return product.finish();
    }

    private Convolution methodFor(Limbs longer, Limbs shorter, Team team) {
        return shorter.size() <= Schoolbook.MAX_LIMBS
                ? new Schoolbook(loops)
                : planFor(longer, shorter).method(loops, team);
    }

    private Plan planFor(Limbs a, Limbs b) {
        return a == b
                ? Plan.whole(2 * a.size() - 1)
                : Plan.cheapest(Math.max(a.size(), b.size()), Math.min(a.size(), b.size()), room.windowPoints());
    }
}
