package dev.factorial.service;

import dev.factorial.arithmetic.Digits;
import java.util.concurrent.atomic.AtomicBoolean;

/** One reader's hold on a value, which keeps it in the memory budget. Closing it again does nothing. */
public final class Lease implements AutoCloseable {
    private final Result result;
    private final long workNanos;
    private final Runnable onClose;
    private final AtomicBoolean closed = new AtomicBoolean();

    Lease(Result result, long workNanos, Runnable onClose) {
        this.workNanos = workNanos;
        this.result = result;
        this.onClose = onClose;
    }

    /** For a value. A short number that is held as text, as a remainder is, is turned into digits. */
    public Digits digits() {
        return result instanceof Result.OneNumber number ? number.digits() : Digits.ofDecimal(text());
    }

    /** For a result that is a short text. */
    public String text() {
        return ((Result.Text) result).text();
    }

    /** For a formula. */
    public FormulaResult formula() {
        return ((Result.OfFormula) result).formula();
    }

    /** How long the result took to compute, without its wait in the queue. */
    public long workNanos() {
        return workNanos;
    }

    /** For a batch. */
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
