package dev.factorial.lifecycle;

import java.time.Duration;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** Runs an action once, when there has been no trigger for a while. It then sets no timer until the next trigger. */
final class Debouncer {
    private final ScheduledExecutorService timer;
    private final long quietNanos;
    private final Runnable action;
    private final AtomicBoolean armed = new AtomicBoolean();
    private volatile long lastTrigger;

    Debouncer(ScheduledExecutorService timer, Duration quiet, Runnable action) {
        this.timer = timer;
        this.quietNanos = quiet.toNanos();
        this.action = action;
    }

    void trigger() {
        lastTrigger = System.nanoTime();
        if (!armed.get()) {
            checkAfter(quietNanos);
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    private void checkAfter(long nanos) {
        if (armed.compareAndSet(false, true)) {
            timer.schedule(this::check, nanos, TimeUnit.NANOSECONDS);
        }
    }

    private void check() {
        // Disarmed before the clock is read, so that no trigger is missed.
        armed.set(false);
        long left = lastTrigger + quietNanos - System.nanoTime();
        if (left > 0) {
            checkAfter(left);
        } else {
            action.run();
        }
    }
}
