package dev.factorial.service;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.algorithm.Formula;
import dev.factorial.function.Expression;
import dev.factorial.function.MathFunction;
import java.math.BigInteger;
import java.util.List;

/** @deprecated Use {@link ValueJob}, which takes any function. */
@Deprecated
public record Query(Formula formula, int n, int base, Algorithm algorithm) {
    static Expression expression(Formula formula, BigInteger n) {
        return new Expression(MathFunction.valueOf(formula.name()), List.of(n));
    }

    static Query of(Formula formula, ValueJob job) {
        return new Query(formula, job.expression().n().intValueExact(), job.base(), job.algorithm());
    }

    public boolean isShared() {
        return job().isShared();
    }

    public boolean isSmall() {
        return job().isSmall();
    }

    public long digitCount() {
        return job().digitCount().orElseThrow();
    }

    ValueJob job() {
        return new ValueJob(expression(formula, BigInteger.valueOf(n)), base, algorithm);
    }
}
