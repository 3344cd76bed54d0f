package dev.factorial.function;

import static java.math.BigInteger.ONE;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.algorithm.LastSquare;
import dev.factorial.algorithm.Products;
import dev.factorial.arithmetic.Digits;
import dev.factorial.arithmetic.Modulus;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.modular.RemainderPlan;
import dev.factorial.modular.RemainderPlanner;
import dev.factorial.primes.Exponents;
import dev.factorial.summary.Progression;
import dev.factorial.summary.Summary;
import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;

/** n (n − k) (n − 2k) ⋯, while positive: {@code count} numbers, {@code step} apart from {@code first} on. */
record Multifactorial(int first, int step, int count) implements OfPrimes, HasLogarithm {
    /** Up to this step, asking every prime up to n for its exponent costs less than sieving the factors. */
    private static final int MAX_DENSE_STEP = 4;

    static Definition of(BigInteger n, BigInteger k) {
        if (k.compareTo(BigInteger.TWO) <= 0) {
            return k.equals(ONE) ? new Factorial(n) : new DoubleFactorial(n);
        }
        int top = n.intValueExact();
        int step = k.min(n).max(ONE).intValueExact();
        return top == 0
                ? new Multifactorial(1, 1, 0)
                : new Multifactorial((top - 1) % step + 1, step, (top - 1) / step + 1);
    }

    private Progression progression() {
        return new Progression(BigInteger.valueOf(first), BigInteger.valueOf(step), factorCount());
    }

    @Override
    public double logarithmBound() {
        return progression().logarithmBound();
    }

    @Override
    public Summary summary() {
        return progression().summary();
    }

    @Override
    public BigInteger digitCount(int base) {
        return progression().digitCount(base);
    }

    @Override
    public BigInteger largestFactor() {
        return BigInteger.valueOf(first + (long) step * Math.max(0, count - 1));
    }

    @Override
    public OptionalInt stepOfTerms() {
        return OptionalInt.of(step);
    }

    @Override
    public BigInteger factorCount() {
        return BigInteger.valueOf(count);
    }

    /**
     * A prime p above the step and √n occurs once for each factor j · p. Those j are a step apart, and the least depends
     * only on p modulo the step. In 2 · 5 ⋯ 50, the prime 11 has j = 1 and 4.
     */
    @Override
    public IntUnaryOperator exponents() {
        if (step > MAX_DENSE_STEP) {
            return prime -> Exponents.inProgression(first, step, count, prime);
        }
        int n = largestFactor().intValueExact();
        int[] leastJ = new int[step];
        for (int j = step; j > 0; j--) {
            for (int residue = 0; residue < step; residue++) {
                leastJ[residue] = (j * residue - first) % step == 0 ? j : leastJ[residue];
            }
        }
        return prime -> prime > step && (long) prime * prime > n
                ? (n / prime + step - leastJ[prime % step]) / step
                : Exponents.inProgression(first, step, count, prime);
    }

    @Override
    public long residue(Modulus prime, Team team) {
        return prime.product(first, step, count, team);
    }

    @Override
    public RemainderPlan modulo(RemainderPlanner planner) {
        return planner.ofProgression(first, step, count);
    }

    @Override
    public Digits compute(Products products, Algorithm algorithm) {
        return step <= MAX_DENSE_STEP
                ? OfPrimes.super.compute(products, algorithm)
                : products.ofProgression(first, step, count);
    }

    /** With a longer step, only the primes up to the count are listed. */
    @Override
    public long listBytes() {
        return step <= MAX_DENSE_STEP ? OfPrimes.super.listBytes() : Products.listBytes(count, count, logarithmBound());
    }

    /**
     * With c factors, the square holds all of c! but one of each prime, and the step's primes, which make up at most
     * step^c. The value is at most (step · c)^c, and c! at least (c/e)^c.
     */
    @Override
    public Optional<LastSquare> lastSquare(Algorithm algorithm) {
        double most = Math.min(
                LastSquare.ALL_PRIMES * largestFactor().doubleValue(),
                count * (1 + 2 * Math.log(step) + LastSquare.ALL_PRIMES));
        return Optional.of(new LastSquare(0, most, exponents()));
    }
}
