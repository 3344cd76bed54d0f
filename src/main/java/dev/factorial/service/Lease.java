package dev.factorial.service;

import dev.factorial.arithmetic.Digits;
import java.util.concurrent.atomic.AtomicBoolean;

/** One reader's hold on a value, which keeps it in the memory budget. Closing it again does nothing. */
public final class Lease implements AutoCloseable {
    private final Result result;
    private final Runnable onClose;
    private final AtomicBoolean closed = new AtomicBoolean();

    Lease(Result result, Runnable onClose) {
        this.result = result;
        this.onClose = onClose;
    }

    /** For any job but a batch. */
    public Digits digits() {
        return ((Result.OneNumber) result).digits();
    }

    /** For a {@link BatchJob}. */
    public AnswerLines lines() {
        return (AnswerLines) result;
    }

    @Override
    public void close() {
        if (closed.compareAndSet(false, true)) {
            onClose.run();
        }
    }
}
