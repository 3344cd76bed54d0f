package dev.factorial.arithmetic.fft;

/** A list of positive factors, as the leaves of a product tree read it. Any thread may read. */
public interface Factors {
    /** A factor is cut into <em>pieces</em>, its digits in the limb base. The top one may be as large as this. */
    long MAX_PIECE = 1L << 31;

    /** How far {@link #bitsOf} may be above the logarithm. */
    double BITS_SLACK = 0.087;

    int count();

    /** The factor's binary logarithm, or slightly more. */
    double bits(int index);

    /** How many pieces the largest factor has. */
    int pieces(int base);

    /** Writes the factor's pieces {@code stride} apart, lowest first. They may be negative. */
    void write(int index, int base, int pieces, double[] z, int at, int stride);

    /** The binary logarithm, or slightly more. A double's bits, read as a number, are nearly its logarithm. */
    static double bitsOf(double number) {
        return Double.doubleToRawLongBits(number) * 0x1p-52 - Double.MAX_EXPONENT + BITS_SLACK;
    }
}
