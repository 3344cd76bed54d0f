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
    static Definition of(BigInteger n, BigInteger k) {
        return k.compareTo(n) > 0 ? new Zero() : new Binomial(n, k.min(n.subtract(k)));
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
