package dev.factorial.web.stream;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.ServletRequest;
import java.io.IOException;
import java.util.function.BooleanSupplier;

/**
 * The container's side of one request: what a {@link Transfer} needs of its connection, beyond the Servlet API. The
 * methods from {@link #write} on may be called only while the container works on that request.
 */
public interface Transport {
    /** The request attribute that holds it. */
    String ATTRIBUTE = Transport.class.getName();

    /** The most that one {@link #write} takes. With its chunk's framing, that is 128 kB. */
    int PIECE_BYTES = (128 << 10) - 16;

    /** The most that a tiny answer holds: a probe's, an error's, or a value of a few thousand digits. */
    int TINY_BYTES = 16 << 10;

    static Transport of(ServletRequest request) {
        return (Transport) request.getAttribute(ATTRIBUTE);
    }

    /** How long the client may take nothing of this answer. */
    long stallNanos();

    /** Whether an answer of this size can be written at once, with no reservation. */
    boolean surelyTakes(long bytes);

    /** Whether the request is one of several streams on its connection. */
    boolean isMultiplexed();

    /**
     * Reserves the memory for this request to outlive its thread, and to hold this many bytes. A later call raises the
     * reservation. False if there is no room.
     */
    boolean reserve(long bytes, boolean isLong);

    /** Lowers the reservation to hold only this many bytes. Any thread may call it. */
    default void shrink(long bytes) {}

    void release();

    /** Only a request that waits for its client can be dropped to make room, and only if that client is too slow. */
    void setWaitsForClient(boolean waits);

    /** A client that sends its body at the least rate is not too slow. */
    void countReceived(int bytes);

    /** Has the task run, on any thread, once all that was written is sent or lost. False if there is nothing to wait for. */
    boolean whenSent(Runnable task);

    /** Runs the task on one of the container's threads, where the request cannot be recycled under it. */
    void execute(AsyncContext context, Runnable task);

    /** Looks without blocking, unless the request has stopped waiting. False also if it cannot look just now. */
    boolean clientHasLeft(BooleanSupplier stillWaits);

    /** Sends one chunk, without blocking. If a stream's window is shut, the servlet's stream is then not ready. */
    void write(byte[] piece, int count) throws IOException;

    void flush();

    /** Sends the 100 Continue that a client may wait for. A request that is refused before this need not send its body. */
    default void askForBody() {}

    /** After a failed read, keeps the connection open for the container's 400. False if it is too late for one. */
    default boolean allowErrorReply() {
        return false;
    }

    /** Ends the body. Completing the request would too, but would block on whatever is left to send. */
    void finish();

    /** Closes the connection without the final chunk, or resets the stream. */
    void cut();

    /**
     * Called last, when the request is complete.
     *
     * @param status what the metrics and the access log are to show; the container would count any cut as a 500
     * @param hasUnreadBody whether the connection must close, as the container would block to read the rest
     */
    void completed(int status, boolean hasUnreadBody);
}
