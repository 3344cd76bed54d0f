package dev.factorial.service;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.arithmetic.Radix;
import dev.factorial.function.Expression;
import java.math.BigInteger;
import java.util.Optional;

/** One value to compute, and how. */
@SuppressWarnings("deprecation")
public record ValueJob(Expression expression, int base, Algorithm algorithm) implements Job {
    /** About 110,000!; and an n that the sieve covers from its start, or so few terms that none is needed. */
    private static final double SMALL_LOGARITHM = 1.2e6;

    private static final int SMALL_N = 500_000;
    private static final int SMALL_SEQUENTIAL_N = 5_000;
    private static final int FEW_TERMS = 4_000;

    /** Whether requests may share it, through the cache or a running computation. */
    @Override
    public boolean isShared() {
        return algorithm == Algorithm.AUTO;
    }

    @Override
    public boolean isSmall() {
        int smallN = algorithm == Algorithm.SEQUENTIAL ? SMALL_SEQUENTIAL_N : SMALL_N;
        return (expression.largestFactor().doubleValue() <= smallN
                        || expression.factorCount().doubleValue() <= FEW_TERMS)
                && expression.logarithmBound() <= SMALL_LOGARITHM;
    }

    /** The exact number of digits; empty if they cannot be counted without computing the value. */
    public Optional<Long> digitCount() {
        return expression.digitCount(base).map(BigInteger::longValueExact);
    }

    Radix radix() {
        return Radix.of(base, expression.logarithmBound());
    }
}
