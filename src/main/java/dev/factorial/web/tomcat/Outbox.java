package dev.factorial.web.tomcat;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.factorial.web.stream.Transport;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.SocketChannel;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that one connection sends, after any framing and encryption. A write never waits for the client: what the socket
 * does not take at once stays in a backlog, which the {@link BacklogWriter} sends later. Tomcat by itself would block a
 * thread, which under HTTP/2 it does even for headers.
 *
 * <p>A writer of a long answer keeps the backlog short by waiting, in {@link #whenSent}, after each piece.
 */
final class Outbox {
    /** A client that reads this fast is never overdue. The manual promises 10 kB/s; the rest is a margin. */
    private static final long LEAST_BYTES_A_SECOND = 8_000;

    /** More than the buffers of both ends hold, so anything before that has been read. */
    private static final long MOST_BUFFERED_BYTES = 16 << 20;

    /** The objects around each part of the backlog. */
    private static final int PART_OVERHEAD_BYTES = 80;

    /** Writers never wait, so a few buffers serve all threads. */
    static final int GATHER_BUFFER_COUNT = 8;

    /** Each holds a piece with its framing. */
    private static final Queue<ByteBuffer> GATHER_BUFFERS = Stream.generate(
                    () -> ByteBuffer.allocateDirect(Transport.PIECE_BYTES + (4 << 10)))
            .limit(GATHER_BUFFER_COUNT)
            .collect(Collectors.toCollection(ConcurrentLinkedQueue::new));

    private final SocketChannel socket;
    private final SendBuffers.Account account;
    private final Runnable onChange;

    @GuardedBy("this")
    private final Deque<ByteBuffer> backlog = new ArrayDeque<>(0);

    @GuardedBy("this")
    private final Deque<Waiter> waiters = new ArrayDeque<>(0);

    @GuardedBy("this")
    private @Nullable ByteBuffer gathered;

    private volatile long backlogBytes;
    private volatile long lastProgress = System.nanoTime();
    private volatile long due = lastProgress;

    /** The task runs once this part of the backlog has been sent. */
    private record Waiter(ByteBuffer part, Runnable task) {}

    /** Some writes to this outbox. */
    interface Writes {
        void run() throws IOException;
    }

    /** The listener hears, under this object's lock, that the backlog has changed. */
    Outbox(SocketChannel socket, SendBuffers.Account account, Runnable onChange) {
        this.socket = socket;
        this.account = account;
        this.onChange = onChange;
    }

    /** The heap that the backlog holds; 0 if there is none. */
    long backlogBytes() {
        return backlogBytes;
    }

    /** When the socket last took something, or the backlog began. */
    long lastProgress() {
        return lastProgress;
    }

    /**
     * When a client that keeps the least rate will have read all that the socket has taken. Buffers at both ends hide a
     * reader's progress for long, so only after this time is it known to be slower.
     */
    long due() {
        return due;
    }

    /** Moves the due time, for bytes that have gone either way. */
    synchronized void countProgress(long bytes) {
        long now = System.nanoTime();
        lastProgress = now;
        due = now + Math.min(Math.max(0, due - now) + nanosToRead(bytes), nanosToRead(MOST_BUFFERED_BYTES));
    }

    private static long nanosToRead(long bytes) {
        return TimeUnit.SECONDS.toNanos(bytes) / LEAST_BYTES_A_SECOND;
    }

    /** Takes all the bytes. */
    synchronized void write(ByteBuffer bytes) throws IOException {
        if (gathered != null && gathered.remaining() < bytes.remaining()) {
            send(gathered.flip());
            gathered.clear();
        }
        if (gathered != null && gathered.remaining() >= bytes.remaining()) {
            gathered.put(bytes);
        } else {
            send(bytes);
        }
    }

    /** Hands the writes to the system in one call. Tomcat makes one for every 8 kB, to keep idle connections small. */
    void gather(Writes writes) throws IOException {
        boolean isFirst = startGathering();
        try {
            writes.run();
        } finally {
            if (isFirst) {
                stopGathering();
            }
        }
    }

    private synchronized boolean startGathering() {
        if (gathered != null) {
            return false;
        }
        gathered = GATHER_BUFFERS.poll();
        return gathered != null;
    }

    private synchronized void stopGathering() throws IOException {
        ByteBuffer buffer = Objects.requireNonNull(gathered);
        try {
            flush();
        } finally {
            gathered = null;
            GATHER_BUFFERS.add(buffer.clear());
        }
    }

    /** Sends on what is being gathered. */
    synchronized void flush() throws IOException {
        if (gathered != null) {
            send(gathered.flip());
            gathered.clear();
        }
    }

    @GuardedBy("this")
    private void send(ByteBuffer bytes) throws IOException {
        if (!socket.isOpen()) {
            throw new ClosedChannelException();
        }
        if (backlog.isEmpty() && bytes.hasRemaining()) {
            offer(bytes);
            lastProgress = System.nanoTime();
        }
        if (bytes.hasRemaining()) {
            ByteBuffer part = ByteBuffer.allocate(bytes.remaining()).put(bytes).flip();
            backlog.add(part);
            changeBacklog(part.capacity() + PART_OVERHEAD_BYTES);
        }
    }

    /** Whether the socket took it all. */
    @GuardedBy("this")
    private boolean offer(ByteBuffer bytes) throws IOException {
        account.beforeWriting(bytes.remaining());
        int count = socket.write(bytes);
        if (count > 0) {
            countProgress(count);
        }
        return !bytes.hasRemaining();
    }

    /** Has the task run once the present backlog is sent or lost. False, and it never runs, if there is no backlog. */
    synchronized boolean whenSent(Runnable task) {
        return !backlog.isEmpty() && waiters.add(new Waiter(backlog.getLast(), task));
    }

    /** Sends as much of the backlog as the socket takes. */
    void drain() throws IOException {
        List<Runnable> ready = new ArrayList<>();
        try {
            synchronized (this) {
                while (!backlog.isEmpty() && offer(backlog.getFirst())) {
                    removeFirst(ready);
                }
            }
        } finally {
            ready.forEach(Runnable::run);
        }
    }

    /** For when the socket has been closed. */
    void discard() {
        List<Runnable> ready = new ArrayList<>();
        synchronized (this) {
            while (!backlog.isEmpty()) {
                removeFirst(ready);
            }
        }
        ready.forEach(Runnable::run);
    }

    @GuardedBy("this")
    @SuppressWarnings("ReferenceEquality")
    private void removeFirst(List<Runnable> ready) {
        ByteBuffer part = backlog.removeFirst();
        while (!waiters.isEmpty() && waiters.getFirst().part() == part) {
            ready.add(waiters.removeFirst().task());
        }
        changeBacklog(-part.capacity() - PART_OVERHEAD_BYTES);
    }

    @GuardedBy("this")
    @SuppressWarnings("NonAtomicVolatileUpdate")
    private void changeBacklog(long bytes) {
        backlogBytes += bytes;
        onChange.run();
    }
}
