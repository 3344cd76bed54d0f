package dev.factorial.function;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.algorithm.LastSquare;
import dev.factorial.algorithm.Products;
import dev.factorial.arithmetic.Digits;
import dev.factorial.arithmetic.Modulus;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.summary.Quotient;
import java.math.BigInteger;
import java.util.Optional;

/** n! = 1 · 2 ⋯ n. */
record Factorial(BigInteger n) implements OfFactorials {
    @Override
    public Quotient quotient() {
        return Quotient.of(n);
    }

    @Override
    public BigInteger factorCount() {
        return n;
    }

    @Override
    public long residue(Modulus prime, Team team) {
        return prime.factorial(n.longValueExact(), team);
    }

    @Override
    public Digits compute(Products products, Algorithm algorithm) {
        return products.factorial(n.intValueExact(), algorithm);
    }

    @Override
    public long listBytes() {
        return Products.swingListBytes(n.doubleValue());
    }

    @Override
    public Optional<LastSquare> lastSquare(Algorithm algorithm) {
        if (algorithm == Algorithm.BINARY_SPLIT || algorithm == Algorithm.PRODUCT_TREE) {
            return Optional.empty();
        }
        double least = algorithm == Algorithm.PRIME_POWERS ? LastSquare.UPPER_PRIMES : LastSquare.SWING;
        return Optional.of(
                new LastSquare(least * n.doubleValue(), LastSquare.ALL_PRIMES * n.doubleValue(), exponents()));
    }
}
