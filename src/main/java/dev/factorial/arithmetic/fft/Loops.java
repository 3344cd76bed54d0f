package dev.factorial.arithmetic.fft;

/**
 * The inner loops, which exist as {@link VectorLoops} and {@link ScalarLoops}. Everything else is shared.
 *
 * <p>Complex points are stored in <em>cells</em>: {@link #lanes} real parts, then as many imaginary parts. A position
 * such as {@code at} is an index into the array {@code z}. A forward step is a butterfly of radix 2, 3 or 4, which
 * splits a block of cells into that many parts. {@link TwiddleTree} gives its equation and the layout of {@code roots}.
 * Each inverse step undoes its forward step, but leaves the points multiplied by the radix.
 */
interface Loops {
    /** Adding this to a double below 2^51, and taking it away again, rounds it to an integer. */
    double ROUNDER = 0x1.8p52;

    /** The most coefficients that one call of {@link #carry} takes. */
    int CARRY_RUN = 512;

    /** A loop that is given a team's scratch slab as {@code temp} may overwrite this many doubles at its start. */
    int TEMP = 2 * CARRY_RUN + 64;

    int lanes();

    /** Splits one block of 2 · {@code part} cells. */
    void forward2(double[] z, int at, int part, double[] roots, int root);

    void inverse2(double[] z, int at, int part, double[] roots, int root);

    /** Splits one block of 3 · {@code part} cells. */
    void forward3(double[] z, int at, int part, double[] roots, int root);

    void inverse3(double[] z, int at, int part, double[] roots, int root);

    /** Splits consecutive blocks of 4 · {@code part} cells, each with its own roots. {@code part} is a power of 2. */
    void forward4(double[] z, int at, int part, int blocks, double[] roots, int root);

    void inverse4(double[] z, int at, int part, int blocks, double[] roots, int root);

    /**
     * Multiplies each cell of {@code z} by the same cell of {@code y}, as polynomials modulo X^lanes - w. The cells
     * come in blocks of four, as the last radix-4 step left them, so w is that block's root times 1, i, -1 and -i.
     */
    void multiplyCells(double[] z, int at, double[] y, int yAt, int blocks, double[] roots, int root, double[] temp);

    /**
     * Converts ints to doubles. A {@code stride} of 1 writes them densely; 2 fills one half of each cell, either the
     * real or the imaginary parts.
     */
    void load(int[] limbs, int from, int count, double[] z, int at, int stride);

    /** Like {@link #load}, for zeros. */
    void clear(int count, double[] z, int at, int stride);

    /**
     * Turns coefficients, read from one half of each cell and multiplied by {@code scale}, into limbs. Takes the carry
     * into the first limb, returns the carry out of the last, and reports their round-off and size to {@code check}.
     */
    long carry(
            double[] z,
            int at,
            int count,
            double scale,
            long carry,
            int[] limbs,
            int to,
            RoundOffCheck check,
            double[] temp);

    /**
     * Schoolbook: coefficient k is the sum over j of z[longAt + k - j] · z[shortAt + j]. Writes {@code count} of them,
     * a multiple of 32, into one half of each cell from {@code to}.
     */
    void convolve(double[] z, int longAt, int shortAt, int shortCount, int to, int count);

    /**
     * Multiplies {@code width} numbers at once, each by its own factor up to 2^31. A number is a column: row i holds
     * limb i of every number. The products must fit the rows. The {@code width} carries at {@code carriesAt} must be
     * zero, and are then zero again afterwards.
     */
    void scaleColumns(double[] z, int at, int rows, int width, int factorsAt, int carriesAt, int base);

    /** Adds the columns at {@code at}, each times its own factor, to those at {@code to}. Nothing is carried. */
    void addScaledColumns(double[] z, int at, int rows, int width, int factorsAt, int to);

    /** Copies rows of one vector each. A stride is the distance from one row to the next. */
    void copyRows(double[] z, int from, int fromStride, int to, int toStride, int rows);

    /** Multiplies each point of the cells at {@code at} by the same point of those at {@code yAt}. */
    void multiplyPoints(double[] z, int at, int yAt, int cells);

    /**
     * Like {@link #carry}, for one number in each lane. Its coefficients are the real parts of the cells, and then their
     * imaginary parts. Writes {@code rows} rows of one vector each. A carry out of the last fails the check.
     */
    void carryRows(double[] z, int at, int cells, double scale, int to, int rows, RoundOffCheck check);
}
