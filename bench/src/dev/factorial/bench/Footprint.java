package dev.factorial.bench;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.algorithm.Products;
import dev.factorial.arithmetic.Arithmetic;
import dev.factorial.arithmetic.Radix;
import dev.factorial.arithmetic.fft.Kernel;
import dev.factorial.arithmetic.runtime.Buffers;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.arithmetic.runtime.Workers;
import dev.factorial.function.Expression;
import dev.factorial.primes.PrimeSieve;
import java.util.concurrent.atomic.LongAccumulator;

/** The most that a computation on two threads borrows at once. It runs in this JVM, where it can be watched. */
record Footprint(long bytes, double roundOff) {
    private static final int SIEVE_REACH = 1_000_000_000;

    static Footprint of(Work work) {
        Buffers buffers = new Buffers();
        buffers.retainAtMost(Runtime.getRuntime().maxMemory() / 4);
        LongAccumulator peak = new LongAccumulator(Math::max, 0);
        try (Team team = new Workers(2, buffers).team(2, () -> {
            peak.accumulate(buffers.lentBytes());
            return false;
        })) {
            Expression expression = work.expression();
            Arithmetic arithmetic =
                    new Arithmetic(Kernel.best(), Radix.of(work.base(), expression.logarithmBound()), team);
            expression.compute(new Products(new PrimeSieve()::upTo, SIEVE_REACH, arithmetic), Algorithm.AUTO);
            return new Footprint(peak.get(), arithmetic.roundOff());
        }
    }
}
