package dev.factorial.modular;

import dev.factorial.arithmetic.fft.MiddleProduct;
import dev.factorial.arithmetic.runtime.Jvm;
import java.util.Optional;
import java.util.function.ToLongFunction;

/**
 * How {@link BlockProducts} cuts a run: into {@code count} blocks of {@code size} numbers, modulo a number of
 * {@code bits} bits. The size is a short one, doubled several times.
 */
record BlockLayout(int bits, int size, int count) {
    /** A longer run is cut into segments, so that every limb's index fits an int. */
    private static final long MAX_LENGTH = 1L << 48;

    /** Blocks never pay for a shorter run. */
    private static final long LEAST_LENGTH = 1 << 18;

    /** Up to this size, multiplying the first blocks out costs less than one more doubling. */
    private static final int MAX_FIRST_SIZE = 128;

    /** The sizes that are compared have this many significant bits, and so lie 3 to 6% apart. */
    private static final int SIZE_BITS = 5;

    // Measured, in the units of RemainderPlan.cost.
    private static final double COST_OF_A_POINT = 24;
    private static final double COST_OF_A_SAMPLE = 40;
    private static final double COST_OF_A_STEP = 5000;

    /**
     * The layout that covers all but less than a block of the run at the least cost. A size d takes transforms of about
     * 4d samples to reach, and one of length / d to finish, which is least at d = √length / 2. Sizes near that are
     * compared, since some fill their transforms better.
     */
    static BlockLayout cheapest(int bits, long length) {
        double ideal = Math.sqrt((double) length) / 2;
        BlockLayout best = null;
        double leastCost = Double.POSITIVE_INFINITY;
        for (int size = (int) (0.85 * ideal); best == null || size <= 1.35 * ideal; ) {
            int unit = Math.max(1, Integer.highestOneBit(size) >> (SIZE_BITS - 1));
            size = (size / unit + 1) * unit;
            BlockLayout layout = new BlockLayout(bits, size, (int) (length / size));
            double cost = layout.cost();
            if (cost < leastCost) {
                best = layout;
                leastCost = cost;
            }
        }
        return best;
    }

    /**
     * The layout for the whole run, or else for each of as few equal segments as fit the heap; s segments take √s times
     * as long, in 1/√s of the memory. Empty if they would be too short.
     */
    static Optional<BlockLayout> fitting(
            int bits, long length, ToLongFunction<BlockLayout> bytes, Allowance allowance) {
        for (long segments = (length - 1) / MAX_LENGTH + 1;
                allowance.bytes() > 0 && length / segments >= LEAST_LENGTH;
                segments += (segments + 1) / 2) {
            BlockLayout layout = cheapest(bits, length / segments);
            if (bytes.applyAsLong(layout) <= allowance.bytes()) {
                return Optional.of(layout);
            }
        }
        return Optional.empty();
    }

    long length() {
        return (long) size * count;
    }

    /** The size of the blocks that are multiplied out. */
    int firstSize() {
        int first = size;
        while (first > MAX_FIRST_SIZE && first % 2 == 0) {
            first /= 2;
        }
        return first;
    }

    /** How many blocks are found: at least as many as the last doubling needs. */
    int samples() {
        return Math.max(count, 2 * size + 2);
    }

    double cost() {
        double cost = (double) firstSize() * firstSize() + costOfStep(size, samples());
        for (int degree = firstSize(); degree < size; degree *= 2) {
            cost += costOfStep(degree, 4 * degree + 2);
        }
        return cost;
    }

    private double costOfStep(int degree, int samples) {
        return COST_OF_A_STEP
                + COST_OF_A_SAMPLE * samples
                + COST_OF_A_POINT * MiddleProduct.points(bits, degree + 1, samples - 1);
    }

    /** The samples, the factorials and their inverses, and the last product, which is the longest. */
    long bytes(int threads) {
        return 3 * Jvm.footprint((long) Long.BYTES * samples())
                + MiddleProduct.bytes(bits, size + 1, samples() - 1, threads);
    }
}
