package dev.factorial.formula;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;

/**
 * The greatest common divisor of long numbers, for which {@link BigInteger#gcd} takes a pass for each bit.
 *
 * <p>Euclid's first steps depend only on the numbers' first bits. So they are found from those, recursively, and applied
 * to the whole numbers at once, as a matrix. Its determinant is ±1, so it keeps the divisor even if a step was wrong.
 */
final class Gcd {
    private static final int BITS_OF_A_LONG = 62;

    /** Throughout, a ≥ b ≥ 0. If the matrix is kept, its rows give a and b from the first two. */
    private BigInteger a;

    private BigInteger b;
    private BigInteger[] matrix = {ONE, ZERO, ZERO, ONE};
    private final boolean keepsMatrix;

    private Gcd(BigInteger a, BigInteger b, boolean keepsMatrix) {
        this.a = a;
        this.b = b;
        this.keepsMatrix = keepsMatrix;
    }

    static BigInteger of(BigInteger one, BigInteger other) {
        if (one.equals(ONE) || other.equals(ONE)) {
            return ONE;
        }
        Gcd pair = new Gcd(one.abs().max(other.abs()), one.abs().min(other.abs()), false);
        pair.reduceTo(BITS_OF_A_LONG);
        if (pair.b.signum() == 0) {
            return pair.a;
        }
        long x = pair.b.longValue();
        for (long y = pair.a.bitLength() < Long.SIZE
                        ? pair.a.longValue() % x
                        : pair.a.mod(pair.b).longValue();
                y != 0; ) {
            long rest = x % y;
            x = y;
            y = rest;
        }
        return BigInteger.valueOf(x);
    }

    /** Until b has at most this many bits. */
    private void reduceTo(int bits) {
        int most = Math.max(BITS_OF_A_LONG, a.bitLength() / 2);
        while (b.bitLength() > bits) {
            int taken =
                    Math.min(Math.min(most, Math.max(BITS_OF_A_LONG, a.bitLength() / 2)), 2 * (a.bitLength() - bits));
            int shift = Math.max(0, a.bitLength() - taken);
            if (!apply(halving(a.shiftRight(shift), b.shiftRight(shift)))) {
                BigInteger[] division = a.divideAndRemainder(b);
                a = b;
                b = division[1];
                record(new BigInteger[] {ZERO, ONE, ONE, division[0].negate()});
            }
        }
    }

    /** The steps that bring the smaller number down to about half the larger one's bits. */
    private static BigInteger[] halving(BigInteger a, BigInteger b) {
        int bits = a.bitLength() / 2 + 1;
        if (a.bitLength() > BITS_OF_A_LONG) {
            Gcd top = new Gcd(a, b, true);
            top.reduceTo(bits);
            return top.matrix;
        }
        long[] upper = {a.longValue(), 1, 0};
        long[] lower = {b.longValue(), 0, 1};
        while (lower[0] >> bits != 0) {
            long quotient = upper[0] / lower[0];
            long[] rest = upper;
            for (int i = 0; i < rest.length; i++) {
                rest[i] -= quotient * lower[i];
            }
            upper = lower;
            lower = rest;
        }
        return new BigInteger[] {
            BigInteger.valueOf(upper[1]),
            BigInteger.valueOf(upper[2]),
            BigInteger.valueOf(lower[1]),
            BigInteger.valueOf(lower[2])
        };
    }

    /** False if the steps would not make a smaller. */
    private boolean apply(BigInteger[] steps) {
        BigInteger x = steps[0].multiply(a).add(steps[1].multiply(b));
        BigInteger y = steps[2].multiply(a).add(steps[3].multiply(b));
        BigInteger[] signed = new BigInteger[4];
        boolean swaps = x.abs().compareTo(y.abs()) < 0;
        for (int i = 0; i < signed.length; i++) {
            signed[swaps ? i ^ 2 : i] = (i < 2 ? x : y).signum() < 0 ? steps[i].negate() : steps[i];
        }
        if ((swaps ? y : x).abs().compareTo(a) >= 0) {
            return false;
        }
        a = (swaps ? y : x).abs();
        b = (swaps ? x : y).abs();
        record(signed);
        return true;
    }

    private void record(BigInteger[] steps) {
        if (keepsMatrix) {
            BigInteger[] product = new BigInteger[4];
            for (int i = 0; i < product.length; i++) {
                product[i] = steps[i & 2].multiply(matrix[i & 1]).add(steps[i | 1].multiply(matrix[i | 2]));
            }
            matrix = product;
        }
    }
}
