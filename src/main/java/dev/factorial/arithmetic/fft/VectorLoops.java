package dev.factorial.arithmetic.fft;

import static jdk.incubator.vector.VectorOperators.I2D;
import static jdk.incubator.vector.VectorOperators.L2I;

import dev.factorial.arithmetic.runtime.Buffers;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * The vector loops other than the butterflies: loading, multiplying cells and carrying. As in
 * {@link VectorButterflies}, no vector is passed to or returned from a method of ours.
 */
final class VectorLoops extends VectorButterflies {
    private static final VectorSpecies<Long> L = D.withLanes(long.class);
    private static final VectorSpecies<Integer> I =
            VectorSpecies.of(int.class, VectorShape.forBitSize(Math.max(64, 32 * LANES)));

    /**
     * Cells are extended in batches before they are multiplied, because a load that spans two recent stores stalls
     * until both have reached the cache.
     */
    private static final int BATCH_BLOCKS = 4;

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
     * before y.
     */
    private static void extendCells(double[] y, int at, int blocks, double[] roots, int root, double[] temp) {
        for (int block = 0; block < blocks; block++) {
            var wr = DoubleVector.broadcast(D, roots[root + TwiddleTree.NODE * block]);
            var wi = DoubleVector.broadcast(D, roots[root + TwiddleTree.NODE * block + 1]);
            for (int child = 0; child < 4; child++) {
                int cell = (4 * block + child) * CELL;
                int row = Buffers.START + 2 * cell;
                var yr = DoubleVector.fromArray(D, y, at + cell);
                var yi = DoubleVector.fromArray(D, y, at + cell + LANES);
                var minusWi = wi.neg();
                yr.fma(wr, yi.mul(minusWi)).intoArray(temp, row);
                yr.intoArray(temp, row + LANES);
                yr.fma(wi, yi.mul(wr)).intoArray(temp, row + 2 * LANES);
                yi.intoArray(temp, row + 3 * LANES);
                wi = wr;
                wr = minusWi;
            }
        }
    }

    private static void multiplyByExtended(double[] z, int at, int cells, double[] temp) {
        for (int cell = 0; cell < cells; cell++) {
            int p = at + cell * CELL;
            int row = Buffers.START + 2 * cell * CELL + LANES;
            var rr = DoubleVector.zero(D);
            var ii = rr;
            var ri = rr;
            var ir = rr;
            for (int k = 0; k < LANES; k++) {
                var xr = DoubleVector.broadcast(D, z[p + k]);
                var xi = DoubleVector.broadcast(D, z[p + LANES + k]);
                var yr = DoubleVector.fromArray(D, temp, row - k);
                var yi = DoubleVector.fromArray(D, temp, row + CELL - k);
                rr = xr.fma(yr, rr);
                ii = xi.fma(yi, ii);
                ri = xr.fma(yi, ri);
                ir = xi.fma(yr, ir);
            }
            rr.sub(ii).intoArray(z, p);
            ri.add(ir).intoArray(z, p + LANES);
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

    /** The first round. Its maxima compare the doubles as longs, which is faster and ranks NaN highest. */
    private static void roundAndDivide(
            double[] z, int at, int count, double scale, RoundOffCheck check, double[] temp) {
        var factor = DoubleVector.broadcast(D, scale);
        var rounder = DoubleVector.broadcast(D, ROUNDER);
        var inverse = DoubleVector.broadcast(D, 1.0 / check.base());
        var minusBase = DoubleVector.broadcast(D, (double) -check.base());
        var roundOff = LongVector.zero(L);
        var magnitude = roundOff;
        for (int i = 0; i < count; i += LANES) {
            var x = DoubleVector.fromArray(D, z, at + 2 * i).mul(factor);
            var whole = x.add(rounder).sub(rounder);
            var quotient = x.fma(inverse, rounder).sub(rounder);
            roundOff = roundOff.max(x.sub(whole).abs().reinterpretAsLongs());
            magnitude = magnitude.max(x.abs().reinterpretAsLongs());
            quotient.fma(minusBase, whole).intoArray(z, at + 2 * i);
            quotient.intoArray(temp, FIRST + i);
        }
        // Without AVX-512 the JIT cannot reduce long lanes, and would make objects of both vectors.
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
}
