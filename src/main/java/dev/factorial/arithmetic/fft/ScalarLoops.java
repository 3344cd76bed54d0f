package dev.factorial.arithmetic.fft;

/** The loops with one lane, so a cell is one point. They avoid {@code Math.fma}, which is very slow where emulated. */
final class ScalarLoops implements Loops {
    private static final double SIN_THIRD = Math.sqrt(0.75);

    @Override
    public int lanes() {
        return 1;
    }

    @Override
    public void forward2(double[] z, int at, int part, double[] roots, int root) {
        int step = 2 * part;
        for (int p = at; p < at + step; p += 2) {
            double br = timesRootRe(z, p + step, roots, root);
            double bi = timesRootIm(z, p + step, roots, root);
            put(z, p + step, z[p] - br, z[p + 1] - bi);
            put(z, p, z[p] + br, z[p + 1] + bi);
        }
    }

    @Override
    public void inverse2(double[] z, int at, int part, double[] roots, int root) {
        int step = 2 * part;
        for (int p = at; p < at + step; p += 2) {
            double dr = z[p] - z[p + step];
            double di = z[p + 1] - z[p + step + 1];
            put(z, p, z[p] + z[p + step], z[p + 1] + z[p + step + 1]);
            putOverRoot(z, p + step, dr, di, roots, root);
        }
    }

    /** With b = t·x_1 and c = t²·x_2: y_0 = x_0 + (b + c), and y_1, y_2 = x_0 - (b + c)/2 ± i·sin(2π/3)·(b - c). */
    @Override
    public void forward3(double[] z, int at, int part, double[] roots, int root) {
        int step = 2 * part;
        for (int p = at; p < at + step; p += 2) {
            double br = timesRootRe(z, p + step, roots, root);
            double bi = timesRootIm(z, p + step, roots, root);
            double cr = timesRootRe(z, p + 2 * step, roots, root + 2);
            double ci = timesRootIm(z, p + 2 * step, roots, root + 2);
            double midR = z[p] - 0.5 * (br + cr);
            double midI = z[p + 1] - 0.5 * (bi + ci);
            put(z, p, z[p] + (br + cr), z[p + 1] + (bi + ci));
            put(z, p + step, midR - SIN_THIRD * (bi - ci), midI + SIN_THIRD * (br - cr));
            put(z, p + 2 * step, midR + SIN_THIRD * (bi - ci), midI - SIN_THIRD * (br - cr));
        }
    }

    @Override
    public void inverse3(double[] z, int at, int part, double[] roots, int root) {
        int step = 2 * part;
        for (int p = at; p < at + step; p += 2) {
            double sumR = z[p + step] + z[p + 2 * step];
            double sumI = z[p + step + 1] + z[p + 2 * step + 1];
            double difR = SIN_THIRD * (z[p + step] - z[p + 2 * step]);
            double difI = SIN_THIRD * (z[p + step + 1] - z[p + 2 * step + 1]);
            double midR = z[p] - 0.5 * sumR;
            double midI = z[p + 1] - 0.5 * sumI;
            put(z, p, z[p] + sumR, z[p + 1] + sumI);
            putOverRoot(z, p + step, midR + difI, midI - difR, roots, root);
            putOverRoot(z, p + 2 * step, midR - difI, midI + difR, roots, root + 2);
        }
    }

    /** With a = x_0, b = t·x_1, c = t²·x_2, d = t³·x_3: y_0, y_2 = (a + c) ± (b + d); y_1, y_3 = (a - c) ± i(b - d). */
    @Override
    public void forward4(double[] z, int at, int part, int blocks, double[] roots, int root) {
        int shift = Integer.numberOfTrailingZeros(part);
        int step = 2 * part;
        for (int k = 0; k < blocks * part; k++) {
            int p = at + 2 * (k + 3 * (k & -part));
            int t = root + (k >> shift) * TwiddleTree.NODE;
            double ar = z[p];
            double ai = z[p + 1];
            double br = timesRootRe(z, p + step, roots, t);
            double bi = timesRootIm(z, p + step, roots, t);
            double cr = timesRootRe(z, p + 2 * step, roots, t + 2);
            double ci = timesRootIm(z, p + 2 * step, roots, t + 2);
            double dr = timesRootRe(z, p + 3 * step, roots, t + 4);
            double di = timesRootIm(z, p + 3 * step, roots, t + 4);
            put(z, p, (ar + cr) + (br + dr), (ai + ci) + (bi + di));
            put(z, p + step, (ar - cr) - (bi - di), (ai - ci) + (br - dr));
            put(z, p + 2 * step, (ar + cr) - (br + dr), (ai + ci) - (bi + di));
            put(z, p + 3 * step, (ar - cr) + (bi - di), (ai - ci) - (br - dr));
        }
    }

    @Override
    public void inverse4(double[] z, int at, int part, int blocks, double[] roots, int root) {
        int shift = Integer.numberOfTrailingZeros(part);
        int step = 2 * part;
        for (int k = 0; k < blocks * part; k++) {
            int p = at + 2 * (k + 3 * (k & -part));
            int t = root + (k >> shift) * TwiddleTree.NODE;
            double evenSumR = z[p] + z[p + 2 * step];
            double evenSumI = z[p + 1] + z[p + 2 * step + 1];
            double evenDifR = z[p] - z[p + 2 * step];
            double evenDifI = z[p + 1] - z[p + 2 * step + 1];
            double oddSumR = z[p + step] + z[p + 3 * step];
            double oddSumI = z[p + step + 1] + z[p + 3 * step + 1];
            double oddDifR = z[p + step] - z[p + 3 * step];
            double oddDifI = z[p + step + 1] - z[p + 3 * step + 1];
            put(z, p, evenSumR + oddSumR, evenSumI + oddSumI);
            putOverRoot(z, p + step, evenDifR + oddDifI, evenDifI - oddDifR, roots, t);
            putOverRoot(z, p + 2 * step, evenSumR - oddSumR, evenSumI - oddSumI, roots, t + 2);
            putOverRoot(z, p + 3 * step, evenDifR - oddDifI, evenDifI + oddDifR, roots, t + 4);
        }
    }

    /** Modulo X - w, a polynomial is just a number. */
    @Override
    public void multiplyCells(
            double[] z, int at, double[] y, int yAt, int blocks, double[] roots, int root, double[] temp) {
        for (int i = 0; i < 8 * blocks; i += 2) {
            put(z, at + i, timesRootRe(z, at + i, y, yAt + i), timesRootIm(z, at + i, y, yAt + i));
        }
    }

    @Override
    public void load(int[] limbs, int from, int count, double[] z, int at, int stride) {
        for (int i = 0; i < count; i++) {
            z[at + i * stride] = limbs[from + i];
        }
    }

    @Override
    public void clear(int count, double[] z, int at, int stride) {
        for (int i = 0; i < count; i++) {
            z[at + i * stride] = 0;
        }
    }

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
        double base = check.base();
        double inverse = 1 / base;
        double first = (double) carry;
        double second = 0;
        long roundOffBits = 0;
        long magnitudeBits = 0;
        for (int i = 0; i < count; i++) {
            double x = z[at + 2 * i] * scale;
            double whole = round(x);
            double quotient = round(x * inverse);
            double sum = whole - quotient * base + first;
            double secondQuotient = round(sum * inverse);
            limbs[to + i] = (int) (sum - secondQuotient * base + second);
            first = quotient;
            second = secondQuotient;
            roundOffBits = Math.max(roundOffBits, Double.doubleToRawLongBits(Math.abs(x - whole)));
            magnitudeBits = Math.max(magnitudeBits, Double.doubleToRawLongBits(Math.abs(x)));
        }
        check.observe(Double.longBitsToDouble(roundOffBits), Double.longBitsToDouble(magnitudeBits));
        return (long) (first + second);
    }

    @Override
    public void convolve(double[] z, int longAt, int shortAt, int shortCount, int to, int count) {
        for (int k = 0; k < count; k++) {
            double sum = 0;
            for (int j = 0; j < shortCount; j++) {
                sum += z[longAt + k - j] * z[shortAt + j];
            }
            z[to + 2 * k] = sum;
        }
    }

    @Override
    public void scaleColumns(double[] z, int at, int rows, int width, int factorsAt, int carriesAt, int base) {
        double inverse = 1.0 / base;
        for (int i = 0; i < rows * width; i++) {
            int column = i & (width - 1);
            double sum = z[at + i] * z[factorsAt + column] + z[carriesAt + column];
            double quotient = round(sum * inverse);
            z[at + i] = sum - quotient * base;
            z[carriesAt + column] = quotient;
        }
    }

    @Override
    public void addScaledColumns(double[] z, int at, int rows, int width, int factorsAt, int to) {
        for (int i = 0; i < rows * width; i++) {
            z[to + i] += z[at + i] * z[factorsAt + (i & (width - 1))];
        }
    }

    @Override
    public void copyRows(double[] z, int from, int fromStride, int to, int toStride, int rows) {
        for (int row = 0; row < rows; row++) {
            z[to + row * toStride] = z[from + row * fromStride];
        }
    }

    @Override
    public void multiplyPoints(double[] z, int at, int yAt, int cells) {
        for (int i = 0; i < 2 * cells; i += 2) {
            put(z, at + i, timesRootRe(z, at + i, z, yAt + i), timesRootIm(z, at + i, z, yAt + i));
        }
    }

    @Override
    public void carryRows(double[] z, int at, int cells, double scale, int to, int rows, RoundOffCheck check) {
        double base = check.base();
        double inverse = 1 / base;
        double carry = 0;
        for (int row = 0; row < rows; row++) {
            double x = z[at + (row < cells ? 2 * row : 2 * (row - cells) + 1)] * scale;
            double whole = round(x);
            double sum = whole + carry;
            carry = round(sum * inverse);
            z[to + row] = sum - carry * base;
            check.observe(Math.abs(x - whole), Math.abs(x));
        }
        check.observe(Math.abs(carry), 0);
    }

    private static double round(double x) {
        return x + ROUNDER - ROUNDER;
    }

    private static double timesRootRe(double[] z, int p, double[] roots, int t) {
        return z[p] * roots[t] - z[p + 1] * roots[t + 1];
    }

    private static double timesRootIm(double[] z, int p, double[] roots, int t) {
        return z[p] * roots[t + 1] + z[p + 1] * roots[t];
    }

    private static void putOverRoot(double[] z, int p, double re, double im, double[] roots, int t) {
        put(z, p, re * roots[t] + im * roots[t + 1], im * roots[t] - re * roots[t + 1]);
    }

    private static void put(double[] z, int p, double re, double im) {
        z[p] = re;
        z[p + 1] = im;
    }
}
