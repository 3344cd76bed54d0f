package dev.factorial.service;

import dev.factorial.arithmetic.Digits;
import java.util.concurrent.atomic.AtomicBoolean;

/** One reader's hold on a value, which keeps it in the memory budget. Closing it again does nothing. */
public final class Lease implements AutoCloseable {
    private final Digits digits;
    private final Runnable onClose;
    private final AtomicBoolean closed = new AtomicBoolean();

    Lease(Digits digits, Runnable onClose) {
        this.digits = digits;
        this.onClose = onClose;
    }

    public Digits digits() {
        return digits;
    }

    @Override
    public void close() {
        if (closed.compareAndSet(false, true)) {
            onClose.run();
        }
    }
}
