package dev.factorial.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.algorithm.Formula;
import dev.factorial.arithmetic.Arithmetic;
import dev.factorial.arithmetic.Digits;
import dev.factorial.arithmetic.fft.Kernel;
import dev.factorial.arithmetic.runtime.Buffers;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.arithmetic.runtime.Workers;
import dev.factorial.primes.PrimeSieve;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A computation asks at every step whether it is cancelled. That is when these tests look at its memory. */
class EstimateTest {
    private static final PrimeSieve SIEVE = new PrimeSieve();

    @Test
    void coversTheBuffersThatAnyComputationBorrows() {
        SplittableRandom random = new SplittableRandom(17);
        Buffers buffers = new Buffers();
        for (int round = 0; round < 42; round++) {
            Query query = anyQuery(round, random);
            int threads = random.nextInt(1, 5);
            AtomicLong peak = new AtomicLong();

            compute(query, threads, buffers, () -> peak.accumulateAndGet(buffers.lentBytes(), Math::max) < 0);

            assertThat(peak.get())
                    .as("%s on %d threads", query, threads)
                    .isPositive()
                    .isLessThanOrEqualTo(Estimate.of(query, threads).bufferBytes());
            assertThat(buffers.lentBytes()).isZero();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "FACTORIAL, 6000000, 10, AUTO",
        "FACTORIAL, 12000000, 36, PRIME_POWERS",
        "FACTORIAL, 3000000, 16, BINARY_SPLIT",
        "FACTORIAL, 3000000, 7, PRODUCT_TREE",
        "SWING, 60000000, 10, AUTO"
    })
    void isAboveTheLiveHeapButNotFar(Formula formula, int n, int base, Algorithm algorithm) {
        Query query = new Query(formula, n, base, algorithm);
        Buffers buffers = new Buffers();
        // This first run makes the sieve and the root tables, which stay, and finds when the most is borrowed.
        AtomicLong mostLent = new AtomicLong();
        compute(query, 1, buffers, () -> mostLent.accumulateAndGet(buffers.lentBytes(), Math::max) < 0);
        buffers.retainAtMost(0);
        long before = liveHeap();
        AtomicLong atPeak = new AtomicLong();

        Digits value = compute(query, 1, buffers, () -> {
            if (atPeak.get() == 0 && buffers.lentBytes() == mostLent.get()) {
                atPeak.set(liveHeap() - before);
            }
            return false;
        });

        long estimate = Estimate.of(query, 1).bytes();
        assertThat(atPeak.get()).isBetween(estimate / 2, estimate);
        assertThat(liveHeap() - before).isBetween(value.footprint() / 2, value.footprint() + 4 * HeapPlan.MIB);
        Reference.reachabilityFence(value);
    }

    private static Query anyQuery(int round, SplittableRandom random) {
        int base = random.nextInt(2, 37);
        if (round % 7 == Algorithm.values().length) {
            return new Query(Formula.SWING, (int) Math.pow(10, random.nextDouble(5, 7.8)), base, Algorithm.AUTO);
        }
        Algorithm algorithm = Algorithm.values()[round % 7];
        double exponent = algorithm == Algorithm.SEQUENTIAL ? random.nextDouble(2, 4.5) : random.nextDouble(4, 6.7);
        return new Query(Formula.FACTORIAL, (int) Math.pow(10, exponent), base, algorithm);
    }

    private static Digits compute(Query query, int threads, Buffers buffers, BooleanSupplier cancelled) {
        try (Team team = new Workers(threads, buffers).team(threads, cancelled)) {
            Arithmetic arithmetic = new Arithmetic(Kernel.best(), query.radix(), team);
            return query.formula().compute(query.n(), query.algorithm(), SIEVE.upTo(query.n()), arithmetic);
        }
    }

    private static long liveHeap() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
