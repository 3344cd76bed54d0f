package dev.factorial.web.tomcat;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.factorial.web.stream.Transfer;
import java.io.IOException;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.SelectionKey;
import java.nio.channels.SocketChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.tomcat.util.net.SocketEvent;
import org.apache.tomcat.util.net.SocketWrapperBase;
import org.jspecify.annotations.Nullable;

/**
 * A client's connection, from being accepted until its last byte is sent, which may be after Tomcat has let go of it. It
 * keeps its own entry in the {@link ConnectionBudget} up to date.
 *
 * <p>Locks are taken in the order budget, outbox, connection.
 */
final class Connection {
    // What Tomcat keeps on the heap, rounded up from heap histograms.
    private static final int PLAIN_BYTES = 20 << 10;
    private static final int TLS_BYTES = 88 << 10;
    private static final int HTTP2_BYTES = 28 << 10;
    private static final int CLOSING_BYTES = 2 << 10;
    private static final int REQUEST_BYTES = 88 << 10;
    private static final int ENDED_STREAM_BYTES = 300;
    private static final int MOST_ENDED_STREAMS = 550;

    /** The backlog beyond what was reserved: under HTTP/2, refusals and the pieces of streams that were reset. */
    private static final int MOST_UNRESERVED_BYTES = 256 << 10;

    /** Less than this much reading is not worth lingering for. */
    private static final long LEAST_LINGER_NANOS = TimeUnit.SECONDS.toNanos(1);

    /** Enough for a handshake and a request over a long link. */
    private static final long NEW_NANOS = TimeUnit.SECONDS.toNanos(2);

    final Outbox outbox;

    private final SocketChannel socket;
    private final ConnectionBudget budget;
    private final BacklogWriter writer;
    private final int baseBytes;

    /** Null once Tomcat has let go. */
    private volatile @Nullable SocketWrapperBase<?> wrapper;

    /** Tomcat's own count, which includes streams that wait for a thread. Null under HTTP/1. */
    private volatile @Nullable AtomicInteger openStreams;

    private volatile boolean isUpgradeReset;

    @GuardedBy("this")
    private final List<Reservation> reservations = new ArrayList<>(0);

    @GuardedBy("this")
    private long reservedBytes;

    @GuardedBy("this")
    private int runningRequests;

    @GuardedBy("this")
    private long requests;

    @GuardedBy("this")
    private boolean hasPartialRequest;

    @GuardedBy("this")
    private long idleSince = System.nanoTime();

    @GuardedBy("this")
    private boolean isLeaving;

    @GuardedBy("this")
    private boolean isClosed;

    @GuardedBy("this")
    private long charge;

    @GuardedBy("this")
    private int watched;

    /** In the order in which connections are given up. */
    enum Standing {
        /** Chosen to be closed; its memory will soon be free. */
        LEAVING,
        /** It has no whole request, and nothing to send. */
        IDLE,
        /** All its requests wait for the client, which is slower than the least rate. */
        OVERDUE,
        /** It only waits for the client to read the rest of a short answer, for which nothing was reserved. */
        UNRESERVED,
        /** It is idle only because its handshake or first request is still on the way. */
        NEW,
        /** It is being served, or may still be reading what the system has taken. */
        ACTIVE;

        boolean isUnused() {
            return this == IDLE || this == NEW;
        }
    }

    /**
     * A connection at one moment.
     *
     * @param since from when it has had this standing
     * @param isCounted whether Tomcat still has it, so that it counts against the bound on connections
     * @param isLasting whether it will be in use for long
     */
    record Snapshot(
            Connection connection, Standing standing, long since, long bytes, boolean isCounted, boolean isLasting) {}

    /** The memory of one request that outlives its thread. */
    static final class Reservation {
        private long bytes;
        private boolean isLong;
        private boolean isReleased;
        volatile boolean waitsForClient;
    }

    Connection(SocketChannel socket, SocketWrapperBase<?> wrapper, AccountedEndpoint endpoint) {
        this.socket = socket;
        this.wrapper = wrapper;
        this.budget = endpoint.budget();
        this.writer = endpoint.backlogWriter();
        this.baseBytes = bytesWhenNew(endpoint.isSSLEnabled());
        this.outbox = new Outbox(socket, endpoint.sendBuffers.accountFor(socket), this::update);
        budget.add(this);
        update();
    }

    static int bytesWhenNew(boolean hasTls) {
        return hasTls ? TLS_BYTES : PLAIN_BYTES;
    }

    boolean isMultiplexed() {
        return openStreams != null;
    }

    int openStreams() {
        AtomicInteger count = openStreams;
        return count == null ? 0 : count.get();
    }

    int unreadBytes() throws IOException {
        return socket.socket().getInputStream().available();
    }

    void upgradeToHttp2(AtomicInteger streamCount) {
        openStreams = streamCount;
        update();
        budget.shedExcess();
    }

    /** The client has reset the stream that began as the HTTP/1.1 request for the upgrade. */
    void resetUpgradedStream() {
        isUpgradeReset = true;
    }

    boolean isUpgradedStreamReset() {
        return isUpgradeReset;
    }

    boolean isOpen() {
        return wrapper != null && socket.isOpen();
    }

    synchronized void beginRequest() {
        runningRequests++;
        requests++;
    }

    synchronized void endRequest() {
        runningRequests--;
        idleSince = System.nanoTime();
        update();
    }

    /** Tomcat keeps a request's buffers from its first byte on. */
    void setPartialRequest(boolean isPartial) {
        synchronized (this) {
            hasPartialRequest = isPartial;
            update();
        }
        if (isPartial) {
            budget.shedExcess();
        }
    }

    /** Raises the reservation to hold this many bytes of body, if the budget has room. */
    boolean reserve(Reservation reservation, long bodyBytes, ConnectionBudget.Share share) {
        long growth;
        boolean isLong = share == ConnectionBudget.Share.LONG;
        boolean isBehind;
        synchronized (this) {
            growth = Math.max(0, REQUEST_BYTES + bodyBytes - reservation.bytes);
            if (growth == 0 && (reservation.isLong || !isLong)) {
                return true;
            }
            isBehind = waitsForClient();
        }
        // What is sent behind an answer that the client has not taken may stay as long as that one.
        return budget.grant(this, growth, isBehind ? ConnectionBudget.Share.LONG : share, () -> {
            synchronized (this) {
                if (reservation.isReleased) {
                    return;
                }
                if (reservation.bytes == 0) {
                    reservations.add(reservation);
                }
                reservation.bytes += growth;
                reservation.isLong |= isLong;
                reservedBytes += growth;
                update();
            }
        });
    }

    synchronized void shrink(Reservation reservation, long bodyBytes) {
        long excess = reservation.bytes - (REQUEST_BYTES + bodyBytes);
        if (excess > 0 && !reservation.isReleased) {
            reservation.bytes -= excess;
            reservedBytes -= excess;
            update();
        }
    }

    synchronized void release(Reservation reservation) {
        reservation.isReleased = true;
        if (reservations.remove(reservation)) {
            reservedBytes -= reservation.bytes;
            idleSince = System.nanoTime();
            update();
        }
    }

    synchronized int reservationCount() {
        return reservations.size();
    }

    @GuardedBy("this")
    private boolean waitsForClient() {
        return outbox.backlogBytes() > 0 || reservations.stream().anyMatch(request -> request.waitsForClient);
    }

    /** Takes all the bytes, so that Tomcat never waits. Throws if the connection is closed, or has to be for lack of room. */
    void write(ByteBuffer bytes) throws IOException {
        if (outbox.backlogBytes() > MOST_UNRESERVED_BYTES && budget.isTight() && hasOverdrawn()) {
            abort();
        }
        outbox.write(bytes);
    }

    private synchronized boolean hasOverdrawn() {
        return outbox.backlogBytes() > reservedBytes + MOST_UNRESERVED_BYTES;
    }

    synchronized Snapshot snapshot(long now) {
        boolean isLasting = false;
        boolean isServed = hasWork();
        for (Reservation request : reservations) {
            isLasting |= request.isLong || request.waitsForClient;
            isServed |= !request.waitsForClient;
        }
        Standing standing = Standing.ACTIVE;
        long since = now;
        if (isLeaving) {
            standing = Standing.LEAVING;
        } else if (isIdle()) {
            boolean isNew = requests == 0 && !hasPartialRequest && now - idleSince < NEW_NANOS;
            standing = isNew ? Standing.NEW : Standing.IDLE;
            since = idleSince;
        } else if (!isServed && now - outbox.due() > 0) {
            standing = Standing.OVERDUE;
            since = outbox.due();
        } else if (!isServed && reservations.isEmpty() && outbox.backlogBytes() > 0) {
            standing = Standing.UNRESERVED;
            since = outbox.lastProgress();
        }
        return new Snapshot(this, standing, since, charge, wrapper != null, isLasting);
    }

    @GuardedBy("this")
    private boolean isIdle() {
        return wrapper != null && !hasWork() && reservations.isEmpty() && outbox.backlogBytes() == 0;
    }

    /** A stream with no reservation waits for a thread, except one that may have stopped in the middle of its headers. */
    @GuardedBy("this")
    private boolean hasWork() {
        return runningRequests > 0 || openStreams() > reservations.size() + 1;
    }

    /** Tells the budget what the connection now holds, and the backlog's writer what it waits for. */
    private synchronized void update() {
        long bytes = Math.max(reservedBytes, outbox.backlogBytes());
        if (wrapper == null) {
            bytes += CLOSING_BYTES;
        } else if (isMultiplexed()) {
            bytes += baseBytes + HTTP2_BYTES + ENDED_STREAM_BYTES * Math.min(requests, MOST_ENDED_STREAMS);
        } else {
            bytes += baseBytes + (hasPartialRequest ? REQUEST_BYTES : 0);
        }
        bytes = isClosed ? 0 : bytes;
        if (bytes != charge) {
            budget.charge(bytes - charge);
            charge = bytes;
        }
        int operations = outbox.backlogBytes() > 0 ? SelectionKey.OP_WRITE : wrapper == null ? SelectionKey.OP_READ : 0;
        if (operations != watched && socket.isOpen()) {
            watched = operations;
            writer.watch(socket, operations, this);
        }
    }

    /** Marks it as given up. The caller, once it holds no lock, must run the result, which closes it. */
    synchronized Runnable giveUp(Snapshot seen) {
        isLeaving = true;
        SocketWrapperBase<?> tomcat = wrapper;
        if (!seen.standing().isUnused() || tomcat == null) {
            return this::abort;
        }
        return () -> {
            try {
                tomcat.execute(() -> closeIfStillIdle(tomcat, seen.since()));
            } catch (RejectedExecutionException stopping) {
                abort();
            }
        };
    }

    /** An orderly close, with a GOAWAY under HTTP/2. The system still delivers what it has taken. */
    private void closeIfStillIdle(SocketWrapperBase<?> tomcat, long since) {
        tomcat.getLock().lock();
        try {
            boolean hasInput = unreadBytes() > 0;
            synchronized (this) {
                if (hasInput || !isIdle() || idleSince != since) {
                    isLeaving = false;
                    idleSince = System.nanoTime();
                    return;
                }
            }
            if (isMultiplexed()) {
                tomcat.processSocket(SocketEvent.TIMEOUT, false);
            }
            tomcat.close();
        } catch (IOException broken) {
            abort();
        } finally {
            tomcat.getLock().unlock();
        }
    }

    /** Tomcat has let go. The socket stays open while the client has something left to read. */
    void closeWhenSent() {
        try {
            outbox.flush();
        } catch (IOException broken) {
            closeSocket();
        }
        wrapper = null;
        budget.uncount();
        synchronized (this) {
            isLeaving = false;
        }
        if (isDone()) {
            closeSocket();
        } else {
            update();
        }
    }

    /** An HTTP/2 client writes as it reads, and a write to a closed socket would destroy what it has yet to read. */
    private boolean isDone() {
        return !socket.isOpen()
                || (outbox.backlogBytes() == 0
                        && (!isMultiplexed() || outbox.due() - System.nanoTime() < LEAST_LINGER_NANOS));
    }

    /** For the backlog's writer. Says whether it must come again. */
    boolean attend(long stallNanos) {
        try {
            outbox.drain();
            if (outbox.backlogBytes() > 0) {
                if (System.nanoTime() - outbox.lastProgress() > stallNanos) {
                    abort();
                }
            } else if (wrapper != null) {
                return false;
            } else if (isDone() || lingersInVain()) {
                closeSocket();
            }
        } catch (IOException | RuntimeException broken) {
            abort();
        }
        return socket.isOpen();
    }

    /** Shows the client the end, and throws its input away. True once the client has closed too. */
    private boolean lingersInVain() throws IOException {
        socket.shutdownOutput();
        return socket.read(ByteBuffer.wrap(Transfer.buffer())) < 0;
    }

    /** Closes with a reset, which frees the system's buffers too, and which no client takes for an answer's end. */
    void abort() {
        try {
            socket.setOption(StandardSocketOptions.SO_LINGER, 0);
        } catch (IOException alreadyClosed) {
            // Only Tomcat is left to be told.
        }
        closeSocket();
        SocketWrapperBase<?> tomcat = wrapper;
        if (tomcat != null) {
            tomcat.setError(new ClosedChannelException());
            tomcat.processSocket(SocketEvent.ERROR, true);
        }
    }

    void closeSocket() {
        try {
            socket.close();
        } catch (IOException closedAnyway) {
            // The system frees a socket even if closing it fails.
        }
        if (socket.isRegistered()) {
            writer.wakeUp();
        }
        outbox.discard();
        synchronized (this) {
            isClosed = wrapper == null;
            isLeaving = true;
            update();
            if (isClosed) {
                budget.remove(this);
            }
        }
    }
}
