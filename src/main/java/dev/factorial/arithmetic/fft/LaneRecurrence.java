package dev.factorial.arithmetic.fft;

import dev.factorial.arithmetic.runtime.Team;
import java.util.Arrays;

/**
 * One thread's composition of the steps x → k · x + (−1)^k for a short range of k, as an {@link AffineMap}.
 *
 * <p>The range is cut into equal <em>leaves</em>, and each vector lane gets a run of consecutive ones. Leaves grow side by
 * side, a step at a time, as {@link Columns} do. Then each lane joins its own in pairs, as in a {@link LaneTree}.
 *
 * <p>A node is a map for each lane: the rows of the factors, and then as many of the addends, which are never longer.
 * Joining adds without carrying, so an addend's limbs grow by half the base on each level, and are carried at the top.
 */
public final class LaneRecurrence {
    /** The most limbs in a range's product. The transforms then fit the level 2 cache. */
    public static final int MAX_LIMBS = 16_384;

    /** A leaf's cost is quadratic in its rows. Past this many, two shorter leaves and their join are cheaper. */
    private static final int LEAF_ROWS = 32;

    /** So many leaves grow at once, which hides the latency of their carries. */
    private static final int MAX_WIDTH = 32;

    /** Each row of the growing leaves has their factors, and then their addends. */
    private static final int ROW = 2 * MAX_WIDTH;

    private static final int ONES_AT = Columns.END;
    private static final int CARRIES_AT = ONES_AT + ROW;
    private static final int STEPS_AT = CARRIES_AT + ROW;
    private static final int LEAVES_AT = STEPS_AT + ROW;
    private static final int STACK_AT = LEAVES_AT + 2 * LEAF_ROWS * ROW;

    private final Multiplier multiplier;
    private final Loops loops;
    private final int lanes;
    private final Team team;
    private final double[] z;
    private final Columns columns;
    private final int from;
    private final int steps;
    private final double limbsInAStep;

    /** The leaves in each lane, a power of two. */
    private final int vectors;

    /** For k from {@code from}, which is at least 2, up to but not including {@code to}. */
    public LaneRecurrence(Multiplier multiplier, int from, int to, Team team) {
        this.multiplier = multiplier;
        this.loops = multiplier.loops();
        this.lanes = loops.lanes();
        this.team = team;
        this.z = team.kit().scratch();
        this.columns = new Columns(loops, multiplier.base(), z);
        this.from = from;
        this.steps = to - from;
        this.limbsInAStep = Math.log(to) / Math.log(multiplier.base());
        int leaves = lanes;
        while (steps * limbsInAStep > leaves * LEAF_ROWS) {
            leaves *= 2;
        }
        this.vectors = leaves / lanes;
    }

    public AffineMap map() {
        Arrays.fill(z, ONES_AT, CARRIES_AT, 1);
        Arrays.fill(z, CARRIES_AT, STEPS_AT, 0);
        int rows = ofVectors(0, vectors, STACK_AT);
        int addendsAt = STACK_AT + rows * lanes;
        Arrays.fill(z, addendsAt + rows * lanes, addendsAt + (rows + 1) * lanes, 0);
        loops.scaleColumns(z, addendsAt, rows + 1, lanes, ONES_AT, CARRIES_AT, multiplier.base());

        // All lanes leave the scratch slab before the multiplier overwrites it.
        AffineMap[] level = new AffineMap[lanes];
        Arrays.setAll(level, lane -> new AffineMap(limbs(STACK_AT + lane, rows), limbs(addendsAt + lane, rows + 1)));
        for (int gap = 1; gap < lanes; gap *= 2) {
            for (int lane = 0; lane < lanes; lane += 2 * gap) {
                level[lane] = level[lane].then(level[lane + gap], multiplier, team);
            }
        }
        return level[0];
    }

    private Limbs limbs(int at, int rows) {
        Limbs limbs = new Limbs(rows, team);
        int[] page = limbs.pageOf(0);
        for (int row = 0; row < rows; row++) {
            page[row] = (int) Double.doubleToRawLongBits(z[at + row * lanes] + Loops.ROUNDER);
        }
        return limbs.trim();
    }

    /** This and the next method leave a node at {@code at}, and return its rows. */
    private int ofVectors(int first, int count, int at) {
        if (count * lanes <= MAX_WIDTH) {
            return ofGrown(0, count, count * lanes, grow(first, count * lanes), at);
        }
        int rows = ofVectors(first, count / 2, at);
        return join(at, rows, ofVectors(first + count / 2, count / 2, at + 2 * rows * lanes));
    }

    private int ofGrown(int first, int count, int width, int grownRows, int at) {
        if (count > 1) {
            int rows = ofGrown(first, count / 2, width, grownRows, at);
            return join(at, rows, ofGrown(first + count / 2, count / 2, width, grownRows, at + 2 * rows * lanes));
        }
        loops.copyRows(z, LEAVES_AT + first * lanes, 2 * width, at, lanes, grownRows);
        loops.copyRows(z, LEAVES_AT + first * lanes + width, 2 * width, at + grownRows * lanes, lanes, grownRows);
        return grownRows;
    }

    /** Grows this many leaves, from those of the vector {@code first} on. Returns their rows. */
    private int grow(int first, int width) {
        int[] starts = new int[width];
        int[] ends = new int[width];
        int leaves = vectors * lanes;
        for (int column = 0; column < width; column++) {
            long leaf = (long) column % lanes * vectors + first + column / lanes;
            starts[column] = from + (int) (steps * leaf / leaves);
            ends[column] = from + (int) (steps * (leaf + 1) / leaves);
        }
        int rounds = (steps + leaves - 1) / leaves;
        Arrays.fill(z, LEAVES_AT, LEAVES_AT + rowsAfter(rounds) * 2 * width, 0);
        Arrays.fill(z, LEAVES_AT, LEAVES_AT + width, 1);
        for (int round = 0; round < rounds; round++) {
            for (int column = 0; column < width; column++) {
                int k = starts[column] + round;
                z[STEPS_AT + column] = k < ends[column] ? k : 1;
                z[STEPS_AT + width + column] = z[STEPS_AT + column];
            }
            loops.scaleColumns(z, LEAVES_AT, rowsAfter(round + 1), 2 * width, STEPS_AT, CARRIES_AT, multiplier.base());
            for (int column = 0; column < width; column++) {
                int k = starts[column] + round;
                z[LEAVES_AT + width + column] += k < ends[column] ? 1 - 2 * (k & 1) : 0;
            }
        }
        return rowsAfter(rounds);
    }

    /** Balanced limbs hold nearly half of base^rows, and 2 bits are less than a quarter of any limb. */
    private int rowsAfter(int rounds) {
        return (int) (rounds * limbsInAStep + 0.25) + 1;
    }

    /** Replaces two neighbouring nodes by their composition. The second one's factors are transformed only once. */
    private int join(int at, int firstRows, int secondRows) {
        int rows = firstRows + secondRows;
        int second = at + 2 * firstRows * lanes;
        int to = at + 2 * rows * lanes;
        int addendsAt = to + rows * lanes;
        LaneProducts products =
                new LaneProducts(multiplier, columns, z, second, secondRows, rows, addendsAt + rows * lanes);
        products.multiply(at, firstRows, to);
        products.multiply(at + firstRows * lanes, firstRows, addendsAt);
        loops.addScaledColumns(z, second + secondRows * lanes, secondRows, lanes, ONES_AT, addendsAt);

        int left = rows;
        while (left > 1
                && columns.isZero(to + (left - 1) * lanes, lanes)
                && columns.isZero(addendsAt + (left - 1) * lanes, lanes)) {
            left--;
        }
        System.arraycopy(z, to, z, at, left * lanes);
        System.arraycopy(z, addendsAt, z, at + left * lanes, left * lanes);
        return left;
    }
}
