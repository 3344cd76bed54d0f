package dev.factorial.service;

import dev.factorial.function.Expression;

/** A value modulo m. Its cost is in the units of {@link dev.factorial.modular.RemainderPlan#cost}. */
public record RemainderJob(Expression expression, long modulus, double cost) implements Job {
    private static final double SMALL_COST = 1e6;

    @Override
    public boolean isShared() {
        return true;
    }

    @Override
    public boolean isSmall() {
        return cost <= SMALL_COST;
    }
}
