package dev.factorial.arithmetic.runtime;

/**
 * A short wait without sleeping. Near 10^6! a parallel loop is no longer than it takes to wake a thread, and Linux tends
 * to wake it on its waker's core, where the two then take turns for many milliseconds.
 */
final class SpinWait {
    private static final long SPIN_NANOS = 50_000;
    private static final long LIMIT_NANOS = 10_000_000;

    private long startNanos = System.nanoTime();

    void reset() {
        startNanos = System.nanoTime();
    }

    /** Waits a moment. False, at once, when it is time to sleep instead. */
    boolean spinOnce() {
        long waited = System.nanoTime() - startNanos;
        if (waited < SPIN_NANOS) {
            Thread.onSpinWait();
        } else if (waited < LIMIT_NANOS) {
            // The thread that we wait for may need this very core.
            yieldTheCore();
        }
        return waited < LIMIT_NANOS;
    }

    @SuppressWarnings("ThreadPriorityCheck")
    private static void yieldTheCore() {
        Thread.yield();
    }
}
