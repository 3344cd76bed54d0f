package dev.factorial.service;

import static dev.factorial.service.Instance.LARGE;
import static dev.factorial.service.Instance.ROOMY_HEAP;
import static dev.factorial.service.Instance.assertRefused;
import static dev.factorial.service.Instance.factorial;
import static dev.factorial.service.Instance.result;
import static dev.factorial.service.Instance.settings;
import static dev.factorial.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.function.MathFunction;
import dev.factorial.service.Refusal.Reason;
import java.time.Duration;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Who computes when, with one thread, a queue of two, and memory to spare. */
class SchedulerTest {
    private final Instance instance = new Instance(settings(1, 2, 64 << 20), ROOMY_HEAP);
    private final GatedCalculator calculator = instance.calculator;

    @AfterEach
    void close() {
        instance.close();
    }

    @ParameterizedTest
    @ValueSource(ints = {1000, LARGE})
    void concurrentRequestsForOneValueCostOneComputation(int n) {
        var requests = Stream.generate(() -> instance.requestHeld(n)).limit(32).toList();
        calculator.release(n);

        assertThat(requests.stream().map(request -> result(request).digits()).distinct())
                .hasSize(1);
        assertThat(result(instance.request(n)).digits().count())
                .isEqualTo(factorial(n).digitCount().orElseThrow());
        assertThat(calculator.begun()).containsExactly(n);
    }

    @Test
    void aSmallValueIsComputedOnTheCallingThreadAndCached() {
        try (Lease lease = instance.service.computeHere(factorial(1000)).orElseThrow()) {
            assertThat(lease.digits().count()).isEqualTo(2568);
        }

        assertThat(calculator.leaders()).containsExactly(Thread.currentThread());
        assertThat(instance.isCached(1000)).isTrue();
    }

    @Test
    void theCallingThreadNeverWaitsForALargeValueOrForAnothersWork() {
        instance.requestHeld(1000);

        assertThat(instance.service.computeHere(factorial(1000))).isEmpty();
        assertThat(instance.service.computeHere(factorial(LARGE))).isEmpty();
        assertThat(calculator.leaders()).doesNotContain(Thread.currentThread());
    }

    @Test
    void aFailureOnTheCallingThreadIsARefusalAndFreesItsPlace() {
        for (int n = 1000; n < 1020; n++) {
            ValueJob job = factorial(n);
            calculator.miscalculateOnce(n);
            assertThatThrownBy(() -> instance.service.computeHere(job))
                    .isInstanceOfSatisfying(
                            Refusal.class,
                            refusal -> assertThat(refusal.reason()).isEqualTo(Reason.CHECK_FAILED));
        }
    }

    @Test
    void aNamedAlgorithmIsNeitherSharedNorCached() {
        ValueJob named = new ValueJob(MathFunction.FACTORIAL.of(1000), 10, Algorithm.PRIME_SWING);
        calculator.hold(1000);
        var first = instance.service.compute(named);
        var second = instance.service.compute(named);
        calculator.release(1000);

        assertThat(result(first).digits()).isNotSameAs(result(second).digits());
        assertThat(instance.meter("cache.bytes")).isZero();
    }

    @Test
    void largeComputationsRunInTheOrderTheyCame() {
        instance.requestHeld(LARGE);
        instance.request(LARGE + 2);
        var last = instance.request(LARGE + 1);
        assertThat(instance.meter("queue.depth")).isEqualTo(2);

        calculator.release(LARGE);
        result(last);

        assertThat(calculator.begun()).containsExactly(LARGE, LARGE + 2, LARGE + 1);
    }

    @Test
    void aFullQueueRefusesOnlyNewLargeComputations() {
        instance.requestHeld(LARGE);
        instance.request(LARGE + 1);
        instance.request(LARGE + 2);

        assertThatThrownBy(() -> instance.request(LARGE + 3))
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.reason()).isEqualTo(Reason.BUSY))
                .hasMessageContaining("factorial.queue-size");
        var joiner = instance.request(LARGE + 2);
        assertThat(result(instance.request(100_000)).digits().count()).isEqualTo(456_574);
        assertThat(joiner).isNotDone();

        calculator.release(LARGE);
        result(joiner);
        assertThat(calculator.begun()).doesNotContain(LARGE + 3);
        assertThat(result(instance.request(LARGE + 3))).isNotNull();
    }

    @Test
    void withoutAQueueAFreeThreadStillComputes() {
        try (Instance unqueued = new Instance(settings(1, 0, 0), ROOMY_HEAP)) {
            var running = unqueued.requestHeld(LARGE);
            assertThatThrownBy(() -> unqueued.request(LARGE + 1)).isInstanceOf(Refusal.class);
            unqueued.calculator.release(LARGE);
            assertThat(result(running).digits().count())
                    .isEqualTo(factorial(LARGE).digitCount().orElseThrow());
        }
    }

    @Test
    void whenTheLastClientLeavesTheComputationStopsAndFreesItsMemory() {
        var first = instance.requestHeld(LARGE);
        var second = instance.request(LARGE);
        assertThat(instance.meter("memory.reserved.bytes")).isPositive();

        first.cancel(false);
        second.cancel(false);

        eventually(() -> assertThat(instance.meter("memory.reserved.bytes")).isZero());
        assertThat(instance.meter("cancellations")).isEqualTo(1);
        assertThat(instance.isCached(LARGE)).isFalse();
    }

    @Test
    void oneClientLeavingDoesNotFailTheOthers() {
        var starter = instance.requestHeld(LARGE);
        var joiner = instance.request(LARGE);

        starter.cancel(false);
        calculator.release(LARGE);

        assertThat(result(joiner).digits().count())
                .isEqualTo(factorial(LARGE).digitCount().orElseThrow());
        assertThat(calculator.begun()).containsExactly(LARGE);
        assertThat(instance.meter("cancellations")).isZero();
    }

    @Test
    void aNewRequestDoesNotJoinACancelledComputation() {
        instance.requestHeld(LARGE).cancel(false);
        var later = instance.request(LARGE);
        calculator.release(LARGE);

        assertThat(result(later).digits().count())
                .isEqualTo(factorial(LARGE).digitCount().orElseThrow());
    }

    @Test
    void anAbandonedComputationLeavesTheQueueWithoutRunning() {
        instance.requestHeld(LARGE);
        var abandoned = instance.request(LARGE + 1);
        var wanted = instance.request(LARGE + 2);

        abandoned.cancel(false);
        assertThat(instance.meter("queue.depth")).isEqualTo(1);
        calculator.release(LARGE);
        result(wanted);

        assertThat(calculator.begun()).containsExactly(LARGE, LARGE + 2);
    }

    @Test
    void theDeadlineEndsWaitingAndComputingAlike() {
        try (Instance hasty = new Instance(new Settings(LARGE + 1, null, 1, 1, Duration.ofMillis(50)), ROOMY_HEAP)) {
            var running = hasty.requestHeld(LARGE);
            var queued = hasty.requestHeld(LARGE + 1);

            assertRefused(running, Reason.DEADLINE_EXCEEDED);
            assertRefused(queued, Reason.DEADLINE_EXCEEDED);
            eventually(() -> assertThat(hasty.meter("cancellations")).isEqualTo(2));
            eventually(() -> assertThat(hasty.meter("memory.reserved.bytes")).isZero());
            assertThat(hasty.meter("cache.bytes")).isZero();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {30, LARGE + 1})
    void aWrongValueIsNeitherServedNorCached(int n) {
        calculator.miscalculateOnce(n);
        var first = instance.requestHeld(n);
        var second = instance.request(n);
        calculator.release(n);

        assertRefused(first, Reason.CHECK_FAILED);
        assertRefused(second, Reason.CHECK_FAILED);
        assertThat(instance.meter("checks.failed")).isEqualTo(1);
        assertThat(instance.isCached(n)).isFalse();
        assertThat(result(instance.request(n)).digits().count())
                .isEqualTo(factorial(n).digitCount().orElseThrow());
    }

    @Test
    void aCrashFreesTheThreadAndTheMemory() {
        calculator.crashOnce(LARGE, new OutOfMemoryError("injected"));

        assertThatThrownBy(() -> result(instance.request(LARGE))).hasRootCauseMessage("injected");
        assertThat(instance.meter("memory.reserved.bytes")).isZero();
        assertThat(instance.isCached(LARGE)).isFalse();
        assertThat(result(instance.request(LARGE)).digits().count())
                .isEqualTo(factorial(LARGE).digitCount().orElseThrow());
    }

    @Test
    void drainingRefusesLargeComputationsThatHaveNotBegun() {
        var running = instance.requestHeld(LARGE);
        var queued = instance.request(LARGE + 1);

        instance.service.drain();

        assertRefused(queued, Reason.BUSY);
        assertThatThrownBy(() -> instance.request(LARGE + 2)).hasMessageContaining("shutting down");
        assertThat(result(instance.request(30)).digits().count()).isEqualTo(33);
        calculator.release(LARGE);
        assertThat(result(running).digits().count())
                .isEqualTo(factorial(LARGE).digitCount().orElseThrow());

        instance.service.resume();
        assertThat(result(instance.request(LARGE + 2)).digits().count())
                .isEqualTo(factorial(LARGE + 2).digitCount().orElseThrow());
    }

    /** So a system that refuses new threads cannot cost a computation its slot. */
    @Test
    void everyLeaderExistsBeforeTheFirstRequest() {
        Set<Thread> existing = Thread.getAllStackTraces().keySet();

        for (int round = 0; round < 20; round++) {
            Stream.of(instance.request(LARGE + round), instance.request(round))
                    .forEach(request -> result(request).close());
        }

        assertThat(calculator.leaders()).isNotEmpty().isSubsetOf(existing);
    }
}
