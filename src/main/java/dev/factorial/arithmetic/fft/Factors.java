package dev.factorial.arithmetic.fft;

/**
 * A list of positive factors, as the leaves of a product tree read it. Any thread may read. It is read in ranges, since a
 * call for each factor would cost as much as multiplying by it.
 */
public interface Factors {
    /** A factor is cut into <em>pieces</em>, its digits in the limb base. The top one may be as large as this. */
    long MAX_PIECE = 1L << 31;

    /** How far {@link #bitsOf} may be above the logarithm. */
    double BITS_SLACK = 0.087;

    int count();

    /** The binary logarithm of a range's product, or slightly more. */
    double bits(int from, int to);

    /** How many pieces the largest factor has. */
    int pieces(int base);

    /**
     * Writes a range of factors side by side, in one row for each piece, lowest first. Rows are {@code stride} apart, and
     * pieces may be negative. Returns a bound on the largest factor's binary logarithm.
     */
    double write(int from, int to, int base, double[] z, int at, int stride);

    /** The binary logarithm, or slightly more. A double's bits, read as a number, are nearly its logarithm. */
    static double bitsOf(double number) {
        return Double.doubleToRawLongBits(number) * 0x1p-52 - Double.MAX_EXPONENT + BITS_SLACK;
    }
}
