package dev.factorial.startup;

import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** How the warm-up gives way to requests. It never stops for good: a busy service needs the fast kernel most. */
final class Courtesy {
    private static final long TURN_NANOS = 20_000_000;
    private static final long LOOK_NANOS = 10_000_000;

    /** So a service that is always busy spends a tenth of one core on warming up. */
    private static final int LOOKS_IN_A_PAUSE = 18;

    private final BooleanSupplier busy;
    private long turnBegan = System.nanoTime();

    Courtesy(BooleanSupplier busy) {
        this.busy = busy;
    }

    /** Pauses if requests are being served. Throws {@link CancellationException} once the thread is interrupted. */
    void giveWay() {
        if (System.nanoTime() - turnBegan >= TURN_NANOS && busy.getAsBoolean()) {
            for (int look = 0; look < LOOKS_IN_A_PAUSE && busy.getAsBoolean(); look++) {
                LockSupport.parkNanos(LOOK_NANOS);
            }
            turnBegan = System.nanoTime();
        }
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }
}
