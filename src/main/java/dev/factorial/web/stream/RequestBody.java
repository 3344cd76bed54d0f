package dev.factorial.web.stream;

import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/**
 * Reads a request's body as it arrives, without holding a thread in between. What no {@link Receiver} wants is thrown
 * away; Tomcat would do that at the end, and block.
 */
final class RequestBody implements ReadListener {
    /** After this many reads, even a fast sender gives up its thread and queues behind other requests. */
    private static final int READS_IN_A_TURN = 16;

    private final Transfer transfer;
    private volatile @Nullable Receiver receiver;
    private volatile @Nullable ServletInputStream in;
    private volatile boolean isComing;

    RequestBody(Transfer transfer) {
        this.transfer = transfer;
    }

    static boolean isAnnounced(HttpServletRequest request) {
        return request.getContentLengthLong() > 0 || request.getHeader(HttpHeaders.TRANSFER_ENCODING) != null;
    }

    /** For the handler's thread. Nothing is read before the handler has returned. */
    void start(HttpServletRequest request, @Nullable Receiver wanting) throws IOException {
        receiver = wanting;
        if (in == null) {
            isComing = true;
            ServletInputStream stream = request.getInputStream();
            in = stream;
            stream.setReadListener(this);
        }
    }

    /** Meanwhile the container reads the socket, and itself reports a client that leaves. */
    boolean isComing() {
        return isComing;
    }

    boolean isWanted() {
        return receiver != null;
    }

    /** Under HTTP/2 the container may report the end while a turn that it did not start is still running. */
    @Override
    public synchronized void onDataAvailable() throws IOException {
        ServletInputStream stream = Objects.requireNonNull(in);
        byte[] piece = Transfer.buffer();
        for (int reads = 0; isComing && !stream.isFinished() && stream.isReady(); reads++) {
            if (reads == READS_IN_A_TURN) {
                transfer.queueTurn(this::onDataAvailable);
                return;
            }
            int count;
            try {
                count = stream.read(piece);
            } catch (IOException unreadable) {
                transfer.refuseBody(unreadable);
                return;
            }
            if (count < 0) {
                onAllDataRead();
            } else if (receiver != null) {
                transfer.received(count);
                offer(piece, count);
            } else {
                transfer.discarded(count);
            }
        }
        if (stream.isFinished()) {
            onAllDataRead();
        } else if (receiver != null) {
            transfer.transport().setWaitsForClient(true);
        }
    }

    @Override
    public synchronized void onAllDataRead() {
        if (isComing) {
            isComing = false;
            offer(Transfer.buffer(), -1);
            transfer.finishIfWritten();
        }
    }

    private void offer(byte[] piece, int count) {
        Receiver wanting = receiver;
        if (wanting != null) {
            transfer.transport().setWaitsForClient(false);
            receiver = wanting.take(piece, count) ? wanting : null;
        }
    }

    /** The transfer hears of it too. */
    @Override
    public void onError(Throwable failure) {}
}
