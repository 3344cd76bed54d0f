package dev.factorial.service;

import dev.factorial.function.Expression;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A value modulo m, with its price when it was admitted. The price depends on the tables at hand, so equality ignores it.
 *
 * @param cost in the units of {@link dev.factorial.modular.RemainderPlan#cost}
 * @param threads the most that may work on it
 * @param bytes the heap for its transforms and tables
 * @param leastBytes the heap without which it would take too long
 */
@SuppressWarnings("InlineMeSuggester")
public record RemainderJob(Expression expression, BigInteger m, double cost, int threads, long bytes, long leastBytes)
        implements Job {
    static final double SMALL_COST = 1e6;

    /** @deprecated Use {@link FactorialService#admitRemainder}. */
    @Deprecated
    public RemainderJob(Expression expression, long modulus, double cost) {
        this(expression, BigInteger.valueOf(modulus), cost, Integer.MAX_VALUE, 0, 0);
    }

    @Override
    public boolean isShared() {
        return true;
    }

    @Override
    public boolean isSmall() {
        return cost <= SMALL_COST;
    }

    /** @deprecated Use {@link #m}, which may be too large for a long. */
    @Deprecated
    public long modulus() {
        return m.longValueExact();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RemainderJob that && expression.equals(that.expression) && m.equals(that.m);
    }

    @Override
    public int hashCode() {
        return 31 * expression.hashCode() + m.hashCode();
    }
}
