package dev.factorial.arithmetic.fft;

import dev.factorial.arithmetic.runtime.Team;

/**
 * The levels of a product tree just above its {@link Columns}, where each vector lane multiplies numbers of its own. A
 * transform then splits down to single points, no carry crosses a lane, and limbs stay doubles throughout.
 *
 * <p>A node is one number for each lane, as rows of one vector. The nodes that wait for a sibling lie on a stack in the
 * scratch slab, and a product replaces its two factors there. At the top, the lanes are multiplied with each other.
 */
final class LaneTree {
    /** The transforms of this many groups still fit the level 2 cache. */
    static final int MAX_GROUPS = 8;

    private static final int STACK_AT = Columns.END;

    private final Multiplier multiplier;
    private final Loops loops;
    private final int lanes;
    private final Factors factors;
    private final int[] starts;
    private final Team team;
    private final double[] z;
    private final Columns columns;

    /** {@code starts} holds each group's first factor, and the end of the last group. */
    LaneTree(Multiplier multiplier, Factors factors, int[] starts, Team team) {
        this.multiplier = multiplier;
        this.loops = multiplier.loops();
        this.lanes = loops.lanes();
        this.factors = factors;
        this.starts = starts;
        this.team = team;
        this.z = team.kit().scratch();
        this.columns = new Columns(loops, multiplier.base(), z);
    }

    Limbs product(int firstGroup, int groups) {
        int rows = ofGroups(firstGroup, groups, STACK_AT);
        // All lanes leave the scratch slab before the multiplier overwrites it.
        Limbs[] level = new Limbs[lanes];
        for (int lane = 0; lane < lanes; lane++) {
            level[lane] = new Limbs(rows, team);
            int[] page = level[lane].pageOf(0);
            for (int row = 0; row < rows; row++) {
                page[row] = (int) Double.doubleToRawLongBits(z[STACK_AT + row * lanes + lane] + Loops.ROUNDER);
            }
            level[lane].trim();
        }
        for (int half = lanes / 2; half > 0; half /= 2) {
            for (int lane = 0; lane < half; lane++) {
                level[lane] = multiplier.multiplyAndRelease(level[lane], level[lane + half], team);
            }
        }
        return level[0];
    }

    /** This and the next two methods leave a node at {@code at}, and return its rows. */
    private int ofGroups(int first, int count, int at) {
        if (count == 1) {
            return ofVectors(0, 1, columns.multiply(factors, starts[first], starts[first + 1]), at);
        }
        int left = ProductTree.leftShare(count);
        int rows = ofGroups(first, left, at);
        return multiply(at, rows, ofGroups(first + left, count - left, at + rows * lanes));
    }

    /** Of every {@code step}th vector. The first columns may have one factor more, and so are spread over the tree. */
    private int ofVectors(int first, int step, int vectors, int at) {
        if (step == vectors) {
            return trimmed(at, columns.copyOut(first, at));
        }
        int rows = ofVectors(first, 2 * step, vectors, at);
        return multiply(at, rows, ofVectors(first + step, 2 * step, vectors, at + rows * lanes));
    }

    private int multiply(int at, int aRows, int bRows) {
        int rows = aRows + bRows;
        int to = at + rows * lanes;
        new LaneProducts(multiplier, columns, z, at + aRows * lanes, bRows, rows, to + rows * lanes)
                .multiply(at, aRows, to);
        System.arraycopy(z, to, z, at, rows * lanes);
        return trimmed(at, rows);
    }

    private int trimmed(int at, int rows) {
        int left = rows;
        while (left > 1 && columns.isZero(at + (left - 1) * lanes, lanes)) {
            left--;
        }
        return left;
    }
}
