package dev.factorial.service;

import dev.factorial.function.Expression;

/** @deprecated Use {@link Batch#plan}. */
@Deprecated
public final class BatchJob implements Job {
    private final BatchWork plan;

    BatchJob(BatchWork plan) {
        this.plan = plan;
    }

    public WorkPlan plan() {
        return plan;
    }

    @Override
    public Expression expression() {
        return plan.first();
    }

    @Override
    public boolean isShared() {
        return false;
    }

    @Override
    public boolean isSmall() {
        return plan.isSmall();
    }

    @Override
    public String toString() {
        return plan.toString();
    }
}
