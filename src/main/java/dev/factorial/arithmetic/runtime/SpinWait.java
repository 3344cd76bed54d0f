package dev.factorial.arithmetic.runtime;

/**
 * A busy wait: it spins, then yields, and after 10 ms tells the caller to block instead.
 *
 * <p>Blocking at once would be slow. Near 10^6! a whole parallel loop takes no longer than waking a thread, and Linux
 * tends to wake a thread on the core of its waker, where the two then take turns for many milliseconds.
 */
final class SpinWait {
    private static final long SPIN_NANOS = 50_000;
    private static final long LIMIT_NANOS = 10_000_000;

    private long startNanos = System.nanoTime();

    void reset() {
        startNanos = System.nanoTime();
    }

    /** Spins or yields once. Returns false, without waiting, when the time is up and the caller should block. */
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
