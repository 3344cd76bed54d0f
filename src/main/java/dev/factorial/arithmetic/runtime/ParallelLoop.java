package dev.factorial.arithmetic.runtime;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** One parallel loop, whose steps threads claim one at a time. After a step has failed, the rest are skipped. */
final class ParallelLoop {
    private static final long PARK_NANOS = 100_000;

    private final int count;
    private final Team.Step step;
    private final AtomicInteger claimed = new AtomicInteger();
    private final AtomicInteger finished = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    ParallelLoop(int count, Team.Step step) {
        this.count = count;
        this.step = step;
    }

    /** Claims and runs the next step; false if none is left. {@code alone} is the calling thread's team of one. */
    boolean runStep(Team alone) {
        int index = claimed.get() < count ? claimed.getAndIncrement() : count;
        if (index >= count) {
            return false;
        }
        try {
            if (failure.get() == null) {
                alone.checkCancelled();
                step.run(alone, index);
            }
        } catch (RuntimeException | Error thrown) {
            failure.compareAndSet(null, thrown);
        } finally {
            finished.incrementAndGet();
        }
        return true;
    }

    void runSteps(Team alone) {
        boolean more = true;
        while (more) {
            more = runStep(alone);
        }
    }

    /** Waits for the steps that other threads still run, then throws what the first failed step threw. */
    void await() {
        SpinWait spinWait = new SpinWait();
        while (finished.get() < count) {
            if (!spinWait.spinOnce()) {
                LockSupport.parkNanos(PARK_NANOS);
            }
        }
        Throwable thrown = failure.get();
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }
}
