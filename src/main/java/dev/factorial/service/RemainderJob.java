package dev.factorial.service;

import dev.factorial.function.Expression;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** @deprecated Use {@link FactorialService#planRemainder}. */
@Deprecated
public record RemainderJob(Expression expression, BigInteger m, double cost, int threads, long bytes, long leastBytes)
        implements Job {
    static RemainderJob of(Expression expression, BigInteger m, RemainderWork.Price price, int threads) {
        return new RemainderJob(
                expression,
                m,
                price.cost(),
                Math.min(threads, price.threads()),
                price.bytes(),
                price.leastBytes().getAsLong());
    }

    WorkPlan plan(ModulusCache moduli) {
        return RemainderWork.priced(
                expression, m, new RemainderWork.Price(cost, threads, bytes, () -> leastBytes), moduli);
    }

    public RemainderJob(Expression expression, long modulus, double cost) {
        this(expression, BigInteger.valueOf(modulus), cost, Integer.MAX_VALUE, 0, 0);
    }

    @Override
    public boolean isShared() {
        return true;
    }

    @Override
    public boolean isSmall() {
        return cost <= WorkPlan.SMALL_COST;
    }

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
