package dev.factorial.modular;

import dev.factorial.arithmetic.fft.CheckFailedException;
import java.math.BigInteger;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/**
 * A way to find a value modulo m, with its price.
 *
 * @param cost about as long as this many factors of a linear pass take
 * @param bytes the most heap that it takes, beyond a little scratch space
 */
public record RemainderPlan(double cost, long bytes, Function<Workspace, BigInteger> method) {
    public static final RemainderPlan ZERO = new RemainderPlan(0, 0, workspace -> BigInteger.ZERO);

    static RemainderPlan ofLong(double cost, long bytes, ToLongFunction<Workspace> method) {
        return new RemainderPlan(cost, bytes, workspace -> BigInteger.valueOf(method.applyAsLong(workspace)));
    }

    /** Throws a {@link CheckFailedException} if a result of floating point fails its check. */
    public BigInteger find(Workspace workspace) {
        return method.apply(workspace);
    }

    long findLong(Workspace workspace) {
        return find(workspace).longValueExact();
    }

    public RemainderPlan orCheaper(RemainderPlan other) {
        return other.cost < cost ? other : this;
    }

    RemainderPlan dearerBy(double more) {
        return new RemainderPlan(cost + more, bytes, method);
    }

    /** The plan for the value's negative, where this one is modulo m. */
    public RemainderPlan negated(BigInteger m) {
        return new RemainderPlan(
                cost, bytes, method.andThen(remainder -> remainder.negate().mod(m)));
    }
}
