package dev.factorial.service;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.algorithm.Formula;
import dev.factorial.arithmetic.Radix;
import java.math.BigInteger;

/** One value to compute, and how. */
public record Query(Formula formula, int n, int base, Algorithm algorithm) {
    /** These take a few milliseconds at most: about 110,000!, and an n that the sieve covers from its start. */
    private static final double SMALL_LOGARITHM = 1.2e6;

    private static final int SMALL_N = 500_000;
    private static final int SMALL_SEQUENTIAL_N = 5_000;

    /** Whether requests may share the value, through the cache or a running computation. */
    public boolean isShared() {
        return algorithm == Algorithm.AUTO;
    }

    /** Small computations have threads and memory of their own. */
    public boolean isSmall() {
        return n <= (algorithm == Algorithm.SEQUENTIAL ? SMALL_SEQUENTIAL_N : SMALL_N)
                && formula.logarithmBound(n) <= SMALL_LOGARITHM;
    }

    /** The exact number of digits, found without computing a large value. */
    public long digitCount() {
        return formula.quotient(BigInteger.valueOf(n)).digitCount(base).longValueExact();
    }

    Radix radix() {
        return Radix.of(base);
    }
}
