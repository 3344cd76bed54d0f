package dev.factorial.arithmetic.fft;

import dev.factorial.arithmetic.runtime.Team;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntToLongFunction;

/**
 * The middle product of two lists of residues: those sums of their convolution in which every term of the shorter list
 * takes part. For (1, 2) and (3, 4, 5) the convolution is (3, 10, 13, 10), and its middle is (10, 13).
 *
 * <p>The lists are packed into {@link Slots}. A transform as long as the longer one is enough, because what wraps round
 * lands on the first sums, which are not wanted. A product that fails the {@link RoundOffCheck} is redone as a
 * {@link SafeProduct}.
 */
public final class MiddleProduct {
    /** A thread takes this many list elements at a time. */
    private static final int PART = 2048;

    /** Slots between the wrapped sums and the wanted ones, in which the carries of the former die out. */
    private static final int SPARE_SLOTS = 3;

    private final Kernel kernel;
    private final DoubleAccumulator roundOff = new DoubleAccumulator(Math::max, 0);
    private final LongAdder redone = new LongAdder();

    /** A list of at least two residues. Any thread may ask for its elements. */
    public record Operand(int length, IntToLongFunction element) {}

    /** Takes the sums, from any thread. A sum is only congruent: it may be any long. */
    @FunctionalInterface
    public interface Sink {
        void accept(int index, long sum);
    }

    /** Work on the indices from {@code from} up to, but not including, {@code to}. */
    @FunctionalInterface
    public interface Part {
        void run(int from, int to);
    }

    public MiddleProduct(Kernel kernel) {
        this.kernel = kernel;
    }

    /** The complex points in each of a product's three transforms. */
    public static int points(int residueBits, int shorter, int longer) {
        return plan(Slots.of(residueBits, shorter), longer).points();
    }

    /** The most heap that a team borrows for one product. */
    public static long bytes(int residueBits, int shorter, int longer, int threads) {
        long limbs = ((long) shorter + longer + SPARE_SLOTS)
                * Slots.of(residueBits, shorter).width();
        return Room.bytesFor(limbs, true, threads);
    }

    /** Runs the indices below {@code count} in parallel. */
    public static void inParts(int count, Team team, Part part) {
        team.forEach(
                (count + PART - 1) / PART,
                (alone, index) -> part.run(index * PART, Math.min(count, (index + 1) * PART)));
    }

    private static Plan plan(Slots slots, int longer) {
        return Plan.whole((longer + SPARE_SLOTS) * slots.width());
    }

    /** With s terms in the shorter list, sum j is Σ shorter(i) · longer(j + s − 1 − i) / R, as Montgomery's product is. */
    public void multiply(Operand shorter, Operand longer, Montgomery modulus, Sink sink, Team team) {
        Slots slots = Slots.of(modulus.bits(), shorter.length());
        Limbs a = slots.pack(longer.length(), longer.element(), modulus, team);
        Limbs b = slots.pack(shorter.length(), shorter.element(), modulus, team);
        Limbs product = wrappedProduct(a, b, plan(slots, longer.length()), slots.base(), team);
        a.release(team);
        b.release(team);
        slots.unpack(product, shorter.length() - 1, longer.length() - shorter.length() + 1, modulus, sink, team);
        product.release(team);
    }

    private Limbs wrappedProduct(Limbs longer, Limbs shorter, Plan plan, int base, Team team) {
        Loops loops = kernel.loops();
        ProductBuilder product = new ProductBuilder(loops, base, longer, shorter, team);
        plan.method(loops, team).multiply(longer, shorter, product, team);
        if (product.isExact()) {
            roundOff.accumulate(product.roundOff());
            return product.finish();
        }
        product.discard(team);
        redone.increment();
        return new Multiplier(kernel, base).multiplySafely(longer, shorter, team);
    }

    /** The largest distance from an integer among the coefficients of all accepted products. */
    public double roundOff() {
        return roundOff.get();
    }

    /** How many products failed the round-off check, and were redone. */
    public long redoneProducts() {
        return redone.sum();
    }
}
