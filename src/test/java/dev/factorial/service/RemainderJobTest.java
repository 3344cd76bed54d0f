package dev.factorial.service;

import static dev.factorial.function.MathFunction.BINOMIAL;
import static dev.factorial.function.MathFunction.CATALAN;
import static dev.factorial.function.MathFunction.DOUBLE_FACTORIAL;
import static dev.factorial.function.MathFunction.FACTORIAL;
import static dev.factorial.function.MathFunction.PRIMORIAL;
import static dev.factorial.function.MathFunction.SWING;
import static dev.factorial.service.HeapPlan.MIB;
import static dev.factorial.service.Instance.assertRefused;
import static dev.factorial.service.Instance.result;
import static dev.factorial.testing.Eventually.eventually;
import static java.math.BigInteger.TEN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.factorial.function.Expression;
import dev.factorial.modular.Allowance;
import dev.factorial.modular.FactoredModulus;
import dev.factorial.modular.RemainderPlan;
import dev.factorial.modular.RemainderPlanner;
import java.math.BigInteger;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How remainders are admitted, and what they keep. */
class RemainderJobTest {
    private static final BigInteger PRIME = BigInteger.valueOf(998_244_353);
    private static final BigInteger LARGE_PRIME = BigInteger.valueOf(999_999_999_999_999_989L);
    private static final long LARGEST_N = 10_000_000_000_000L;

    @AutoClose
    private final Instance instance = withHeap(2048);

    private static Instance withHeap(long mebibytes) {
        return new Instance(Instance.settings(2, 4, 64 * MIB), mebibytes * MIB);
    }

    private static String remainder(Instance instance, Expression expression, BigInteger m) {
        try (Lease lease = result(instance.service.compute(instance.service.planRemainder(expression, m)))) {
            return lease.text();
        }
    }

    private static Refusal refusal(Instance instance, Expression expression, BigInteger m) {
        return catchThrowableOfType(Refusal.class, () -> instance.service.planRemainder(expression, m));
    }

    private static void earnATable(Instance instance) {
        for (long n = 300_000_000; instance.meter("moduli.bytes") < MIB; n++) {
            assertThat(n).isLessThan(300_000_030);
            remainder(instance, FACTORIAL.of(n), PRIME);
        }
    }

    /** The last modulus has the largest repeated prime that is promised. */
    @ParameterizedTest
    @ValueSource(longs = {999_999_999_999_999_989L, 999_999_937L * 999_999_929L, 999_983L * 999_983L * 999_983L})
    void everyQuotientUpToThePromisedNIsAdmitted(long m) {
        for (Expression expression : List.of(
                FACTORIAL.of(LARGEST_N),
                CATALAN.of(LARGEST_N),
                SWING.of(LARGEST_N),
                DOUBLE_FACTORIAL.of(LARGEST_N - 1),
                BINOMIAL.of(LARGEST_N, LARGEST_N / 3))) {
            assertThat(refusal(instance, expression, BigInteger.valueOf(m)))
                    .as("%s", expression)
                    .isNull();
        }
    }

    @Test
    void fewFactorsAreAdmittedForAnyModulusInAnyHeap() {
        BigInteger wide = TEN.pow(100).subtract(BigInteger.valueOf(797));
        try (Instance tiny = withHeap(128)) {
            for (Expression expression : List.of(
                    FACTORIAL.of(100_000_000),
                    PRIMORIAL.of(100_000_000),
                    new Expression(BINOMIAL, List.of(TEN.pow(99), TEN.pow(8))))) {
                assertThat(tiny.service.admitRemainder(expression, wide).bytes())
                        .isZero();
            }
            assertThat(tiny.service
                            .admitRemainder(CATALAN.of(2_000_000_000), LARGE_PRIME)
                            .bytes())
                    .isZero();
        }
        assertThat(refusal(instance, FACTORIAL.of(LARGEST_N), wide).limit()).contains(TEN.pow(8));
    }

    @Test
    void theHeapThatARefusalNamesIsEnough() {
        Expression large = FACTORIAL.of(LARGEST_N);
        try (Instance small = withHeap(256)) {
            Refusal refusal = refusal(small, large, LARGE_PRIME);
            assertThat(refusal.reason()).isEqualTo(Refusal.Reason.NOT_ENOUGH_MEMORY);
            Matcher flag = Pattern.compile("-Xmx(\\d+)m").matcher(refusal.getMessage());
            assertThat(flag.find()).isTrue();
            try (Instance named = withHeap(Long.parseLong(flag.group(1)))) {
                assertThat(refusal(named, large, LARGE_PRIME)).isNull();
            }
            assertThat(refusal(small, FACTORIAL.of(1000 * LARGEST_N), LARGE_PRIME)
                            .reason())
                    .isEqualTo(Refusal.Reason.N_TOO_LARGE);
        }
    }

    @Test
    void singleRequestsGainFromTheTableThatEarlierOnesEarned() {
        Expression expression = FACTORIAL.of(400_000_000);
        RemainderJob before = instance.service.admitRemainder(expression, PRIME);

        earnATable(instance);

        RemainderJob after = instance.service.admitRemainder(expression, PRIME);
        assertThat(after).isEqualTo(before);
        assertThat(after.cost()).isLessThan(before.cost() / 1000);
        assertThat(remainder(instance, expression, PRIME)).isEqualTo("573994984");
        assertThat(instance.meter("memory.values.bytes")).isGreaterThan(MIB);
    }

    @Test
    void tablesStayWithinTheirShareOfTheCache() {
        BigInteger p = PRIME;
        for (int round = 0; round < 12; round++, p = p.nextProbablePrime()) {
            Batch batch = instance.service.batch();
            for (int line = 0; line < 100; line++) {
                batch.add(new Question.Remainder(FACTORIAL.of(4_000_000 + line), p));
            }
            result(instance.service.compute(batch.plan())).close();
        }

        assertThat(instance.meter("moduli.bytes")).isBetween(8 * MIB, 16 * MIB);
        assertThat(instance.meter("memory.values.bytes")).isLessThan(17 * MIB);
    }

    /** A job that counted on an evicted table is not run as if it were still small. */
    @Test
    void aComputationThatNeedsTheRoomEvictsTables() {
        try (Instance small = withHeap(512)) {
            earnATable(small);
            RemainderJob countingOnIt = small.service.admitRemainder(FACTORIAL.of(400_000_000), PRIME);
            long all = new HeapPlan(512 * MIB, Instance.settings(2, 4, 0)).budgetForLarge() - Estimate.withScratch(0);

            result(small.service.compute(new RemainderJob(FACTORIAL.of(5), TEN, 1e9, 2, all, all)))
                    .close();

            assertThat(small.meter("moduli.bytes")).isLessThan(MIB);
            assertRefused(small.service.compute(countingOnIt), Refusal.Reason.BUSY);
            assertThat(remainder(small, FACTORIAL.of(400_000_000), PRIME)).isEqualTo("573994984");
        }
    }

    /** In the least heaps that allow transforms, a run has many short segments. */
    @ParameterizedTest
    @ValueSource(longs = {176, 192, 208, 256})
    void aSmallHeapAnswersWhatItAdmits(long mebibytes) {
        try (Instance small = withHeap(mebibytes)) {
            assertThat(remainder(small, FACTORIAL.of(400_000_000), PRIME)).isEqualTo("573994984");
        }
    }

    @Test
    void itWaitsOnlyForMemoryThatItCannotDoWithout() {
        RemainderJob modest = instance.service.admitRemainder(FACTORIAL.of(2_000_000_000), LARGE_PRIME);
        RemainderJob large = instance.service.admitRemainder(FACTORIAL.of(LARGEST_N), LARGE_PRIME);

        assertThat(instance.service.planOf(modest).within(1024 * MIB, 2).bytes())
                .isGreaterThan(modest.bytes());
        assertThat(instance.service.planOf(modest).within(10 * MIB, 2).bytes()).isEqualTo(10 * MIB);
        assertThat(instance.service.planOf(large).within(10 * MIB, 2).bytes()).isGreaterThan(large.bytes() / 8);

        RemainderJob between = instance.service.admitRemainder(FACTORIAL.of(100_000_000_000L), LARGE_PRIME);
        assertThat(between.leastBytes()).isBetween(1L, between.bytes() / 2);
    }

    @Test
    void smallerQuestionsEarnAFineTableBesideACoarseOne() {
        Expression small = FACTORIAL.of(5_000_000);
        Expression large = FACTORIAL.of(10_000_000_000L);
        for (long n = 10_000_000_001L; instance.meter("moduli.bytes") < MIB; n++) {
            remainder(instance, FACTORIAL.of(n), LARGE_PRIME);
        }
        double byCoarse = instance.service.admitRemainder(small, LARGE_PRIME).cost();
        Batch batch = instance.service.batch();
        for (int line = 0; line < 100; line++) {
            batch.add(new Question.Remainder(FACTORIAL.of(5_000_000 + line), LARGE_PRIME));
        }

        result(instance.service.compute(batch.plan())).close();

        assertThat(instance.service.admitRemainder(small, LARGE_PRIME).cost()).isLessThan(byCoarse / 10);
        assertThat(instance.service.admitRemainder(large, LARGE_PRIME).isSmall())
                .isTrue();
        assertThat(remainder(instance, large, LARGE_PRIME)).isEqualTo("753690524426571166");
    }

    /** Its quotient of factorials stops at n / 2, but a pass over its primes would go to n. */
    @Test
    void anEvenDoubleFactorialAsksNoMoreOfTheSieveThanItMay() {
        FactoredModulus wide = FactoredModulus.of(BigInteger.TWO.pow(127).subtract(BigInteger.ONE));
        Allowance allowance = new Allowance(0, 1, 1_500_000_000);

        RemainderPlan plan = DOUBLE_FACTORIAL.of(3_000_000_000L).modulo(new RemainderPlanner(wide, allowance, false));

        assertThat(plan.cost()).isGreaterThan(1.5e9);
    }

    @Test
    void itHoldsItsMemoryUntilItIsCancelled() {
        RemainderJob job = instance.service.admitRemainder(FACTORIAL.of(LARGEST_N / 10), LARGE_PRIME);
        CompletableFuture<Lease> remainder = instance.service.compute(job);
        eventually(() -> assertThat(instance.meter("memory.buffers.bytes")).isPositive());
        assertThat(instance.meter("memory.reserved.bytes")).isGreaterThan(100 * MIB);

        remainder.cancel(false);

        eventually(() -> assertThat(instance.meter("memory.reserved.bytes")).isZero());
        assertThat(instance.meter("moduli.bytes")).as("it did not finish").isZero();
    }
}
