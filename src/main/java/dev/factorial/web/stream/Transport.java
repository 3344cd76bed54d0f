package dev.factorial.web.stream;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.ServletRequest;
import java.io.IOException;
import java.util.function.BooleanSupplier;

/**
 * What a {@link Transfer} needs of the container beyond the Servlet API, for one request. The methods from
 * {@link #write} on may be called only while the container works on that request.
 */
public interface Transport {
    /** The request attribute that holds it. */
    String ATTRIBUTE = Transport.class.getName();

    /** The most that one {@link #write} takes. With its chunk's framing, that is 128 kB. */
    int PIECE_BYTES = (128 << 10) - 16;

    /** @param stallNanos how long a reader may take nothing */
    record Limits(long stallNanos, int connections, int threads) {}

    static Transport of(ServletRequest request) {
        return (Transport) request.getAttribute(ATTRIBUTE);
    }

    Limits limits();

    /** Whether an answer of this size can be written without any chance of blocking. */
    boolean surelyTakes(long bytes);

    /** Whether a slow reader may hold a thread, however the answer is written. */
    boolean mayHoldThread();

    /** Runs the task on one of the container's threads, where the request cannot be recycled under it. */
    void execute(AsyncContext context, Runnable task);

    /** Looks without blocking, unless the request has stopped waiting. False also if it cannot look just now. */
    boolean clientHasLeft(BooleanSupplier stillWaits);

    /** Has the container try to send what it holds, though the socket has not said that there is room. */
    void tryWriting();

    /** Queues one chunk. The servlet's stream would also wait for the poller after each, which halves the speed. */
    void write(byte[] piece, int count) throws IOException;

    /** Sends what the socket takes without blocking. Until all is sent, the servlet's stream is not ready. */
    void flush();

    /** Ends the body. Completing the request would too, but would block on whatever is left to send. */
    void finish();

    /** Closes the connection without the final chunk, or resets the stream. */
    void cut();

    /**
     * Called last, when the request is complete.
     *
     * @param status what the metrics are to count; the container would count any cut as a 500
     * @param hasUnreadBody whether the connection must close, as the container would block to read the rest
     */
    void completed(int status, boolean hasUnreadBody);
}
