package dev.factorial.arithmetic.fft;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * The transform's steps on the JDK's Vector API, written once for any lane count.
 *
 * <p>No vector is passed to or returned from a method of ours: if the JIT did not inline that call, the vector would
 * become an object, and the loop a hundred times slower. That is why the code repeats itself. {@link ScalarLoops} has
 * the same steps in plainer form.
 *
 * <p>Where a root serves only one butterfly, its product is negated and not the root itself, which spares a register.
 */
abstract class VectorButterflies implements Loops {
    /** A constant, since the JIT needs constant species. Tests force other widths through {@code fft.lanes}. */
    static final int LANES =
            Integer.getInteger("fft.lanes", Math.min(Limbs.MAX_LANES, DoubleVector.SPECIES_PREFERRED.length()));

    static final VectorSpecies<Double> D = VectorSpecies.of(double.class, VectorShape.forBitSize(64 * LANES));
    static final int CELL = 2 * LANES;

    private static final double SIN_THIRD = Math.sqrt(0.75);

    @Override
    public void forward2(double[] z, int at, int part, double[] roots, int root) {
        var tr = DoubleVector.broadcast(D, roots[root]);
        var ti = DoubleVector.broadcast(D, roots[root + 1]);
        int step = part * CELL;
        for (int p = at; p < at + step; p += CELL) {
            var ar = DoubleVector.fromArray(D, z, p);
            var ai = DoubleVector.fromArray(D, z, p + LANES);
            var xr = DoubleVector.fromArray(D, z, p + step);
            var xi = DoubleVector.fromArray(D, z, p + step + LANES);
            var br = xr.fma(tr, xi.mul(ti.neg()));
            var bi = xr.fma(ti, xi.mul(tr));
            ar.add(br).intoArray(z, p);
            ai.add(bi).intoArray(z, p + LANES);
            ar.sub(br).intoArray(z, p + step);
            ai.sub(bi).intoArray(z, p + step + LANES);
        }
    }

    @Override
    public void inverse2(double[] z, int at, int part, double[] roots, int root) {
        var tr = DoubleVector.broadcast(D, roots[root]);
        var ti = DoubleVector.broadcast(D, roots[root + 1]);
        int step = part * CELL;
        for (int p = at; p < at + step; p += CELL) {
            var ar = DoubleVector.fromArray(D, z, p);
            var ai = DoubleVector.fromArray(D, z, p + LANES);
            var br = DoubleVector.fromArray(D, z, p + step);
            var bi = DoubleVector.fromArray(D, z, p + step + LANES);
            var dr = ar.sub(br);
            var di = ai.sub(bi);
            ar.add(br).intoArray(z, p);
            ai.add(bi).intoArray(z, p + LANES);
            dr.fma(tr, di.mul(ti)).intoArray(z, p + step);
            di.fma(tr, dr.mul(ti.neg())).intoArray(z, p + step + LANES);
        }
    }

    @Override
    public void forward3(double[] z, int at, int part, double[] roots, int root) {
        var t1r = DoubleVector.broadcast(D, roots[root]);
        var t1i = DoubleVector.broadcast(D, roots[root + 1]);
        var t2r = DoubleVector.broadcast(D, roots[root + 2]);
        var t2i = DoubleVector.broadcast(D, roots[root + 3]);
        var cos = DoubleVector.broadcast(D, -0.5);
        var sin = DoubleVector.broadcast(D, SIN_THIRD);
        int step = part * CELL;
        for (int p = at; p < at + step; p += CELL) {
            var ar = DoubleVector.fromArray(D, z, p);
            var ai = DoubleVector.fromArray(D, z, p + LANES);
            var x1r = DoubleVector.fromArray(D, z, p + step);
            var x1i = DoubleVector.fromArray(D, z, p + step + LANES);
            var x2r = DoubleVector.fromArray(D, z, p + 2 * step);
            var x2i = DoubleVector.fromArray(D, z, p + 2 * step + LANES);
            var br = x1r.fma(t1r, x1i.mul(t1i.neg()));
            var bi = x1r.fma(t1i, x1i.mul(t1r));
            var cr = x2r.fma(t2r, x2i.mul(t2i.neg()));
            var ci = x2r.fma(t2i, x2i.mul(t2r));
            var sumR = br.add(cr);
            var sumI = bi.add(ci);
            var difR = br.sub(cr);
            var difI = bi.sub(ci);
            var midR = sumR.fma(cos, ar);
            var midI = sumI.fma(cos, ai);
            ar.add(sumR).intoArray(z, p);
            ai.add(sumI).intoArray(z, p + LANES);
            difI.fma(sin.neg(), midR).intoArray(z, p + step);
            difR.fma(sin, midI).intoArray(z, p + step + LANES);
            difI.fma(sin, midR).intoArray(z, p + 2 * step);
            difR.fma(sin.neg(), midI).intoArray(z, p + 2 * step + LANES);
        }
    }

    @Override
    public void inverse3(double[] z, int at, int part, double[] roots, int root) {
        var t1r = DoubleVector.broadcast(D, roots[root]);
        var t1i = DoubleVector.broadcast(D, roots[root + 1]);
        var t2r = DoubleVector.broadcast(D, roots[root + 2]);
        var t2i = DoubleVector.broadcast(D, roots[root + 3]);
        var cos = DoubleVector.broadcast(D, -0.5);
        var sin = DoubleVector.broadcast(D, SIN_THIRD);
        int step = part * CELL;
        for (int p = at; p < at + step; p += CELL) {
            var ar = DoubleVector.fromArray(D, z, p);
            var ai = DoubleVector.fromArray(D, z, p + LANES);
            var y1r = DoubleVector.fromArray(D, z, p + step);
            var y1i = DoubleVector.fromArray(D, z, p + step + LANES);
            var y2r = DoubleVector.fromArray(D, z, p + 2 * step);
            var y2i = DoubleVector.fromArray(D, z, p + 2 * step + LANES);
            var sumR = y1r.add(y2r);
            var sumI = y1i.add(y2i);
            var difR = y1r.sub(y2r);
            var difI = y1i.sub(y2i);
            var midR = sumR.fma(cos, ar);
            var midI = sumI.fma(cos, ai);
            var br = difI.fma(sin, midR);
            var bi = difR.fma(sin.neg(), midI);
            var cr = difI.fma(sin.neg(), midR);
            var ci = difR.fma(sin, midI);
            ar.add(sumR).intoArray(z, p);
            ai.add(sumI).intoArray(z, p + LANES);
            br.fma(t1r, bi.mul(t1i)).intoArray(z, p + step);
            bi.fma(t1r, br.mul(t1i.neg())).intoArray(z, p + step + LANES);
            cr.fma(t2r, ci.mul(t2i)).intoArray(z, p + 2 * step);
            ci.fma(t2r, cr.mul(t2i.neg())).intoArray(z, p + 2 * step + LANES);
        }
    }

    @Override
    public void forward4(double[] z, int at, int part, int blocks, double[] roots, int root) {
        if (part == 1) {
            forward4Cells(z, at, blocks, roots, root);
            return;
        }
        if (part == 4) {
            for (int cell = 0; cell < 4; cell++) {
                forward4Sixteens(z, at + cell * CELL, blocks, roots, root);
            }
            return;
        }
        for (int block = 0; block < blocks; block++) {
            forward4Block(z, at + 4 * block * part * CELL, part * CELL, roots, root + block * TwiddleTree.NODE);
        }
    }

    /** The last level, where a block is four cells: a single butterfly, with roots of its own. */
    private static void forward4Cells(double[] z, int at, int blocks, double[] roots, int root) {
        for (int p = at, t = root; p < at + 4 * CELL * blocks; p += 4 * CELL, t += TwiddleTree.NODE) {
            var t1r = DoubleVector.broadcast(D, roots[t]);
            var t1i = DoubleVector.broadcast(D, roots[t + 1]);
            var t2r = DoubleVector.broadcast(D, roots[t + 2]);
            var t2i = DoubleVector.broadcast(D, roots[t + 3]);
            var t3r = DoubleVector.broadcast(D, roots[t + 4]);
            var t3i = DoubleVector.broadcast(D, roots[t + 5]);
            var ar = DoubleVector.fromArray(D, z, p);
            var ai = DoubleVector.fromArray(D, z, p + LANES);
            var x1r = DoubleVector.fromArray(D, z, p + CELL);
            var x1i = DoubleVector.fromArray(D, z, p + CELL + LANES);
            var x2r = DoubleVector.fromArray(D, z, p + 2 * CELL);
            var x2i = DoubleVector.fromArray(D, z, p + 2 * CELL + LANES);
            var x3r = DoubleVector.fromArray(D, z, p + 3 * CELL);
            var x3i = DoubleVector.fromArray(D, z, p + 3 * CELL + LANES);
            var br = x1r.fma(t1r, x1i.mul(t1i).neg());
            var bi = x1r.fma(t1i, x1i.mul(t1r));
            var cr = x2r.fma(t2r, x2i.mul(t2i).neg());
            var ci = x2r.fma(t2i, x2i.mul(t2r));
            var dr = x3r.fma(t3r, x3i.mul(t3i).neg());
            var di = x3r.fma(t3i, x3i.mul(t3r));
            var evenSumR = ar.add(cr);
            var evenSumI = ai.add(ci);
            var evenDifR = ar.sub(cr);
            var evenDifI = ai.sub(ci);
            var oddSumR = br.add(dr);
            var oddSumI = bi.add(di);
            var oddDifR = br.sub(dr);
            var oddDifI = bi.sub(di);
            evenSumR.add(oddSumR).intoArray(z, p);
            evenSumI.add(oddSumI).intoArray(z, p + LANES);
            evenDifR.sub(oddDifI).intoArray(z, p + CELL);
            evenDifI.add(oddDifR).intoArray(z, p + CELL + LANES);
            evenSumR.sub(oddSumR).intoArray(z, p + 2 * CELL);
            evenSumI.sub(oddSumI).intoArray(z, p + 2 * CELL + LANES);
            evenDifR.add(oddDifI).intoArray(z, p + 3 * CELL);
            evenDifI.sub(oddDifR).intoArray(z, p + 3 * CELL + LANES);
        }
    }

    private static void forward4Block(double[] z, int at, int step, double[] roots, int t) {
        var t1r = DoubleVector.broadcast(D, roots[t]);
        var t1i = DoubleVector.broadcast(D, roots[t + 1]);
        var t2r = DoubleVector.broadcast(D, roots[t + 2]);
        var t2i = DoubleVector.broadcast(D, roots[t + 3]);
        var t3r = DoubleVector.broadcast(D, roots[t + 4]);
        var t3i = DoubleVector.broadcast(D, roots[t + 5]);
        for (int p = at; p < at + step; p += CELL) {
            var ar = DoubleVector.fromArray(D, z, p);
            var ai = DoubleVector.fromArray(D, z, p + LANES);
            var x1r = DoubleVector.fromArray(D, z, p + step);
            var x1i = DoubleVector.fromArray(D, z, p + step + LANES);
            var x2r = DoubleVector.fromArray(D, z, p + 2 * step);
            var x2i = DoubleVector.fromArray(D, z, p + 2 * step + LANES);
            var x3r = DoubleVector.fromArray(D, z, p + 3 * step);
            var x3i = DoubleVector.fromArray(D, z, p + 3 * step + LANES);
            var br = x1r.fma(t1r, x1i.mul(t1i.neg()));
            var bi = x1r.fma(t1i, x1i.mul(t1r));
            var cr = x2r.fma(t2r, x2i.mul(t2i.neg()));
            var ci = x2r.fma(t2i, x2i.mul(t2r));
            var dr = x3r.fma(t3r, x3i.mul(t3i.neg()));
            var di = x3r.fma(t3i, x3i.mul(t3r));
            var evenSumR = ar.add(cr);
            var evenSumI = ai.add(ci);
            var evenDifR = ar.sub(cr);
            var evenDifI = ai.sub(ci);
            var oddSumR = br.add(dr);
            var oddSumI = bi.add(di);
            var oddDifR = br.sub(dr);
            var oddDifI = bi.sub(di);
            evenSumR.add(oddSumR).intoArray(z, p);
            evenSumI.add(oddSumI).intoArray(z, p + LANES);
            evenDifR.sub(oddDifI).intoArray(z, p + step);
            evenDifI.add(oddDifR).intoArray(z, p + step + LANES);
            evenSumR.sub(oddSumR).intoArray(z, p + 2 * step);
            evenSumI.sub(oddSumI).intoArray(z, p + 2 * step + LANES);
            evenDifR.add(oddDifI).intoArray(z, p + 3 * step);
            evenDifI.sub(oddDifR).intoArray(z, p + 3 * step + LANES);
        }
    }

    /**
     * One of the four butterflies in each block of the level above the last. Those blocks are so short that starting a
     * loop for each, or checking the bounds of a variable stride, would show.
     */
    private static void forward4Sixteens(double[] z, int at, int blocks, double[] roots, int root) {
        for (int p = at, t = root; p < at + 16 * CELL * blocks; p += 16 * CELL, t += TwiddleTree.NODE) {
            var t1r = DoubleVector.broadcast(D, roots[t]);
            var t1i = DoubleVector.broadcast(D, roots[t + 1]);
            var t2r = DoubleVector.broadcast(D, roots[t + 2]);
            var t2i = DoubleVector.broadcast(D, roots[t + 3]);
            var t3r = DoubleVector.broadcast(D, roots[t + 4]);
            var t3i = DoubleVector.broadcast(D, roots[t + 5]);
            var ar = DoubleVector.fromArray(D, z, p);
            var ai = DoubleVector.fromArray(D, z, p + LANES);
            var x1r = DoubleVector.fromArray(D, z, p + 4 * CELL);
            var x1i = DoubleVector.fromArray(D, z, p + 4 * CELL + LANES);
            var x2r = DoubleVector.fromArray(D, z, p + 8 * CELL);
            var x2i = DoubleVector.fromArray(D, z, p + 8 * CELL + LANES);
            var x3r = DoubleVector.fromArray(D, z, p + 12 * CELL);
            var x3i = DoubleVector.fromArray(D, z, p + 12 * CELL + LANES);
            var br = x1r.fma(t1r, x1i.mul(t1i).neg());
            var bi = x1r.fma(t1i, x1i.mul(t1r));
            var cr = x2r.fma(t2r, x2i.mul(t2i).neg());
            var ci = x2r.fma(t2i, x2i.mul(t2r));
            var dr = x3r.fma(t3r, x3i.mul(t3i).neg());
            var di = x3r.fma(t3i, x3i.mul(t3r));
            var evenSumR = ar.add(cr);
            var evenSumI = ai.add(ci);
            var evenDifR = ar.sub(cr);
            var evenDifI = ai.sub(ci);
            var oddSumR = br.add(dr);
            var oddSumI = bi.add(di);
            var oddDifR = br.sub(dr);
            var oddDifI = bi.sub(di);
            evenSumR.add(oddSumR).intoArray(z, p);
            evenSumI.add(oddSumI).intoArray(z, p + LANES);
            evenDifR.sub(oddDifI).intoArray(z, p + 4 * CELL);
            evenDifI.add(oddDifR).intoArray(z, p + 4 * CELL + LANES);
            evenSumR.sub(oddSumR).intoArray(z, p + 8 * CELL);
            evenSumI.sub(oddSumI).intoArray(z, p + 8 * CELL + LANES);
            evenDifR.add(oddDifI).intoArray(z, p + 12 * CELL);
            evenDifI.sub(oddDifR).intoArray(z, p + 12 * CELL + LANES);
        }
    }

    @Override
    public void inverse4(double[] z, int at, int part, int blocks, double[] roots, int root) {
        if (part == 1) {
            inverse4Cells(z, at, blocks, roots, root);
            return;
        }
        if (part == 4) {
            for (int cell = 0; cell < 4; cell++) {
                inverse4Sixteens(z, at + cell * CELL, blocks, roots, root);
            }
            return;
        }
        for (int block = 0; block < blocks; block++) {
            inverse4Block(z, at + 4 * block * part * CELL, part * CELL, roots, root + block * TwiddleTree.NODE);
        }
    }

    private static void inverse4Cells(double[] z, int at, int blocks, double[] roots, int root) {
        for (int p = at, t = root; p < at + 4 * CELL * blocks; p += 4 * CELL, t += TwiddleTree.NODE) {
            var t1r = DoubleVector.broadcast(D, roots[t]);
            var t1i = DoubleVector.broadcast(D, roots[t + 1]);
            var t2r = DoubleVector.broadcast(D, roots[t + 2]);
            var t2i = DoubleVector.broadcast(D, roots[t + 3]);
            var t3r = DoubleVector.broadcast(D, roots[t + 4]);
            var t3i = DoubleVector.broadcast(D, roots[t + 5]);
            var y0r = DoubleVector.fromArray(D, z, p);
            var y0i = DoubleVector.fromArray(D, z, p + LANES);
            var y1r = DoubleVector.fromArray(D, z, p + CELL);
            var y1i = DoubleVector.fromArray(D, z, p + CELL + LANES);
            var y2r = DoubleVector.fromArray(D, z, p + 2 * CELL);
            var y2i = DoubleVector.fromArray(D, z, p + 2 * CELL + LANES);
            var y3r = DoubleVector.fromArray(D, z, p + 3 * CELL);
            var y3i = DoubleVector.fromArray(D, z, p + 3 * CELL + LANES);
            var evenSumR = y0r.add(y2r);
            var evenSumI = y0i.add(y2i);
            var evenDifR = y0r.sub(y2r);
            var evenDifI = y0i.sub(y2i);
            var oddSumR = y1r.add(y3r);
            var oddSumI = y1i.add(y3i);
            var oddDifR = y1r.sub(y3r);
            var oddDifI = y1i.sub(y3i);
            var br = evenDifR.add(oddDifI);
            var bi = evenDifI.sub(oddDifR);
            var cr = evenSumR.sub(oddSumR);
            var ci = evenSumI.sub(oddSumI);
            var dr = evenDifR.sub(oddDifI);
            var di = evenDifI.add(oddDifR);
            evenSumR.add(oddSumR).intoArray(z, p);
            evenSumI.add(oddSumI).intoArray(z, p + LANES);
            br.fma(t1r, bi.mul(t1i)).intoArray(z, p + CELL);
            bi.fma(t1r, br.mul(t1i).neg()).intoArray(z, p + CELL + LANES);
            cr.fma(t2r, ci.mul(t2i)).intoArray(z, p + 2 * CELL);
            ci.fma(t2r, cr.mul(t2i).neg()).intoArray(z, p + 2 * CELL + LANES);
            dr.fma(t3r, di.mul(t3i)).intoArray(z, p + 3 * CELL);
            di.fma(t3r, dr.mul(t3i).neg()).intoArray(z, p + 3 * CELL + LANES);
        }
    }

    private static void inverse4Block(double[] z, int at, int step, double[] roots, int t) {
        var t1r = DoubleVector.broadcast(D, roots[t]);
        var t1i = DoubleVector.broadcast(D, roots[t + 1]);
        var t2r = DoubleVector.broadcast(D, roots[t + 2]);
        var t2i = DoubleVector.broadcast(D, roots[t + 3]);
        var t3r = DoubleVector.broadcast(D, roots[t + 4]);
        var t3i = DoubleVector.broadcast(D, roots[t + 5]);
        for (int p = at; p < at + step; p += CELL) {
            var y0r = DoubleVector.fromArray(D, z, p);
            var y0i = DoubleVector.fromArray(D, z, p + LANES);
            var y1r = DoubleVector.fromArray(D, z, p + step);
            var y1i = DoubleVector.fromArray(D, z, p + step + LANES);
            var y2r = DoubleVector.fromArray(D, z, p + 2 * step);
            var y2i = DoubleVector.fromArray(D, z, p + 2 * step + LANES);
            var y3r = DoubleVector.fromArray(D, z, p + 3 * step);
            var y3i = DoubleVector.fromArray(D, z, p + 3 * step + LANES);
            var evenSumR = y0r.add(y2r);
            var evenSumI = y0i.add(y2i);
            var evenDifR = y0r.sub(y2r);
            var evenDifI = y0i.sub(y2i);
            var oddSumR = y1r.add(y3r);
            var oddSumI = y1i.add(y3i);
            var oddDifR = y1r.sub(y3r);
            var oddDifI = y1i.sub(y3i);
            var br = evenDifR.add(oddDifI);
            var bi = evenDifI.sub(oddDifR);
            var cr = evenSumR.sub(oddSumR);
            var ci = evenSumI.sub(oddSumI);
            var dr = evenDifR.sub(oddDifI);
            var di = evenDifI.add(oddDifR);
            evenSumR.add(oddSumR).intoArray(z, p);
            evenSumI.add(oddSumI).intoArray(z, p + LANES);
            br.fma(t1r, bi.mul(t1i)).intoArray(z, p + step);
            bi.fma(t1r, br.mul(t1i.neg())).intoArray(z, p + step + LANES);
            cr.fma(t2r, ci.mul(t2i)).intoArray(z, p + 2 * step);
            ci.fma(t2r, cr.mul(t2i.neg())).intoArray(z, p + 2 * step + LANES);
            dr.fma(t3r, di.mul(t3i)).intoArray(z, p + 3 * step);
            di.fma(t3r, dr.mul(t3i.neg())).intoArray(z, p + 3 * step + LANES);
        }
    }

    private static void inverse4Sixteens(double[] z, int at, int blocks, double[] roots, int root) {
        for (int p = at, t = root; p < at + 16 * CELL * blocks; p += 16 * CELL, t += TwiddleTree.NODE) {
            var t1r = DoubleVector.broadcast(D, roots[t]);
            var t1i = DoubleVector.broadcast(D, roots[t + 1]);
            var t2r = DoubleVector.broadcast(D, roots[t + 2]);
            var t2i = DoubleVector.broadcast(D, roots[t + 3]);
            var t3r = DoubleVector.broadcast(D, roots[t + 4]);
            var t3i = DoubleVector.broadcast(D, roots[t + 5]);
            var y0r = DoubleVector.fromArray(D, z, p);
            var y0i = DoubleVector.fromArray(D, z, p + LANES);
            var y1r = DoubleVector.fromArray(D, z, p + 4 * CELL);
            var y1i = DoubleVector.fromArray(D, z, p + 4 * CELL + LANES);
            var y2r = DoubleVector.fromArray(D, z, p + 8 * CELL);
            var y2i = DoubleVector.fromArray(D, z, p + 8 * CELL + LANES);
            var y3r = DoubleVector.fromArray(D, z, p + 12 * CELL);
            var y3i = DoubleVector.fromArray(D, z, p + 12 * CELL + LANES);
            var evenSumR = y0r.add(y2r);
            var evenSumI = y0i.add(y2i);
            var evenDifR = y0r.sub(y2r);
            var evenDifI = y0i.sub(y2i);
            var oddSumR = y1r.add(y3r);
            var oddSumI = y1i.add(y3i);
            var oddDifR = y1r.sub(y3r);
            var oddDifI = y1i.sub(y3i);
            var br = evenDifR.add(oddDifI);
            var bi = evenDifI.sub(oddDifR);
            var cr = evenSumR.sub(oddSumR);
            var ci = evenSumI.sub(oddSumI);
            var dr = evenDifR.sub(oddDifI);
            var di = evenDifI.add(oddDifR);
            evenSumR.add(oddSumR).intoArray(z, p);
            evenSumI.add(oddSumI).intoArray(z, p + LANES);
            br.fma(t1r, bi.mul(t1i)).intoArray(z, p + 4 * CELL);
            bi.fma(t1r, br.mul(t1i).neg()).intoArray(z, p + 4 * CELL + LANES);
            cr.fma(t2r, ci.mul(t2i)).intoArray(z, p + 8 * CELL);
            ci.fma(t2r, cr.mul(t2i).neg()).intoArray(z, p + 8 * CELL + LANES);
            dr.fma(t3r, di.mul(t3i)).intoArray(z, p + 12 * CELL);
            di.fma(t3r, dr.mul(t3i).neg()).intoArray(z, p + 12 * CELL + LANES);
        }
    }
}
