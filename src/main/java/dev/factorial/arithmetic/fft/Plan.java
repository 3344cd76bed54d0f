package dev.factorial.arithmetic.fft;

import dev.factorial.arithmetic.runtime.Team;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How a product is cut into transforms.
 *
 * <p>A transform of N complex points multiplies 2N limbs modulo X^2N + 1: limb k is the real part of point k, and limb
 * N + k its imaginary part. If the whole product fits, that is one block. Otherwise a window of 2N limbs slides along
 * the longer operand. The first {@code overlap} coefficients of each block are spoilt by the wrap-around, and the rest
 * are final ("overlap-save"). The shorter operand is transformed only once.
 */
record Plan(int points, int overlap, int blocks) {
    /** Up to this many points, two operands fit the level 2 cache, and one thread does a block alone. */
    static final int MAX_IN_CACHE_POINTS = 16_384;

    /**
     * Up to this many, a thread that has whole blocks to itself still does them without a grid, which saves copying and
     * making roots. Longer transforms would need tables of several megabytes.
     */
    private static final int MAX_UNSHARED_POINTS = 65_536;

    /** The last step always has radix 4, so a transform needs four cells of the widest vectors. */
    private static final int MIN_POINTS = 4 * Limbs.MAX_LANES;

    /**
     * The transform lengths, in points. Each power of two is followed by 9/8, 3/2 and 27/16 times itself, so padding
     * wastes a tenth on average.
     */
    private static final int[] LENGTHS = IntStream.of(1, 3, 9, 27)
            .flatMap(odd -> IntStream.iterate(odd * MIN_POINTS, points -> points > 0, points -> 2 * points))
            .filter(points -> points <= 1 << 30)
            .sorted()
            .toArray();

    private static final double[] COSTS =
            Arrays.stream(LENGTHS).mapToDouble(Plan::cost).toArray();

    /** The plan that finds this many coefficients in one block. */
    static Plan whole(int coefficients) {
        return new Plan(LENGTHS[shortestFor(coefficients)], 0, 1);
    }

    /** The points for this many coefficients if each lane has a transform of its own, which can be shorter. */
    static int pointsForLanes(int coefficients) {
        return LENGTHS[shortestFor(coefficients * Limbs.MAX_LANES)] / Limbs.MAX_LANES;
    }

    /**
     * The cheapest plan for operands of these sizes with at most {@code mostPoints} points. If there is none, the plan
     * with the fewest points.
     */
    static Plan cheapest(int longer, int shorter, int mostPoints) {
        int coefficients = Limbs.pad(longer + shorter - 1);
        int whole = shortestFor(coefficients);
        int overlap = Limbs.pad(shorter - 1);
        int best = whole;
        int bestBlocks = 1;
        for (int length = shortestFor(overlap + shorter); length < whole; length++) {
            long step = 2L * LENGTHS[length] - overlap;
            int blocks = (int) ((coefficients + step - 1) / step);
            boolean isCheaper = (2.0 * blocks + 1) * COSTS[length] < (2.0 * bestBlocks + 1) * COSTS[best];
            if (LENGTHS[best] > mostPoints ? length < best : isCheaper && LENGTHS[length] <= mostPoints) {
                best = length;
                bestBlocks = blocks;
            }
        }
        return new Plan(LENGTHS[best], best == whole ? 0 : overlap, bestBlocks);
    }

    private static int shortestFor(int limbs) {
        int found = Arrays.binarySearch(LENGTHS, (limbs + 1) / 2);
        return found >= 0 ? found : -found - 1;
    }

    /**
     * The cost of one transform, in units of one radix-2 step on one point. The constants stand for loading, carrying,
     * calls and memory traffic.
     */
    private static double cost(int points) {
        double levels = Math.log(points) / Math.log(2);
        return 1000 + points * (levels + (points > MAX_IN_CACHE_POINTS ? 16 : 10));
    }

    Convolution method(Loops loops, Team team) {
        boolean isUnshared = InCacheConvolution.threadsFor(blocks, team) == team.size();
        return points <= (isUnshared ? MAX_UNSHARED_POINTS : MAX_IN_CACHE_POINTS)
                ? new InCacheConvolution(loops, this)
                : new GridConvolution(loops, this);
    }

    /** The first coefficient that this block gives. */
    long firstValid(int block) {
        return block * (2L * points - overlap);
    }

    /** The first limb in this block's window, which is also the number of its first coefficient. */
    long windowStart(int block) {
        return firstValid(block) - overlap;
    }
}
