package dev.factorial.service;

import static dev.factorial.service.Instance.LARGE;
import static dev.factorial.service.Instance.factorial;
import static dev.factorial.service.Instance.result;
import static dev.factorial.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.factorial.function.MathFunction;
import java.math.BigInteger;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class PracticeTest {
    @AutoClose
    private final Instance instance = new Instance(Instance.settings(1, 0, 64 << 20), Instance.ROOMY_HEAP);

    private final List<Long> digitCounts = new CopyOnWriteArrayList<>();

    private void practise(int n) {
        instance.practice.compute(factorial(n), digits -> digitCounts.add(digits.count()));
    }

    @Test
    void aValueIsComputedButNeitherKeptNorCounted() {
        practise(1000);

        assertThat(digitCounts).containsExactly(2568L);
        assertThat(instance.meter("cache.bytes")).isZero();
        assertThat(instance.meter("roundoff.max")).isZero();
        assertThat(instance.meter("memory.reserved.bytes")).isZero();
        assertThat(instance.activity.isBusy()).isFalse();
    }

    @Test
    void soIsARemainder() {
        instance.practice.computeRemainder(MathFunction.FACTORIAL.of(10_000_000), BigInteger.valueOf(998_244_353));

        assertThat(instance.meter("memory.buffers.bytes")).isPositive();
        assertThat(instance.meter("moduli.bytes")).isZero();
        assertThat(instance.meter("roundoff.max")).isZero();
        assertThat(instance.meter("memory.reserved.bytes")).isZero();
    }

    @Test
    void nothingIsPractisedBesideAUsersComputationOrBeyondTheBudget() {
        practise(100_000_000);
        instance.requestHeld(LARGE);
        practise(1000);

        assertThat(digitCounts).isEmpty();
    }

    @Test
    void aUsersComputationEndsThePracticeAndNeedsNoPlaceInTheQueue() {
        CompletableFuture<Void> practice = CompletableFuture.runAsync(() -> practise(30_000_000));
        eventually(() -> assertThat(instance.meter("memory.reserved.bytes")).isPositive());

        assertThat(result(instance.request(LARGE)).digits().count())
                .isEqualTo(factorial(LARGE).digitCount().orElseThrow());
        practice.join();
        assertThat(digitCounts).isEmpty();
    }
}
