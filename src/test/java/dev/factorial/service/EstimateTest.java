package dev.factorial.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.algorithm.Products;
import dev.factorial.arithmetic.Arithmetic;
import dev.factorial.arithmetic.Digits;
import dev.factorial.arithmetic.fft.FaultyKernel;
import dev.factorial.arithmetic.fft.Kernel;
import dev.factorial.arithmetic.runtime.Buffers;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.arithmetic.runtime.Workers;
import dev.factorial.function.Expression;
import dev.factorial.function.MathFunction;
import dev.factorial.primes.PrimeSieve;
import dev.factorial.testing.Rig;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.time.Duration;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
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
        for (int round = 0; round < 88; round++) {
            ValueJob job = anyJob(round, random);
            int threads = random.nextInt(1, 5);
            for (Estimate estimate : Stream.concat(
                            Stream.of(new ValueWork(job).rooms().ample(threads)),
                            new ValueWork(job).rooms().oneGrid(threads).stream())
                    .toList()) {
                AtomicLong peak = new AtomicLong();

                compute(
                        job,
                        estimate,
                        Kernel.best(),
                        buffers,
                        () -> peak.accumulateAndGet(buffers.lentBytes(), Math::max) < 0);

                assertThat(peak.get())
                        .as("%s with %s", job, estimate)
                        .isPositive()
                        .isLessThanOrEqualTo(estimate.bufferBytes());
                assertThat(buffers.lentBytes()).isZero();
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "FACTORIAL, 6000000, 0, 10, AUTO",
        "FACTORIAL, 12000000, 0, 36, PRIME_POWERS",
        "FACTORIAL, 3000000, 0, 16, BINARY_SPLIT",
        "FACTORIAL, 3000000, 0, 7, PRODUCT_TREE",
        "SWING, 60000000, 0, 10, AUTO",
        "BINOMIAL, 1000000000000000000, 1000000, 10, AUTO",
        "PRIMORIAL, 40000000, 0, 10, AUTO",
        "SUBFACTORIAL, 3000000, 0, 10, AUTO",
        "SUPERFACTORIAL, 5000, 0, 10, AUTO",
        "PERMUTATIONS, 2000000000, 2000000, 10, AUTO"
    })
    @Tag("soak")
    void isAboveTheLiveHeapButNotFar(MathFunction function, long n, long k, int base, Algorithm algorithm) {
        ValueJob job = new ValueJob(k == 0 ? function.of(n) : function.of(n, k), base, algorithm);
        Buffers buffers = new Buffers();
        // This first run makes the sieve and the root tables, which stay, and finds when the most is borrowed.
        AtomicLong mostLent = new AtomicLong();
        compute(
                job,
                unhalved(job),
                Kernel.best(),
                buffers,
                () -> mostLent.accumulateAndGet(buffers.lentBytes(), Math::max) < 0);
        buffers.retainAtMost(0);
        long before = liveHeap();
        AtomicLong atPeak = new AtomicLong();

        Digits value = compute(job, unhalved(job), Kernel.best(), buffers, () -> {
            if (atPeak.get() == 0 && buffers.lentBytes() == mostLent.get()) {
                atPeak.set(liveHeap() - before);
            }
            return false;
        });

        long estimate = unhalved(job).bytes();
        assertThat(atPeak.get()).isBetween(estimate / 2, estimate);
        assertThat(liveHeap() - before).isBetween(value.footprint() / 2, value.footprint() + 4 * HeapPlan.MIB);
        Reference.reachabilityFence(value);
    }

    @ParameterizedTest
    @CsvSource({
        "13000000, 10, AUTO, 2",
        "17000000, 36, PRIME_POWERS, 3",
        "22000000, 16, AUTO, 1",
        "30000000, 10, AUTO, 2"
    })
    @Tag("soak")
    void aHalvedSquareGivesTheSameValueInLessMemory(int n, int base, Algorithm algorithm, int threads) {
        ValueJob job = new ValueJob(MathFunction.FACTORIAL.of(n), base, algorithm);
        Estimate halved = new ValueWork(job).rooms().halved(threads).orElseThrow();

        assertThat(peakOfRightValue(job, halved, Kernel.best()))
                .isBetween(halved.bufferBytes() * 2 / 3, halved.bufferBytes());
        assertThat(halved.bytes())
                .isLessThan(new ValueWork(job)
                        .rooms()
                        .oneGrid(threads)
                        .orElseThrow()
                        .bytes());
        assertThat(new ValueWork(job).within(halved.bytes(), threads)).isEqualTo(halved);
    }

    @ParameterizedTest
    @CsvSource({
        "PERMUTATIONS, 13000000, 12999998, 10",
        "PERMUTATIONS, 300000000, 7000000, 36",
        "DOUBLE_FACTORIAL, 22000001, 0, 10",
        "SUPERFACTORIAL, 7600, 0, 10",
        "MULTIFACTORIAL, 48000000, 5, 10"
    })
    void soDoesThatOfAnyValueThatEndsInASquare(MathFunction function, long n, long k, int base) {
        ValueJob job = new ValueJob(k == 0 ? function.of(n) : function.of(n, k), base, Algorithm.AUTO);
        Estimate halved = new ValueWork(job).rooms().halved(2).orElseThrow();

        assertThat(peakOfRightValue(job, halved, Kernel.best()))
                .isBetween(halved.bufferBytes() / 2, halved.bufferBytes());
    }

    @ParameterizedTest
    @CsvSource({
        "MULTIFACTORIAL, 1, 1",
        "PERMUTATIONS, 100000000, 1",
        "PERMUTATIONS, 99999998, 1.05",
        "PERMUTATIONS, 99000000, 1.05",
        "MULTIFACTORIAL, 2, 0.7",
        "DOUBLE_FACTORIAL, 0, 0.7"
    })
    void equalWorkTakesAsLittleAsTheFactorial(MathFunction function, long k, double mostShare) {
        long n = 100_000_000;
        ValueJob job = new ValueJob(k == 0 ? function.of(n) : function.of(n, k), 10, Algorithm.AUTO);

        assertThat((double) new ValueWork(job).leastBudget())
                .isLessThanOrEqualTo(mostShare * new ValueWork(Instance.factorial((int) n)).leastBudget());
    }

    /** The fault comes in the last product, and then in the last square, when the most is borrowed. */
    @ParameterizedTest
    @CsvSource({"20000, 0.01", "300000, 0.01", "300000, 0.18", "1000000, 0.18"})
    void coversTheSafeRedoOfAProduct(int n, double shareFromTheEnd) {
        ValueJob job = Instance.factorial(n);
        Estimate estimate = new ValueWork(job).rooms().ample(1);
        FaultyKernel faulty = new FaultyKernel();
        peakOfRightValue(job, estimate, faulty.kernel());
        faulty.miscalculate((long) (faulty.runs() * (1 - shareFromTheEnd)), 0.6);

        assertThat(peakOfRightValue(job, estimate, faulty.kernel())).isLessThanOrEqualTo(estimate.bufferBytes());
        assertThat(faulty.hasMiscalculated()).isTrue();
    }

    private static long peakOfRightValue(ValueJob job, Estimate estimate, Kernel kernel) {
        Buffers buffers = new Buffers();
        AtomicLong peak = new AtomicLong();
        Digits value = compute(
                job, estimate, kernel, buffers, () -> peak.accumulateAndGet(buffers.lentBytes(), Math::max) < 0);
        try (Team team = Rig.USUAL.team()) {
            assertThat(job.expression().isValue(value, team)).isTrue();
        }
        return peak.get();
    }

    private static ValueJob anyJob(int round, SplittableRandom random) {
        int base = random.nextInt(2, 37);
        if (round % 2 == 0) {
            Algorithm algorithm = Algorithm.values()[round / 2 % Algorithm.values().length];
            long n = algorithm == Algorithm.SEQUENTIAL ? between(2, 4.5, random) : between(4, 6.7, random);
            return new ValueJob(MathFunction.FACTORIAL.of(n), base, algorithm);
        }
        MathFunction function = MathFunction.values()[1 + round / 2 % (MathFunction.values().length - 1)];
        long k = between(4, 6, random);
        Expression expression = switch (function) {
            case BINOMIAL, PERMUTATIONS, RISING_FACTORIAL ->
                function.of(k * between(0.5, random.nextBoolean() ? 2 : 12, random), k);
            case MULTIFACTORIAL -> function.of(between(5, 7, random), between(0.3, 2, random));
            case MULTINOMIAL ->
                function.of(LongStream.concat(LongStream.of(k * between(0, 8, random)), random.longs(9, 1, k / 4))
                        .toArray());
            case SUBFACTORIAL -> function.of(between(4, 6.5, random));
            case SUPERFACTORIAL -> function.of(between(2.5, 3.6, random));
            case DOUBLE_FACTORIAL -> function.of(between(5, 6.8, random));
            default -> function.of(between(5, 7.5, random));
        };
        return new ValueJob(expression, base, Algorithm.AUTO);
    }

    private static long between(double leastPower, double mostPower, SplittableRandom random) {
        return (long) Math.pow(10, random.nextDouble(leastPower, mostPower));
    }

    private static Estimate unhalved(ValueJob job) {
        return new ValueWork(job)
                .rooms()
                .oneGrid(1)
                .orElse(new ValueWork(job).rooms().ample(1));
    }

    private static Digits compute(
            ValueJob job, Estimate estimate, Kernel kernel, Buffers buffers, BooleanSupplier cancelled) {
        try (Team team = new Workers(estimate.threads(), buffers).team(estimate.threads(), cancelled)) {
            Arithmetic arithmetic = new Arithmetic(kernel, job.radix(), team, estimate.room());
            return job.expression().compute(new Products(SIEVE::upTo, 200_000_000, arithmetic), job.algorithm());
        }
    }

    private static long liveHeap() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    @ParameterizedTest
    @CsvSource({"1000000, 100000000, 256", "100000000, 100000000, 2560", "1000000000, 1000000000, 20480"})
    void admitsEachFactorialInTheHeapThatIsPromisedForIt(long n, long maxN, long megabytes) {
        HeapPlan heap = new HeapPlan(megabytes * HeapPlan.MIB, new Settings(maxN, null, 2, 32, Duration.ofMinutes(2)));
        ValueJob job = new ValueJob(MathFunction.FACTORIAL.of(n), 10, Algorithm.AUTO);

        assertThat(new ValueWork(job).leastBudget()).isBetween(1L, heap.budgetForLarge());
    }
}
