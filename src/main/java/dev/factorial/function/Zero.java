package dev.factorial.function;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.algorithm.Products;
import dev.factorial.arithmetic.Digits;
import dev.factorial.arithmetic.Modulus;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.primes.Primes;
import dev.factorial.summary.Remainder;
import dev.factorial.summary.Summary;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/** The value 0, as of a choice of more things than there are. */
record Zero() implements Definition {
    @Override
    public double logarithmBound() {
        return 0;
    }

    @Override
    public BigInteger largestFactor() {
        return ZERO;
    }

    @Override
    public BigInteger factorCount() {
        return ZERO;
    }

    @Override
    public IntUnaryOperator exponents() {
        throw new IllegalStateException("every prime divides zero");
    }

    @Override
    public long residue(Modulus prime, Team team) {
        return 0;
    }

    @Override
    public Remainder remainder(long m, IntFunction<Primes> sieve) {
        return Remainder.ZERO;
    }

    @Override
    public Digits compute(Products products, Algorithm algorithm) {
        return products.zero();
    }

    @Override
    public Optional<Summary> summary() {
        return Optional.of(Summary.OF_ZERO);
    }

    @Override
    public Optional<BigInteger> digitCount(int base) {
        return Optional.of(ONE);
    }
}
