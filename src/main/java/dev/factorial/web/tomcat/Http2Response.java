package dev.factorial.web.tomcat;

import jakarta.servlet.AsyncContext;
import java.util.function.BooleanSupplier;
import org.apache.coyote.Request;

/** A response on a stream of HTTP/2. */
final class Http2Response extends TomcatResponse {
    private final boolean isFirstStream;

    Http2Response(Request request, Connection connection, long stallNanos) {
        super(request, connection, stallNanos);
        isFirstStream = Integer.toString(AccountedHttp2.UPGRADED_STREAM).equals(request.getProtocolRequestId());
    }

    /** The stream's window may be shut. */
    @Override
    public boolean surelyTakes(long bytes) {
        return false;
    }

    @Override
    public void execute(AsyncContext context, Runnable task) {
        context.start(task);
    }

    @Override
    public boolean clientHasLeft(BooleanSupplier stillWaits) {
        return !connection.isOpen() || (isFirstStream && connection.isUpgradedStreamReset());
    }

    /** Tomcat itself must end a stream. */
    @Override
    public void finish() {
        if (response.getContentWritten() > 0) {
            flush();
        }
    }
}
