package dev.factorial.web.tomcat;

import dev.factorial.web.stream.Transport;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.apache.coyote.ActionCode;
import org.apache.coyote.ContinueResponseTiming;
import org.apache.coyote.Request;
import org.apache.coyote.Response;

/** What HTTP/1 and HTTP/2 have in common, on Tomcat's own response. */
abstract class TomcatResponse implements Transport {
    final Response response;
    final Connection connection;
    private final long stallNanos;
    private final Connection.Reservation reservation = new Connection.Reservation();

    /** 0 until the request is complete. */
    private volatile int finalStatus;

    TomcatResponse(Request request, Connection connection, long stallNanos) {
        this.response = request.getResponse();
        this.connection = connection;
        this.stallNanos = stallNanos;
    }

    /** Streams take turns, so a steady reader of many comes back to each only rarely. */
    @Override
    public long stallNanos() {
        return stallNanos * Math.max(1, connection.reservationCount());
    }

    @Override
    public boolean isMultiplexed() {
        return connection.isMultiplexed();
    }

    @Override
    public boolean reserve(long bytes, boolean isLong) {
        ConnectionBudget.Share brief = bytes > TINY_BYTES ? ConnectionBudget.Share.SHORT : ConnectionBudget.Share.TINY;
        return connection.reserve(reservation, bytes, isLong ? ConnectionBudget.Share.LONG : brief);
    }

    @Override
    public void shrink(long bytes) {
        connection.shrink(reservation, bytes);
    }

    @Override
    public void release() {
        connection.release(reservation);
    }

    @Override
    public void setWaitsForClient(boolean waits) {
        reservation.waitsForClient = waits;
    }

    @Override
    public void countReceived(int bytes) {
        connection.outbox.countProgress(bytes);
    }

    @Override
    public boolean whenSent(Runnable task) {
        return connection.outbox.whenSent(task);
    }

    @Override
    public void write(byte[] piece, int count) throws IOException {
        connection.outbox.gather(() -> {
            response.doWrite(ByteBuffer.wrap(piece, 0, count));
            flush();
        });
    }

    @Override
    public void flush() {
        response.action(ActionCode.CLIENT_FLUSH, null);
    }

    @Override
    public void askForBody() {
        response.action(ActionCode.ACK, ContinueResponseTiming.ALWAYS);
        // Or the first read would ask again.
        response.getRequest().setExpectation(false);
    }

    @Override
    public void cut() {
        response.action(ActionCode.CLOSE_NOW, null);
    }

    @Override
    public void completed(int status, boolean hasUnreadBody) {
        // Under HTTP/2 Tomcat resets the stream by itself, and would answer this as an error, with a blocking write.
        if (hasUnreadBody && !isMultiplexed()) {
            response.action(ActionCode.DISABLE_SWALLOW_INPUT, null);
        }
        finalStatus = status;
        restoreStatus();
    }

    /** Tomcat sets 500 for every request that ends by closing its connection, whatever was sent. */
    void restoreStatus() {
        if (finalStatus != 0) {
            response.setStatus(finalStatus);
        }
    }
}
