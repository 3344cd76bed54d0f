package dev.factorial.service;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.function.Function;

/** One thread that takes the steps of long tasks in turns, so that no task holds up the others. */
final class TurnQueue implements AutoCloseable {
    private final ExecutorService thread = Threads.started("background", 1);

    /** Repeats the step until it gives a result. Its argument is a checkpoint, which throws once the future is done. */
    <T> CompletableFuture<T> submit(Function<Runnable, Optional<T>> step) {
        CompletableFuture<T> result = new CompletableFuture<>();
        queueTurn(step, result);
        return result;
    }

    private <T> void queueTurn(Function<Runnable, Optional<T>> step, CompletableFuture<T> result) {
        Runnable checkpoint = () -> {
            if (result.isDone()) {
                throw new CancellationException();
            }
        };
        thread.execute(() -> {
            try {
                checkpoint.run();
                step.apply(checkpoint).ifPresentOrElse(result::complete, () -> queueTurn(step, result));
            } catch (RuntimeException | Error failure) {
                result.completeExceptionally(failure);
            }
        });
    }

    @Override
    public void close() {
        thread.shutdownNow();
    }
}
