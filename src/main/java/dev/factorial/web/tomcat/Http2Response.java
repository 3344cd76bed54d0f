package dev.factorial.web.tomcat;

import jakarta.servlet.AsyncContext;
import java.util.function.BooleanSupplier;
import org.apache.coyote.Response;

/** A response on a stream. Tomcat itself reports a client's reset, and each step of its reading. */
final class Http2Response extends TomcatResponse {
    Http2Response(Response response, Limits limits) {
        super(response, limits);
    }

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

    /** Tomcat itself must end a stream. */
    @Override
    public void finish() {
        if (response.getContentWritten() > 0) {
            flush();
        }
    }

    @Override
    public void tryWriting() {}
}
