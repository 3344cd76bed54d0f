package dev.factorial.arithmetic.fft;

import static jdk.incubator.vector.VectorOperators.I2D;
import static jdk.incubator.vector.VectorOperators.L2I;

import dev.factorial.arithmetic.runtime.Buffers;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * The vector loops other than the butterflies: loading, multiplying cells and carrying. As in
 * {@link VectorButterflies}, no vector is passed to or returned from a method of ours.
 */
final class VectorLoops extends VectorButterflies {
    private static final VectorSpecies<Integer> HALVES = D.withLanes(int.class);
    private static final VectorSpecies<Integer> I =
            VectorSpecies.of(int.class, VectorShape.forBitSize(Math.max(64, 32 * LANES)));

    /**
     * Cells are extended in batches before they are multiplied, because a load that spans two recent stores stalls
     * until both have reached the cache.
     */
    private static final int BATCH_BLOCKS = 32 / Math.max(4, LANES);

    /** Where in {@code temp} the first extended cell has its own real parts. */
    private static final int REAL = Buffers.START + LANES;

    /** The imaginary parts lie apart, so that one index serves them and the cells, and the JIT keeps just that one. */
    private static final int IMAGINARY = REAL + 4 * CELL * BATCH_BLOCKS;

    /** Where in {@code temp} the first and the second round of {@link #carry} leave their quotients. */
    private static final int FIRST = Buffers.START + Limbs.MAX_LANES;

    private static final int SECOND = FIRST + CARRY_RUN + 2 * Limbs.MAX_LANES;

    @Override
    public int lanes() {
        return LANES;
    }

    @Override
    public void multiplyCells(
            double[] z, int at, double[] y, int yAt, int blocks, double[] roots, int root, double[] temp) {
        for (int block = 0; block < blocks; block += BATCH_BLOCKS) {
            int batch = Math.min(BATCH_BLOCKS, blocks - block);
            extendCells(y, yAt + 4 * CELL * block, batch, roots, root + TwiddleTree.NODE * block, temp);
            multiplyByExtended(z, at + 4 * CELL * block, 4 * batch, temp);
        }
    }

    /**
     * Writes each cell y as the row [w·y, y]. Then X^k · y modulo X^lanes - w is a single load, which starts k places
     * before y. The four cells of a block are written out, so that the JIT checks bounds once for the whole loop.
     */
    private static void extendCells(double[] y, int at, int blocks, double[] roots, int root, double[] temp) {
        for (int block = 0; block < blocks; block++) {
            var wr = DoubleVector.broadcast(D, roots[root + TwiddleTree.NODE * block]);
            var wi = DoubleVector.broadcast(D, roots[root + TwiddleTree.NODE * block + 1]);
            int p = at + 4 * CELL * block;
            int row = 4 * CELL * block;
            var minusWr = wr.neg();
            var minusWi = wi.neg();
            var yr = DoubleVector.fromArray(D, y, p);
            var yi = DoubleVector.fromArray(D, y, p + LANES);
            yr.fma(wr, yi.mul(minusWi)).intoArray(temp, REAL + row - LANES);
            yr.intoArray(temp, REAL + row);
            yr.fma(wi, yi.mul(wr)).intoArray(temp, IMAGINARY + row - LANES);
            yi.intoArray(temp, IMAGINARY + row);
            yr = DoubleVector.fromArray(D, y, p + CELL);
            yi = DoubleVector.fromArray(D, y, p + CELL + LANES);
            yr.fma(minusWi, yi.mul(minusWr)).intoArray(temp, REAL + row + CELL - LANES);
            yr.intoArray(temp, REAL + row + CELL);
            yr.fma(wr, yi.mul(minusWi)).intoArray(temp, IMAGINARY + row + CELL - LANES);
            yi.intoArray(temp, IMAGINARY + row + CELL);
            yr = DoubleVector.fromArray(D, y, p + 2 * CELL);
            yi = DoubleVector.fromArray(D, y, p + 2 * CELL + LANES);
            yr.fma(minusWr, yi.mul(wi)).intoArray(temp, REAL + row + 2 * CELL - LANES);
            yr.intoArray(temp, REAL + row + 2 * CELL);
            yr.fma(minusWi, yi.mul(minusWr)).intoArray(temp, IMAGINARY + row + 2 * CELL - LANES);
            yi.intoArray(temp, IMAGINARY + row + 2 * CELL);
            yr = DoubleVector.fromArray(D, y, p + 3 * CELL);
            yi = DoubleVector.fromArray(D, y, p + 3 * CELL + LANES);
            yr.fma(wi, yi.mul(wr)).intoArray(temp, REAL + row + 3 * CELL - LANES);
            yr.intoArray(temp, REAL + row + 3 * CELL);
            yr.fma(minusWr, yi.mul(wi)).intoArray(temp, IMAGINARY + row + 3 * CELL - LANES);
            yi.intoArray(temp, IMAGINARY + row + 3 * CELL);
        }
    }

    /** Written out for up to four lanes. Around an inner loop, the JIT would check bounds for every cell anew. */
    private static void multiplyByExtended(double[] z, int at, int cells, double[] temp) {
        for (int i = 0; i < cells * CELL; i += CELL) {
            var xr = DoubleVector.broadcast(D, z[at + i]);
            var xi = DoubleVector.broadcast(D, z[at + i + LANES]);
            var yr = DoubleVector.fromArray(D, temp, REAL + i);
            var yi = DoubleVector.fromArray(D, temp, IMAGINARY + i);
            var rr = xr.mul(yr);
            var ii = xi.mul(yi);
            var ri = xr.mul(yi);
            var ir = xi.mul(yr);
            xr = DoubleVector.broadcast(D, z[at + i + 1]);
            xi = DoubleVector.broadcast(D, z[at + i + LANES + 1]);
            yr = DoubleVector.fromArray(D, temp, REAL + i - 1);
            yi = DoubleVector.fromArray(D, temp, IMAGINARY + i - 1);
            rr = xr.fma(yr, rr);
            ii = xi.fma(yi, ii);
            ri = xr.fma(yi, ri);
            ir = xi.fma(yr, ir);
            if (LANES > 2) {
                xr = DoubleVector.broadcast(D, z[at + i + 2]);
                xi = DoubleVector.broadcast(D, z[at + i + LANES + 2]);
                yr = DoubleVector.fromArray(D, temp, REAL + i - 2);
                yi = DoubleVector.fromArray(D, temp, IMAGINARY + i - 2);
                rr = xr.fma(yr, rr);
                ii = xi.fma(yi, ii);
                ri = xr.fma(yi, ri);
                ir = xi.fma(yr, ir);
                xr = DoubleVector.broadcast(D, z[at + i + 3]);
                xi = DoubleVector.broadcast(D, z[at + i + LANES + 3]);
                yr = DoubleVector.fromArray(D, temp, REAL + i - 3);
                yi = DoubleVector.fromArray(D, temp, IMAGINARY + i - 3);
                rr = xr.fma(yr, rr);
                ii = xi.fma(yi, ii);
                ri = xr.fma(yi, ri);
                ir = xi.fma(yr, ir);
            }
            for (int k = 4; k < LANES; k++) {
                xr = DoubleVector.broadcast(D, z[at + i + k]);
                xi = DoubleVector.broadcast(D, z[at + i + LANES + k]);
                yr = DoubleVector.fromArray(D, temp, REAL + i - k);
                yi = DoubleVector.fromArray(D, temp, IMAGINARY + i - k);
                rr = xr.fma(yr, rr);
                ii = xi.fma(yi, ii);
                ri = xr.fma(yi, ri);
                ir = xi.fma(yr, ir);
            }
            rr.sub(ii).intoArray(z, at + i);
            ri.add(ir).intoArray(z, at + i + LANES);
        }
    }

    @Override
    public void load(int[] limbs, int from, int count, double[] z, int at, int stride) {
        for (int i = 0; i < count; i += LANES) {
            ((DoubleVector) IntVector.fromArray(I, limbs, from + i).convertShape(I2D, D, 0))
                    .intoArray(z, at + i * stride);
        }
    }

    @Override
    public void clear(int count, double[] z, int at, int stride) {
        for (int i = 0; i < count; i += LANES) {
            DoubleVector.zero(D).intoArray(z, at + i * stride);
        }
    }

    /**
     * A chain of carries is serial, so two parallel rounds replace it. In each, every place keeps its remainder and
     * passes its quotient to the next. The second round's quotients are small enough to need no further carry.
     */
    @Override
    public long carry(
            double[] z,
            int at,
            int count,
            double scale,
            long carry,
            int[] limbs,
            int to,
            RoundOffCheck check,
            double[] temp) {
        temp[FIRST - 1] = (double) carry;
        temp[SECOND - 1] = 0;
        roundAndDivide(z, at, count, scale, check, temp);
        addAndDivide(z, at, count, check.base(), temp);
        addAndStore(z, at, count, temp, limbs, to);
        return (long) (temp[FIRST + count - 1] + temp[SECOND + count - 1]);
    }

    /**
     * The first round. Its maxima compare each half of a double as an int, which is one instruction and ranks NaN
     * highest. The upper halves give a maximum to one part in a million.
     */
    private static void roundAndDivide(
            double[] z, int at, int count, double scale, RoundOffCheck check, double[] temp) {
        var factor = DoubleVector.broadcast(D, scale);
        var rounder = DoubleVector.broadcast(D, ROUNDER);
        var inverse = DoubleVector.broadcast(D, 1.0 / check.base());
        var minusBase = DoubleVector.broadcast(D, (double) -check.base());
        var roundOff = IntVector.zero(HALVES);
        var magnitude = roundOff;
        for (int i = 0; i < count; i += LANES) {
            var x = DoubleVector.fromArray(D, z, at + 2 * i).mul(factor);
            var whole = x.add(rounder).sub(rounder);
            var quotient = x.fma(inverse, rounder).sub(rounder);
            roundOff = roundOff.max(x.sub(whole).abs().reinterpretAsInts());
            magnitude = magnitude.max(x.abs().reinterpretAsInts());
            quotient.fma(minusBase, whole).intoArray(z, at + 2 * i);
            quotient.intoArray(temp, FIRST + i);
        }
        roundOff.reinterpretAsDoubles().intoArray(temp, SECOND);
        magnitude.reinterpretAsDoubles().intoArray(temp, SECOND + LANES);
        for (int lane = 0; lane < LANES; lane++) {
            check.observe(temp[SECOND + lane], temp[SECOND + LANES + lane]);
        }
    }

    private static void addAndDivide(double[] z, int at, int count, int base, double[] temp) {
        var rounder = DoubleVector.broadcast(D, ROUNDER);
        var inverse = DoubleVector.broadcast(D, 1.0 / base);
        var minusBase = DoubleVector.broadcast(D, (double) -base);
        for (int i = 0; i < count; i += LANES) {
            var sum = DoubleVector.fromArray(D, z, at + 2 * i).add(DoubleVector.fromArray(D, temp, FIRST + i - 1));
            var quotient = sum.fma(inverse, rounder).sub(rounder);
            quotient.fma(minusBase, sum).intoArray(z, at + 2 * i);
            quotient.intoArray(temp, SECOND + i);
        }
    }

    /** JDK 17 has no fast conversion from double to int, but adding {@link #ROUNDER} leaves the int in the low bits. */
    private static void addAndStore(double[] z, int at, int count, double[] temp, int[] limbs, int to) {
        var rounder = DoubleVector.broadcast(D, ROUNDER);
        for (int i = 0; i < count; i += LANES) {
            var sum = DoubleVector.fromArray(D, z, at + 2 * i).add(DoubleVector.fromArray(D, temp, SECOND + i - 1));
            ((IntVector) sum.add(rounder).reinterpretAsLongs().convertShape(L2I, I, 0)).intoArray(limbs, to + i);
        }
    }

    @Override
    public void convolve(double[] z, int longAt, int shortAt, int shortCount, int to, int count) {
        for (int k = 0; k < count; k += 4 * LANES) {
            var sum0 = DoubleVector.zero(D);
            var sum1 = sum0;
            var sum2 = sum0;
            var sum3 = sum0;
            for (int j = 0; j < shortCount; j++) {
                var limb = DoubleVector.broadcast(D, z[shortAt + j]);
                int p = longAt + k - j;
                sum0 = DoubleVector.fromArray(D, z, p).fma(limb, sum0);
                sum1 = DoubleVector.fromArray(D, z, p + LANES).fma(limb, sum1);
                sum2 = DoubleVector.fromArray(D, z, p + 2 * LANES).fma(limb, sum2);
                sum3 = DoubleVector.fromArray(D, z, p + 3 * LANES).fma(limb, sum3);
            }
            sum0.intoArray(z, to + 2 * k);
            sum1.intoArray(z, to + 2 * k + CELL);
            sum2.intoArray(z, to + 2 * k + 2 * CELL);
            sum3.intoArray(z, to + 2 * k + 3 * CELL);
        }
    }

    @Override
    public void scaleColumns(double[] z, int at, int rows, int width, int factorsAt, int carriesAt, int base) {
        var rounder = DoubleVector.broadcast(D, ROUNDER);
        var inverse = DoubleVector.broadcast(D, 1.0 / base);
        var minusBase = DoubleVector.broadcast(D, (double) -base);
        for (int i = 0; i < rows * width; i += LANES) {
            int column = i & (width - 1);
            var sum = DoubleVector.fromArray(D, z, at + i)
                    .fma(
                            DoubleVector.fromArray(D, z, factorsAt + column),
                            DoubleVector.fromArray(D, z, carriesAt + column));
            var quotient = sum.fma(inverse, rounder).sub(rounder);
            quotient.fma(minusBase, sum).intoArray(z, at + i);
            quotient.intoArray(z, carriesAt + column);
        }
    }

    @Override
    public void addScaledColumns(double[] z, int at, int rows, int width, int factorsAt, int to) {
        for (int i = 0; i < rows * width; i += LANES) {
            DoubleVector.fromArray(D, z, at + i)
                    .fma(
                            DoubleVector.fromArray(D, z, factorsAt + (i & (width - 1))),
                            DoubleVector.fromArray(D, z, to + i))
                    .intoArray(z, to + i);
        }
    }

    @Override
    public void copyRows(double[] z, int from, int fromStride, int to, int toStride, int rows) {
        for (int row = 0; row < rows; row++) {
            DoubleVector.fromArray(D, z, from + row * fromStride).intoArray(z, to + row * toStride);
        }
    }

    @Override
    public void multiplyPoints(double[] z, int at, int yAt, int cells) {
        for (int i = 0; i < cells * CELL; i += CELL) {
            var xr = DoubleVector.fromArray(D, z, at + i);
            var xi = DoubleVector.fromArray(D, z, at + i + LANES);
            var yr = DoubleVector.fromArray(D, z, yAt + i);
            var yi = DoubleVector.fromArray(D, z, yAt + i + LANES);
            xr.fma(yr, xi.mul(yi).neg()).intoArray(z, at + i);
            xr.fma(yi, xi.mul(yr)).intoArray(z, at + i + LANES);
        }
    }

    /** The two rounds of {@link #carry}, in one loop: a row's neighbour is the row before, so quotients stay in registers. */
    @Override
    public void carryRows(double[] z, int at, int cells, double scale, int to, int rows, RoundOffCheck check) {
        var factor = DoubleVector.broadcast(D, scale);
        var rounder = DoubleVector.broadcast(D, ROUNDER);
        var inverse = DoubleVector.broadcast(D, 1.0 / check.base());
        var minusBase = DoubleVector.broadcast(D, (double) -check.base());
        var first = DoubleVector.zero(D);
        var second = first;
        var roundOff = IntVector.zero(HALVES);
        var magnitude = roundOff;
        int wrap = cells * CELL - LANES;
        for (int row = 0; row < rows; row++) {
            var x = DoubleVector.fromArray(D, z, at + row * CELL - (wrap & (cells - 1 - row) >> 31))
                    .mul(factor);
            var whole = x.add(rounder).sub(rounder);
            var quotient = x.fma(inverse, rounder).sub(rounder);
            var sum = quotient.fma(minusBase, whole).add(first);
            var secondQuotient = sum.fma(inverse, rounder).sub(rounder);
            secondQuotient.fma(minusBase, sum).add(second).intoArray(z, to + row * LANES);
            first = quotient;
            second = secondQuotient;
            roundOff = roundOff.max(x.sub(whole).abs().reinterpretAsInts());
            magnitude = magnitude.max(x.abs().reinterpretAsInts());
        }
        roundOff.max(first.add(second).abs().reinterpretAsInts())
                .reinterpretAsDoubles()
                .intoArray(z, at);
        magnitude.reinterpretAsDoubles().intoArray(z, at + LANES);
        for (int lane = 0; lane < LANES; lane++) {
            check.observe(z[at + lane], z[at + LANES + lane]);
        }
    }
}
