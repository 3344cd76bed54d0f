package dev.factorial.function;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.algorithm.Products;
import dev.factorial.arithmetic.Digits;
import dev.factorial.arithmetic.Modulus;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.summary.Quotient;
import java.math.BigInteger;
import java.util.OptionalInt;

/** C(n, k) = n (n − 1) ⋯ (n − k + 1) / k!, with k the smaller of k and n − k. */
record Binomial(BigInteger n, BigInteger k) implements OfFactorials {
    /** For a negative n, C(n, k) = (−1)^k C(k − n − 1, k). Then k must not be negative. */
    static Signed of(BigInteger n, BigInteger k) {
        if (n.signum() < 0) {
            return of(k.subtract(n).subtract(BigInteger.ONE), k).timesMinusOneToThe(k);
        }
        BigInteger fewer = k.min(n.subtract(k));
        return fewer.signum() < 0 ? new Zero() : new Binomial(n, fewer);
    }

    @Override
    public Quotient quotient() {
        return Quotient.of(n, k, n.subtract(k));
    }

    @Override
    public OptionalInt stepOfTerms() {
        return OptionalInt.of(1);
    }

    @Override
    public BigInteger factorCount() {
        return k;
    }

    @Override
    public long residue(Modulus prime, Team team) {
        return prime.divide(prime.falling(n, k.longValueExact(), team), prime.factorial(k.longValueExact(), team));
    }

    @Override
    public Digits compute(Products products, Algorithm algorithm) {
        return products.suitsTheSieve(n, k.longValueExact())
                ? products.ofPrimes(n.intValueExact(), exponents())
                : products.ofTopFactors(n, k.intValueExact(), k.intValueExact());
    }
}
