package dev.factorial.function;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.algorithm.Products;
import dev.factorial.arithmetic.Digits;
import dev.factorial.arithmetic.Modulus;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.summary.Quotient;
import java.math.BigInteger;

/** n≀ = n! / ⌊n/2⌋!². */
record Swing(BigInteger n) implements OfFactorials {
    @Override
    public Quotient quotient() {
        return Quotient.of(n, n.shiftRight(1), n.shiftRight(1));
    }

    @Override
    public BigInteger factorCount() {
        return n;
    }

    /**
     * With h = ⌊n/2⌋, n! is 2^h · h! times the odd numbers up to n. And h! is a power of two times the odd numbers up to h,
     * up to h/2, and so on. So one pass over the odd numbers serves both: 10≀ = 2² · 945 / (15 · 1 · 1).
     */
    @Override
    public long residue(Modulus prime, Team team) {
        long top = n.longValueExact();
        long odds = 1;
        long below = 1;
        for (int shift = n.bitLength() - 1; shift >= 0; shift--) {
            below = prime.multiply(below, odds);
            long done = ((top >> (shift + 1)) + 1) / 2;
            odds = prime.multiply(odds, prime.product(2 * done + 1, 2, ((top >> shift) + 1) / 2 - done, team));
        }
        return prime.divide(prime.multiply(odds, prime.power(2, Long.bitCount(top / 2))), below);
    }

    @Override
    public Digits compute(Products products, Algorithm algorithm) {
        return products.swing(n.intValueExact());
    }

    @Override
    public long listBytes() {
        return Products.swingListBytes(n.doubleValue());
    }
}
