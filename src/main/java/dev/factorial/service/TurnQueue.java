package dev.factorial.service;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Takes the steps of long tasks in turns, so that no task holds up the others. A step that returns goes to the back of
 * the queue. One that calls its checkpoint keeps its thread, but passes its processor on.
 */
final class TurnQueue implements AutoCloseable {
    private static final long TURN_NANOS = TimeUnit.MILLISECONDS.toNanos(4);

    /** The priced work that a request's own thread may do. */
    private static final double MOST_COST_HERE = 2e6;

    /** Then a step goes on without a processor of its own, since those who have one may be waiting for its lock. */
    private static final long MOST_WAIT_SECONDS = 1;

    private final ExecutorService threads;
    private final Semaphore processors;

    TurnQueue(String job, int threads, int processors) {
        this.threads = Threads.started(job, threads);
        this.processors = new Semaphore(processors, true);
    }

    /** One turn on the calling thread. Empty if the step needs more. */
    static <T> Optional<T> tryHere(Function<Turn, Optional<T>> step) {
        try {
            return step.apply(new FirstTurn());
        } catch (TooLongForHere moved) {
            return Optional.empty();
        }
    }

    /** Repeats the step until it gives true, or the outcome is done. If the step throws, that is the outcome. */
    void submit(Predicate<Turn> step, CompletableFuture<?> outcome) {
        threads.execute(() -> {
            QueuedTurn turn = new QueuedTurn(outcome);
            try {
                turn.begin();
                if (!step.test(turn)) {
                    submit(step, outcome);
                }
            } catch (RuntimeException | Error failure) {
                outcome.completeExceptionally(failure);
            } finally {
                turn.end();
            }
        });
    }

    @Override
    public void close() {
        threads.shutdownNow();
    }

    private static final class TooLongForHere extends RuntimeException {
        private static final long serialVersionUID = 1;

        TooLongForHere() {
            super(null, null, false, false);
        }
    }

    private static final class FirstTurn implements Turn {
        private final long start = System.nanoTime();
        private double spent;

        @Override
        public void run() {
            if (isOver()) {
                throw new TooLongForHere();
            }
        }

        @Override
        public Runnable allow(double cost) {
            spent += cost;
            if (spent > MOST_COST_HERE) {
                throw new TooLongForHere();
            }
            return () -> {};
        }

        @Override
        public boolean isOver() {
            return System.nanoTime() - start > TURN_NANOS;
        }
    }

    private final class QueuedTurn implements Turn {
        private final CompletableFuture<?> outcome;
        private boolean hasProcessor;
        private boolean hasPassedOn;
        private long start;

        QueuedTurn(CompletableFuture<?> outcome) {
            this.outcome = outcome;
        }

        void begin() {
            requireWanted();
            try {
                hasProcessor = processors.tryAcquire(MOST_WAIT_SECONDS, TimeUnit.SECONDS);
            } catch (InterruptedException stopping) {
                Thread.currentThread().interrupt();
                throw new CancellationException();
            }
            start = System.nanoTime();
            requireWanted();
        }

        void end() {
            if (hasProcessor) {
                hasProcessor = false;
                processors.release();
            }
        }

        private void requireWanted() {
            if (outcome.isDone()) {
                throw new CancellationException();
            }
        }

        @Override
        public void run() {
            requireWanted();
            if (System.nanoTime() - start > TURN_NANOS) {
                hasPassedOn = true;
                end();
                begin();
            }
        }

        @Override
        public Runnable allow(double cost) {
            run();
            return this;
        }

        @Override
        public boolean isOver() {
            return hasPassedOn || System.nanoTime() - start > TURN_NANOS;
        }
    }
}
