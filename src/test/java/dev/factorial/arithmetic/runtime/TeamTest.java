package dev.factorial.arithmetic.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class TeamTest {
    private final Buffers buffers = new Buffers();
    private final Workers workers = new Workers(3, buffers);

    @Test
    void runsEveryStepOnce() {
        try (Team team = workers.team(3, () -> false)) {
            for (int count = 0; count < 200; count++) {
                AtomicIntegerArray runs = new AtomicIntegerArray(count);
                team.forEach(count, (alone, index) -> runs.incrementAndGet(index));
                team.forEachDivisible(count, count % 2 == 0, (threads, index) -> runs.addAndGet(index, 10));
                assertThat(IntStream.range(0, count).allMatch(index -> runs.get(index) == 11))
                        .isTrue();
            }
        }
    }

    @Test
    void usesAllItsThreadsAndReturnsTheirBuffers() {
        Phaser together = new Phaser(3);
        Set<double[]> slabs = ConcurrentHashMap.newKeySet();
        try (Team team = workers.team(3, () -> false)) {
            team.forEach(3, (alone, index) -> {
                slabs.add(alone.kit().scratch());
                alone.kit().takePage(100_000);
                together.arriveAndAwaitAdvance();
            });
            assertThat(slabs).hasSize(3);
            assertThat(buffers.lentBytes()).isGreaterThan(3L * Buffers.SLAB_BYTES);
        }
        assertThat(buffers.lentBytes()).isZero();
        assertThat(buffers.bytes()).isEqualTo(3L * Buffers.SLAB_BYTES);

        buffers.retainAtMost(Buffers.SLAB_BYTES);
        assertThat(buffers.bytes()).isEqualTo(Buffers.SLAB_BYTES);
    }

    @Test
    void takesNoHelpersWhileOtherLeadersFillThePlaces() {
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        try (Team first = workers.team(1, () -> false);
                Team second = workers.team(1, () -> false);
                Team third = workers.team(3, () -> false)) {
            third.forEach(100_000, (alone, index) -> threads.add(Thread.currentThread()));
            assertThat(first.size() + second.size() + threads.size()).isEqualTo(3);
        }
    }

    @Test
    void passesOnWhatAHelperThrows() {
        Phaser together = new Phaser(2);
        Thread leader = Thread.currentThread();
        try (Team team = workers.team(2, () -> false)) {
            assertThatThrownBy(() -> team.forEach(2, (alone, index) -> {
                        together.arriveAndAwaitAdvance();
                        if (Thread.currentThread() != leader) {
                            throw new OutOfMemoryError("in a helper");
                        }
                    }))
                    .hasMessage("in a helper");
        }
    }

    @Test
    void startsNoStepOnceCancelled() {
        AtomicInteger steps = new AtomicInteger();
        try (Team team = workers.team(3, () -> steps.get() >= 50)) {
            assertThatThrownBy(() -> team.forEach(1000, (alone, index) -> steps.incrementAndGet()))
                    .isInstanceOf(CancellationException.class);
        }
        assertThat(steps.get()).isBetween(50, 52);
    }
}
