package dev.factorial.modular;

import dev.factorial.arithmetic.Modulus;
import java.math.BigInteger;

/** p^k, below 2^62, with the arithmetic modulo it. */
record PrimePower(long p, int k, Modulus modulus) {
    /** A modulus with more bits than this is <em>wide</em>: its residues are {@code BigInteger}s. */
    static final int MAX_BITS = 62;

    static PrimePower of(long p, int k) {
        return new PrimePower(p, k, new Modulus(BigInteger.valueOf(p).pow(k).longValueExact()));
    }

    long value() {
        return modulus.value();
    }

    int bits() {
        return Long.SIZE - Long.numberOfLeadingZeros(value());
    }

    /** An exponent that fits a long, and gives the same power of any number that p does not divide, by Euler's theorem. */
    long reduced(BigInteger exponent) {
        return exponent.bitLength() <= MAX_BITS
                ? exponent.longValue()
                : exponent.remainder(BigInteger.valueOf(value() - value() / p)).longValue();
    }

    /** The product of the numbers above {@code low}, up to {@code high}, that p does not divide. */
    long coprimes(long low, long high) {
        long product = 1;
        for (long done = low; done < high; ) {
            long multiple = done < p ? p : (done / p + 1) * p;
            long last = Math.min(high, multiple - 1);
            product = modulus.multiply(product, modulus.product(done + 1, 1, last - done));
            done = multiple;
        }
        return product;
    }
}
