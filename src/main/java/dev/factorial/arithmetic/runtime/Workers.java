package dev.factorial.arithmetic.runtime;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;

/**
 * Limits the computing threads of all computations together to a number of slots. The thread that leads a {@link Team}
 * always takes a slot, even if none is free. Free slots go to helper threads, which give them up when a new leader
 * needs one.
 */
public final class Workers {
    private static final ExecutorService HELPERS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "factorial-helper");
        thread.setDaemon(true);
        return thread;
    });

    private final int threads;
    private final Buffers buffers;
    private final AtomicInteger slotsInUse = new AtomicInteger();

    public Workers(int threads, Buffers buffers) {
        if (threads < 1) {
            throw new IllegalArgumentException("threads must be at least 1: " + threads);
        }
        this.threads = threads;
        this.buffers = buffers;
    }

    /** A team of at most {@code size}, led by the calling thread. It stops soon after {@code cancelled} turns true. */
    public Team team(int size, BooleanSupplier cancelled) {
        slotsInUse.incrementAndGet();
        return new Team(this, Math.min(size, threads), new Kit(buffers), cancelled);
    }

    Buffers buffers() {
        return buffers;
    }

    /** Starts the helper if a slot is free, and says whether it did. */
    boolean tryStart(Runnable helper) {
        if (slotsInUse.getAndUpdate(count -> count < threads ? count + 1 : count) >= threads) {
            return false;
        }
        try {
            HELPERS.execute(() -> {
                try {
                    helper.run();
                } finally {
                    releaseSlot();
                }
            });
            return true;
        } catch (OutOfMemoryError noMoreThreads) {
            releaseSlot();
            return false;
        }
    }

    boolean isOversubscribed() {
        return slotsInUse.get() > threads;
    }

    void releaseSlot() {
        slotsInUse.decrementAndGet();
    }
}
