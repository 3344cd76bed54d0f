package dev.factorial.function;

import static java.math.BigInteger.ONE;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.algorithm.Products;
import dev.factorial.arithmetic.Digits;
import dev.factorial.arithmetic.Modulus;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.modular.RemainderPlan;
import dev.factorial.modular.RemainderPlanner;
import dev.factorial.modular.SubfactorialRemainder;
import dev.factorial.summary.Derangements;
import dev.factorial.summary.Described;
import java.math.BigInteger;

/** !n = n! (1 − 1/1! + 1/2! − … ± 1/n!), the number of permutations that leave nothing in its place. */
record Subfactorial(BigInteger n) implements HasDescription {
    static Definition of(BigInteger n) {
        return n.equals(ONE) ? new Zero() : new Subfactorial(n);
    }

    @Override
    public Described description() {
        return new Derangements(n);
    }

    @Override
    public BigInteger factorCount() {
        return n;
    }

    @Override
    public Digits compute(Products products, Algorithm algorithm) {
        return products.subfactorial(n.intValueExact());
    }

    @Override
    public long listBytes() {
        return 0;
    }

    /** The upper half's addend waits for the last product, and is a little over half as long. */
    @Override
    public double keptShare() {
        return 0.6;
    }

    @Override
    public long residue(Modulus prime, Team team) {
        return SubfactorialRemainder.of(n, BigInteger.valueOf(prime.value()), team)
                .longValueExact();
    }

    @Override
    public RemainderPlan modulo(RemainderPlanner planner) {
        return SubfactorialRemainder.plan(n, planner.modulus());
    }

    @Override
    public boolean suitsWideModuli() {
        return true;
    }
}
