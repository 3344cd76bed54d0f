package dev.factorial.service;

import static dev.factorial.testing.Eventually.PATIENCE;
import static dev.factorial.testing.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class TurnQueueTest {
    @AutoClose
    private final TurnQueue queue = new TurnQueue("test", 2, 1);

    private final AtomicInteger running = new AtomicInteger();

    private CompletableFuture<Void> submit(Predicate<Turn> step) {
        CompletableFuture<Void> outcome = new CompletableFuture<>();
        queue.submit(turn -> step.test(turn) && outcome.complete(null), outcome);
        return outcome;
    }

    private boolean endless(Turn turn) {
        running.incrementAndGet();
        try {
            while (true) {
                turn.run();
            }
        } finally {
            running.decrementAndGet();
        }
    }

    @Test
    void onlyTinyWorkIsDoneOnTheCallersThread() {
        assertThat(TurnQueue.tryHere(turn -> Optional.of(turn.allow(1e6)))).isPresent();
        assertThat(TurnQueue.tryHere(turn -> Optional.of(turn.allow(1e7)))).isEmpty();
        assertThat(TurnQueue.tryHere(turn -> Optional.of(endless(turn)))).isEmpty();
    }

    @Test
    void endlessTasksHoldUpNoOtherAndStopWhenTheyAreUnwanted() {
        CompletableFuture<Void> inOneStep = submit(this::endless);
        CompletableFuture<Void> inManySteps = submit(turn -> false);
        eventually(() -> assertThat(running).hasValue(1));
        AtomicInteger steps = new AtomicInteger();

        assertThat(submit(turn -> steps.incrementAndGet() == 50)).succeedsWithin(PATIENCE);

        inOneStep.cancel(false);
        inManySteps.cancel(false);
        eventually(() -> assertThat(running).hasValue(0));
    }
}
