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

    @Override
    public long residue(Modulus prime, Team team) {
        long half = n.longValueExact() / 2;
        return prime.divide(prime.falling(n, n.longValueExact() - half, team), prime.factorial(half, team));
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
