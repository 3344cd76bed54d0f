package dev.factorial.service;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.function.Expression;

/** Shows the benchmarks what the service would reserve. */
public final class LeastMemory {
    private LeastMemory() {}

    /** The least budget in which a large decimal value is computed. */
    public static long bytesFor(Expression expression) {
        return Estimate.within(0, new ValueJob(expression, 10, Algorithm.AUTO), 1)
                .bytes();
    }
}
