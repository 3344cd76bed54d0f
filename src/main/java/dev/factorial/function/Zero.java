package dev.factorial.function;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.algorithm.Products;
import dev.factorial.arithmetic.Digits;
import dev.factorial.arithmetic.Modulus;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.modular.RemainderPlan;
import dev.factorial.modular.RemainderPlanner;
import dev.factorial.summary.Summary;
import java.math.BigInteger;

/** The value 0, such as the number of ways to choose 7 things out of 5. */
record Zero() implements HasLogarithm {
    @Override
    public int signum() {
        return 0;
    }

    @Override
    public double logarithmBound() {
        return 0;
    }

    @Override
    public BigInteger factorCount() {
        return ZERO;
    }

    @Override
    public long listBytes() {
        return 0;
    }

    @Override
    public long residue(Modulus prime, Team team) {
        return 0;
    }

    @Override
    public RemainderPlan modulo(RemainderPlanner planner) {
        return RemainderPlan.ZERO;
    }

    @Override
    public Digits compute(Products products, Algorithm algorithm) {
        return products.zero();
    }

    @Override
    public Summary summary() {
        return Summary.OF_ZERO;
    }

    @Override
    public BigInteger digitCount(int base) {
        return ONE;
    }
}
