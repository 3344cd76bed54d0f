package dev.factorial.service;

import static dev.factorial.algorithm.Algorithm.AUTO;
import static dev.factorial.algorithm.Formula.FACTORIAL;
import static dev.factorial.service.Instance.LARGE;
import static dev.factorial.service.Instance.ROOMY_HEAP;
import static dev.factorial.service.Instance.assertRefused;
import static dev.factorial.service.Instance.factorial;
import static dev.factorial.service.Instance.result;
import static dev.factorial.service.Instance.settings;
import static dev.factorial.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.factorial.function.MathFunction;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;

/** What counts against the heap, and who waits for it. */
class MemoryBudgetTest {
    private static final Settings THREE_THREADS = settings(3, 8, 64 << 20);

    /** An instance in which this one computation fits, and not even a large value beside it. */
    private static Instance justEnoughFor(int n) {
        return withRoomFor(new ValueWork(factorial(n)).leastBudget());
    }

    private static Instance withRoomFor(long bytes) {
        long heap = 0;
        while (new HeapPlan(heap, THREE_THREADS).budgetForLarge() < bytes) {
            heap += 4096;
        }
        return new Instance(THREE_THREADS, heap);
    }

    @Test
    void aComputationWaitsForMemoryThoughAThreadIsFree() {
        try (Instance instance = justEnoughFor(LARGE + 1)) {
            var first = instance.requestHeld(LARGE);
            var second = instance.request(LARGE + 1);
            assertThat(instance.meter("queue.depth")).isEqualTo(1);
            assertThat(instance.meter("memory.reserved.bytes")).isLessThan(instance.meter("memory.budget.bytes"));

            first.cancel(false);

            assertThat(result(second).digits().count())
                    .isEqualTo(factorial(LARGE + 1).digitCount().orElseThrow());
        }
    }

    @Test
    void aValueDoesNotOvertakeIfItsReaderCouldShutOutTheOneThatWaits() {
        int huge = 10_000_000;
        try (Instance instance = justEnoughFor(huge)) {
            instance.requestHeld(LARGE);
            var waiting = instance.requestHeld(huge);
            var behind = instance.request(LARGE + 1);
            assertThat(instance.meter("queue.depth")).isEqualTo(2);

            waiting.cancel(false);
            result(behind);

            assertThat(instance.calculator.begun()).containsExactlyInAnyOrder(LARGE, LARGE + 1);
        }
    }

    @Test
    void whatFitsPassesAComputationThatWaitsForASlowReader() {
        int huge = 10_000_000;
        try (Instance instance = withRoomFor(new ValueWork(factorial(huge)).leastBudget() + HeapPlan.MIB)) {
            Lease slowReader = result(instance.request(1_000_000));
            instance.requestHeld(huge);
            Lease first = result(instance.request(LARGE));
            Lease second = result(instance.request(LARGE + 1));
            var remainder = instance.service.planRemainder(
                    MathFunction.FACTORIAL.of(400_000_000), BigInteger.valueOf(998_244_353));
            assertThat(remainder.isSmall()).isFalse();
            result(instance.service.compute(remainder)).close();
            // A third value with a slow reader would leave the huge one too little.
            var third = instance.request(LARGE + 2);
            assertThat(instance.meter("queue.depth")).isEqualTo(2);
            first.close();
            result(third);
            slowReader.close();
            eventually(() -> assertThat(instance.calculator.begun()).contains(huge));
            second.close();
        }
    }

    @Test
    void nothingPassesOnceOnlyThoseThatPassedAreInTheWay() {
        int huge = 10_000_000;
        try (Instance instance = withRoomFor(new ValueWork(factorial(huge)).leastBudget() + HeapPlan.MIB)) {
            Lease slowReader = result(instance.request(1_000_000));
            instance.requestHeld(huge);
            instance.requestHeld(LARGE);
            eventually(() -> assertThat(instance.calculator.begun()).contains(LARGE));
            slowReader.close();
            instance.request(LARGE + 1);
            assertThat(instance.meter("queue.depth")).isEqualTo(2);
            instance.calculator.release(LARGE);
            eventually(() -> assertThat(instance.calculator.begun()).containsExactly(1_000_000, LARGE, huge));
        }
    }

    @Test
    void aValueBeingReadKeepsItsMemoryAndAnUnreadOneGivesItUp() {
        try (Instance instance = justEnoughFor(LARGE + 1)) {
            Lease reader = result(instance.request(LARGE));
            var next = instance.request(LARGE + 1);
            assertThat(instance.meter("queue.depth")).isEqualTo(1);
            assertThat(instance.isCached(LARGE)).isTrue();

            reader.close();
            result(next);

            assertThat(instance.isCached(LARGE)).isFalse();
        }
    }

    @Test
    void aSmallValueIsServedWhileALargeComputationHoldsAllItMay() {
        try (Instance instance = justEnoughFor(LARGE)) {
            instance.requestHeld(LARGE);

            assertThat(result(instance.request(100_000)).digits().count()).isEqualTo(456_574);
        }
    }

    @Test
    void withNoBudgetAtAllOnlyTinyValuesAreServed() {
        try (Instance instance = new Instance(THREE_THREADS, 64 * HeapPlan.MIB)) {
            assertThat(instance.meter("memory.budget.bytes")).isZero();

            assertThat(result(instance.request(1000)).digits().count()).isEqualTo(2568);
            assertRefused(instance.request(100_000), Refusal.Reason.BUSY);
            assertThatThrownBy(() -> instance.service.admit(FACTORIAL, BigInteger.valueOf(100_000), 10, AUTO))
                    .hasMessageContaining("needs a heap of");
        }
    }

    @Test
    void aComputationTakesFewerThreadsRatherThanWait() {
        int n = 1_000_000;
        Settings manyThreads = settings(32, 8, 0);
        try (Instance instance = new Instance(manyThreads, 1024 * HeapPlan.MIB)) {
            instance.requestHeld(n);
            long first = instance.meter("memory.reserved.bytes");
            assertThat(2 * first).isGreaterThan(instance.meter("memory.budget.bytes"));

            assertThat(result(instance.request(n + 1)).digits().count())
                    .isEqualTo(factorial(n + 1).digitCount().orElseThrow());
        }
    }

    @Test
    void anEvictedValueCountsUntilItsLastReaderIsDone() {
        long roomForOne = 600_000;
        try (Instance instance = new Instance(settings(1, 1, roomForOne), ROOMY_HEAP)) {
            Lease first = result(instance.request(LARGE));
            Lease second = result(instance.request(LARGE));
            long evicted = instance.meter("memory.values.bytes");
            result(instance.request(LARGE + 1)).close();
            long both = instance.meter("memory.values.bytes");
            assertThat(instance.isCached(LARGE)).isFalse();
            assertThat(instance.meter("cache.bytes")).isBetween(evicted, roomForOne);
            assertThat(both).isGreaterThanOrEqualTo(2 * evicted);

            first.close();
            first.close();
            assertThat(instance.meter("memory.values.bytes")).isEqualTo(both);
            second.close();
            assertThat(instance.meter("memory.values.bytes")).isEqualTo(both - evicted);
        }
    }

    @Test
    void aNewValueEntersTheCacheHoweverPopularTheOldOne() {
        try (Instance instance = new Instance(settings(1, 1, 600_000), ROOMY_HEAP)) {
            for (int request = 0; request < 20; request++) {
                result(instance.request(LARGE)).close();
            }
            result(instance.request(LARGE + 1)).close();

            assertThat(instance.isCached(LARGE + 1)).isTrue();
        }
    }

    @Test
    void aValueTooLargeForTheCacheEvictsNothing() {
        try (Instance instance = new Instance(settings(1, 1, 100_000), ROOMY_HEAP)) {
            result(instance.request(1000)).close();
            result(instance.request(LARGE)).close();

            assertThat(instance.isCached(1000)).isTrue();
            assertThat(instance.isCached(LARGE)).isFalse();
        }
    }

    @Test
    void aCacheSizeOfZeroKeepsNothing() {
        try (Instance instance = new Instance(settings(1, 1, 0), ROOMY_HEAP)) {
            result(instance.request(0)).close();

            assertThat(instance.isCached(0)).isFalse();
            assertThat(instance.meter("memory.values.bytes")).isZero();
        }
    }
}
