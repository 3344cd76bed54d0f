package dev.factorial.startup;

import java.time.Duration;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** Runs an action once after each spell of activity, when it has been quiet for a while. Then it sets no timer. */
final class Lull {
    private final ScheduledExecutorService timer;
    private final long quietNanos;
    private final Runnable action;
    private final AtomicBoolean armed = new AtomicBoolean();
    private volatile long lastStir;

    Lull(ScheduledExecutorService timer, Duration quiet, Runnable action) {
        this.timer = timer;
        this.quietNanos = quiet.toNanos();
        this.action = action;
    }

    void stir() {
        lastStir = System.nanoTime();
        if (!armed.get()) {
            lookAfter(quietNanos);
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    private void lookAfter(long nanos) {
        if (armed.compareAndSet(false, true)) {
            timer.schedule(this::look, nanos, TimeUnit.NANOSECONDS);
        }
    }

    private void look() {
        // Disarmed before the clock is read, so that no stir is missed.
        armed.set(false);
        long left = lastStir + quietNanos - System.nanoTime();
        if (left > 0) {
            lookAfter(left);
        } else {
            action.run();
        }
    }
}
