package dev.factorial.lifecycle;

import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** How the warm-up gives way to requests. It never stops for good: a busy service needs the fast kernel most. */
final class WarmUpThrottle {
    private static final long TURN_NANOS = 20_000_000;
    private static final long POLL_NANOS = 10_000_000;

    /** So a service that is always busy spends a tenth of one core on warming up. */
    private static final int POLLS_IN_A_PAUSE = 18;

    private final BooleanSupplier busy;
    private long turnBegan = System.nanoTime();

    WarmUpThrottle(BooleanSupplier busy) {
        this.busy = busy;
    }

    /** Pauses if requests are being served. Throws {@link CancellationException} once the thread is interrupted. */
    void pauseIfBusy() {
        if (System.nanoTime() - turnBegan >= TURN_NANOS && busy.getAsBoolean()) {
            for (int poll = 0; poll < POLLS_IN_A_PAUSE && busy.getAsBoolean(); poll++) {
                LockSupport.parkNanos(POLL_NANOS);
            }
            turnBegan = System.nanoTime();
        }
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }
}
