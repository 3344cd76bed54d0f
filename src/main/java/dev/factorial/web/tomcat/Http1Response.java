package dev.factorial.web.tomcat;

import dev.factorial.web.stream.Transfer;
import jakarta.servlet.AsyncContext;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.function.BooleanSupplier;
import org.apache.coyote.ActionCode;
import org.apache.coyote.Request;
import org.apache.tomcat.util.net.SocketWrapperBase;

/**
 * A response on a connection of its own. Tomcat holds the socket's lock whenever it works on a request, and ends a request under it. So whoever
 * holds that lock, and finds the request not ended, cannot meet the next request in its objects.
 */
final class Http1Response extends TomcatResponse {
    /** A send buffer takes this much, so the backlog rarely holds any of it. */
    private static final int SURE_BYTES = 32 << 10;

    /** Room for as many pipelined requests as a connection may carry. */
    private static final int MAX_KEPT_INPUT = 64 << 10;

    private final SocketWrapperBase<?> socket;
    private volatile boolean hasAllInput = true;

    Http1Response(Request request, Connection connection, long stallNanos, SocketWrapperBase<?> socket) {
        super(request, connection, stallNanos);
        this.socket = socket;
    }

    /** Earlier answers count, since a client that pipelines may have read none of them. */
    @Override
    public boolean surelyTakes(long bytes) {
        return bytes <= SURE_BYTES && connection.outbox.backlogBytes() == 0;
    }

    @Override
    public void execute(AsyncContext context, Runnable task) {
        socket.execute(() -> {
            socket.getLock().lock();
            try {
                task.run();
            } finally {
                socket.getLock().unlock();
            }
        });
    }

    @Override
    public boolean clientHasLeft(BooleanSupplier stillWaits) {
        if (!socket.getLock().tryLock()) {
            return false;
        }
        try {
            return stillWaits.getAsBoolean() && !readAhead();
        } catch (IOException endOrReset) {
            return true;
        } finally {
            socket.getLock().unlock();
        }
    }

    /**
     * The end of input lies behind whatever the client has sent meanwhile, so that is read, and then put back. At the end,
     * some versions of Tomcat throw; with the others, this returns false.
     */
    private boolean readAhead() throws IOException {
        byte[] input = Transfer.buffer();
        int length = 0;
        int count;
        do {
            count = socket.read(false, input, length, input.length - length);
            length += Math.max(0, count);
        } while (count > 0 && length < input.length);
        hasAllInput = hasAllInput && length <= MAX_KEPT_INPUT;
        if (hasAllInput && length > 0) {
            socket.getSocketBufferHandler().expand(length);
            socket.unRead(ByteBuffer.wrap(input, 0, length));
        }
        return count >= 0;
    }

    @Override
    public boolean allowErrorReply() {
        if (response.isCommitted()) {
            return false;
        }
        response.getRequest().setErrorException(null);
        return true;
    }

    @Override
    public void finish() {
        response.action(ActionCode.CLOSE, null);
    }

    /** If what the client sent ahead had to be dropped, the connection must end with this answer. */
    @Override
    public void completed(int status, boolean hasUnreadBody) {
        super.completed(status, hasUnreadBody || !hasAllInput);
    }
}
