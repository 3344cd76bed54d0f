package dev.factorial.service;

import dev.factorial.function.Expression;

/** @deprecated Work is a {@link WorkPlan}. */
@Deprecated
public sealed interface Job permits ValueJob, RemainderJob, BatchJob {
    Expression expression();

    boolean isShared();

    boolean isSmall();
}
