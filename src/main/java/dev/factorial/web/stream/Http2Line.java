package dev.factorial.web.stream;

import jakarta.servlet.AsyncContext;
import java.util.function.BooleanSupplier;

/** A stream. Tomcat itself reports a client's reset, and each step of its reading. */
final class Http2Line implements Line {
    @Override
    public boolean surelyTakes(long bytes) {
        return false;
    }

    /** Tomcat waits without a thread for a stream's window, but with one for the socket that the streams share. */
    @Override
    public boolean mayHoldThread() {
        return true;
    }

    @Override
    public void execute(AsyncContext context, Runnable task) {
        context.start(task);
    }

    @Override
    public boolean clientHasLeft(BooleanSupplier stillWaits) {
        return false;
    }

    @Override
    public boolean hasAllInput() {
        return true;
    }

    @Override
    public void tryWriting() {}
}
