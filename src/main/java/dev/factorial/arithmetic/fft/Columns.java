package dev.factorial.arithmetic.fft;

import java.util.Arrays;

/**
 * The leaves of a product tree. Multiplying a number by one factor after another is a serial chain of carries. So the
 * factors are dealt out to many running products, called <em>columns</em>, which grow side by side, one to each vector
 * lane. Row i holds limb i of every column. All sums are exact.
 */
final class Columns {
    private static final int MAX_WIDTH = 64;

    /** A column's cost is quadratic in its rows. Past this many, two shorter columns and their product are cheaper. */
    private static final int USUAL_ROWS = 32;

    /** The limbs of a full group's product. */
    static final int LIMBS = MAX_WIDTH * USUAL_ROWS;

    /** Room for this many rows. A column has more than the usual number only if the factors differ widely. */
    private static final int MAX_ROWS = LIMBS + 2 * MAX_WIDTH;

    private static final int ONES_AT = Convolution.WORK;
    private static final int CARRIES_AT = ONES_AT + MAX_WIDTH;

    /** A gap, so that like rows of two areas do not map to the same cache set. */
    private static final int AREA = MAX_ROWS * MAX_WIDTH + 40 * Limbs.MAX_LANES;

    private static final int PIECES_AT = CARRIES_AT + MAX_WIDTH;

    /** The first index of the scratch slab that this class does not use. */
    static final int END = PIECES_AT + 3 * AREA;

    private final Loops loops;
    private final int base;
    private final double bitsInALimb;
    private final double[] z;
    private int rowsAt = PIECES_AT + AREA;
    private int spareAt = PIECES_AT + 2 * AREA;
    private int width;
    private int rows;

    Columns(Loops loops, int base, double[] scratch) {
        this.loops = loops;
        this.base = base;
        this.bitsInALimb = Math.log(base) / Math.log(2);
        this.z = scratch;
        Arrays.fill(z, ONES_AT, CARRIES_AT, 1);
        Arrays.fill(z, CARRIES_AT, PIECES_AT, 0);
    }

    /** Multiplies out one group of factors, in place of the last. Returns how many vectors its columns fill. */
    int multiply(Factors factors, int from, int to) {
        int pieces = factors.pieces(base);
        int middle = (from + to) >>> 1;
        double limbs = from == to ? 0 : (to - from) * factors.bits(middle, middle + 1) / bitsInALimb;
        width = loops.lanes();
        while (width < MAX_WIDTH && width * USUAL_ROWS < limbs) {
            width *= 2;
        }
        double bits = 0;
        Arrays.fill(z, rowsAt, rowsAt + width, 1);
        rows = 1;
        for (int next = from; next < to; next += width) {
            bits += deal(factors, next, Math.min(to, next + width), pieces);
            // Balanced limbs hold nearly half of base^rows, so two bits are to spare.
            int needed = (int) ((bits + 2) / bitsInALimb) + 1;
            if (pieces == 1) {
                Arrays.fill(z, rowsAt + rows * width, rowsAt + needed * width, 0);
                loops.scaleColumns(z, rowsAt, needed, width, PIECES_AT, CARRIES_AT, base);
            } else {
                needed = Math.max(needed, multiplyByPieces(pieces, needed));
            }
            rows = needed;
            // Long factors differ widely, so the bound would run far ahead of the columns.
            while (pieces > 1 && rows > 1 && isZero(rowsAt + (rows - 1) * width, width)) {
                bits = Math.min(bits, --rows * bitsInALimb);
            }
        }
        return width / loops.lanes();
    }

    /** Gives each column its next factor, or 1 if they have run out. Returns the bits of the largest. */
    private double deal(Factors factors, int from, int to, int pieces) {
        if (to - from < width) {
            Arrays.fill(z, PIECES_AT, PIECES_AT + width, 1);
            Arrays.fill(z, PIECES_AT + width, PIECES_AT + pieces * width, 0);
        }
        return factors.write(from, to, base, z, PIECES_AT, width);
    }

    /** Long multiplication into the spare area, which then becomes the current one. Returns the rows that it wrote. */
    private int multiplyByPieces(int pieces, int needed) {
        int written = Math.max(needed, rows + pieces - 1);
        Arrays.fill(z, spareAt, spareAt + written * width, 0);
        for (int piece = 0; piece < pieces; piece++) {
            loops.addScaledColumns(z, rowsAt, rows, width, PIECES_AT + piece * width, spareAt + piece * width);
        }
        loops.scaleColumns(z, spareAt, written, width, ONES_AT, CARRIES_AT, base);
        int old = rowsAt;
        rowsAt = spareAt;
        spareAt = old;
        return written;
    }

    /** Copies one vector of columns to {@code at}, as rows of one vector each. Returns the number of rows. */
    int copyOut(int vector, int at) {
        loops.copyRows(z, rowsAt + vector * loops.lanes(), width, at, loops.lanes(), rows);
        return rows;
    }

    /** Long multiplication of two vectors of columns, into {@code aRows + bRows} rows at {@code to}. */
    void multiplyExactly(int a, int aRows, int b, int bRows, int to) {
        int lanes = loops.lanes();
        Arrays.fill(z, to, to + (aRows + bRows) * lanes, 0);
        for (int row = 0; row < bRows; row++) {
            loops.addScaledColumns(z, a, aRows, lanes, b + row * lanes, to + row * lanes);
        }
        loops.scaleColumns(z, to, aRows + bRows, lanes, ONES_AT, CARRIES_AT, base);
    }

    boolean isZero(int at, int count) {
        for (int i = at; i < at + count; i++) {
            if (z[i] != 0) {
                return false;
            }
        }
        return true;
    }
}
