package dev.factorial.service;

import dev.factorial.function.Expression;

/** Something to compute, whose result is digits or lines. Equal jobs have equal results. */
public sealed interface Job permits ValueJob, RemainderJob, BatchJob {
    Expression expression();

    /** Whether requests may share the result, through the cache or a running computation. */
    boolean isShared();

    /** Small jobs take a few milliseconds at most, and have threads and memory of their own. */
    boolean isSmall();
}
