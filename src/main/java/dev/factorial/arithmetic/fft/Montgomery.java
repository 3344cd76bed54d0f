package dev.factorial.arithmetic.fft;

import java.math.BigInteger;

/**
 * Montgomery's multiplication modulo an odd q below 2^62, with R = 2^64. A number x <em>in Montgomery's form</em> is
 * x · R, so that multiplying by it multiplies by x. Residues have either sign, and a magnitude below q.
 */
public final class Montgomery {
    private final long modulus;
    private final long inverse;
    private final long rSquared;

    public Montgomery(long modulus) {
        BigInteger big = BigInteger.valueOf(modulus);
        BigInteger r = BigInteger.ONE.shiftLeft(Long.SIZE);
        this.modulus = modulus;
        this.inverse = big.modInverse(r).longValue();
        this.rSquared = r.pow(2).mod(big).longValueExact();
    }

    /** a · b / R, for a residue and any long. */
    public long times(long a, long b) {
        return Math.multiplyHigh(a, b) - Math.multiplyHigh(a * b * inverse, modulus);
    }

    /** x in Montgomery's form. */
    public long form(long x) {
        return times(rSquared, x);
    }

    /** The sum of two residues, from −q/2 to q/2 if one of them is. */
    public long plus(long a, long b) {
        long sum = a + b;
        sum -= modulus & (modulus / 2 - sum) >> 63;
        return sum + (modulus & (modulus / 2 + sum) >> 63);
    }

    /** The residue as a number from 0 to q − 1. */
    public long positive(long residue) {
        return residue + (modulus & residue >> 63);
    }

    int bits() {
        return Long.SIZE - Long.numberOfLeadingZeros(modulus);
    }
}
