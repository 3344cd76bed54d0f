package dev.factorial.web.tomcat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.SocketChannel;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.apache.tomcat.util.net.NioChannel;
import org.apache.tomcat.util.net.NioEndpoint;
import org.apache.tomcat.util.net.SecureNioChannel;
import org.apache.tomcat.util.net.SocketBufferHandler;
import org.apache.tomcat.util.net.SocketWrapperBase;
import org.apache.tomcat.util.threads.ThreadPoolExecutor;
import org.jspecify.annotations.Nullable;

/** Tomcat's sockets, each with a {@link Connection}: admitted by the budget, and written through its outbox. */
final class AccountedEndpoint extends NioEndpoint {
    private static final long ADMISSION_POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(2);

    /** With more tasks than this waiting for a thread, no further streams are taken in. */
    private static final int MOST_QUEUED_TASKS = 64;

    /** Room for the start of an HTTP/2 connection and one request, such as a probe. */
    private static final int ONE_REQUEST_BYTES = 512;

    /** The length of HTTP/2's preface. */
    private static final int FIRST_READ_BYTES = 24;

    // Both are replaced before the endpoint starts.
    SendBuffers sendBuffers = new SendBuffers(0, 0, Optional::empty);
    private ConnectionBudget budget = new ConnectionBudget(Integer.MAX_VALUE, this::mostConnections);

    private @Nullable BacklogWriter backlogWriter;
    private final Set<Connection> postponed = ConcurrentHashMap.newKeySet();

    /** A channel of this endpoint. There are two classes, as Tomcat has one with TLS and one without. */
    private interface Accounted {
        Connection connection();
    }

    AccountedEndpoint() {
        // A channel belongs to one connection, so none is kept for the next.
        socketProperties.setBufferPool(0);
    }

    /** Empty once the socket is closed. */
    static Optional<Connection> connectionOf(SocketWrapperBase<?> socket) {
        return socket.getSocket() instanceof Accounted channel ? Optional.of(channel.connection()) : Optional.empty();
    }

    void limitHeap(long bytes) {
        budget = new ConnectionBudget(bytes, this::mostConnections);
    }

    ConnectionBudget budget() {
        return budget;
    }

    BacklogWriter backlogWriter() {
        return Objects.requireNonNull(backlogWriter);
    }

    /** How long a client may take nothing. */
    long stallNanos() {
        int millis = getConnectionTimeout();
        return TimeUnit.MILLISECONDS.toNanos(millis > 0 ? millis : Integer.MAX_VALUE);
    }

    private int mostConnections() {
        return getMaxConnections() > 0 ? getMaxConnections() : Integer.MAX_VALUE;
    }

    @Override
    public void startInternal() throws Exception {
        backlogWriter = new BacklogWriter(getName() + "-Backlog", this::stallNanos);
        super.startInternal();
    }

    /** Those of which there is only one, and which nothing restarts. Tomcat keeps no reference to its two. */
    List<Thread> vitalThreads() {
        Set<String> names = Set.of(getName() + "-Acceptor", getName() + "-Poller", getName() + "-Backlog");
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> names.contains(thread.getName()))
                .toList();
    }

    int busyThreads() {
        return getExecutor() instanceof ThreadPoolExecutor pool ? pool.getActiveCount() : 0;
    }

    @Override
    public void stopInternal() {
        super.stopInternal();
        budget.closeAll();
        try {
            backlogWriter().close();
        } catch (IOException failure) {
            getLog().debug("Could not close a selector", failure);
        }
    }

    // Tomcat's own count would stop accepting before anyone knew that a client waits. The budget takes its place.
    @Override
    protected void countUpOrAwaitConnection() {}

    @Override
    protected long countDownConnection() {
        return budget.count();
    }

    @Override
    public long getConnectionCount() {
        return budget.count();
    }

    /** The acceptor calls this with each new socket. Later ones wait in the system's queue meanwhile. */
    @Override
    protected boolean setSocketOptions(SocketChannel socket) {
        while (isRunning() && !isPaused() && !budget.admits(Connection.bytesWhenNew(isSSLEnabled()))) {
            LockSupport.parkNanos(ADMISSION_POLL_NANOS);
        }
        return super.setSocketOptions(socket);
    }

    @Override
    protected NioChannel createChannel(SocketBufferHandler handler) {
        return isSSLEnabled() ? new Secure(handler) : new Plain(handler);
    }

    /**
     * One read of an HTTP/2 connection can make a hundred streams, which hold memory before they have asked for any. So
     * while many tasks wait, a read finds nothing, and Tomcat queues it again behind them. A client with a single
     * request is not held up.
     */
    private boolean postpones(Connection connection) throws IOException {
        postponed.remove(connection);
        return getExecutor() instanceof ThreadPoolExecutor pool
                && pool.getQueue().size() > MOST_QUEUED_TASKS + postponed.size()
                && (connection.openStreams() > 0 || connection.unreadBytes() > ONE_REQUEST_BYTES)
                && postponed.add(connection);
    }

    /** The socket may outlive Tomcat's objects, which the poller's key would keep on the heap. */
    private void letGo(SocketChannel socket, Connection connection) {
        Poller poller = getPoller();
        SelectionKey key = poller == null ? null : socket.keyFor(poller.getSelector());
        if (key != null) {
            key.cancel();
            key.attach(null);
        }
        postponed.remove(connection);
        connection.closeWhenSent();
    }

    private final class Plain extends NioChannel implements Accounted {
        private @Nullable Connection connection;
        private boolean hasRead;

        Plain(SocketBufferHandler handler) {
            super(handler);
        }

        @Override
        public void reset(@Nullable SocketChannel socket, NioSocketWrapper wrapper) throws IOException {
            super.reset(socket, wrapper);
            if (socket != null) {
                connection = new Connection(socket, wrapper, AccountedEndpoint.this);
            }
        }

        @Override
        public Connection connection() {
            return Objects.requireNonNull(connection);
        }

        /** Until Tomcat has seen the preface it reads as for HTTP/1, and would take in the streams behind it too. */
        @Override
        public int read(ByteBuffer target) throws IOException {
            if (hasRead) {
                return super.read(target);
            }
            int count = super.read(target.slice().limit(Math.min(target.remaining(), FIRST_READ_BYTES)));
            hasRead = count > 0;
            target.position(target.position() + Math.max(0, count));
            return count;
        }

        /** Only HTTP/2 reads into several buffers. */
        @Override
        public long read(ByteBuffer[] targets, int offset, int length) throws IOException {
            return postpones(connection()) ? 0 : super.read(targets, offset, length);
        }

        @Override
        public int write(ByteBuffer source) throws IOException {
            int count = source.remaining();
            connection().write(source);
            return count;
        }

        @Override
        public long write(ByteBuffer[] sources, int offset, int length) throws IOException {
            List<ByteBuffer> parts = Arrays.asList(sources).subList(offset, offset + length);
            long count = parts.stream().mapToLong(ByteBuffer::remaining).sum();
            connection().outbox.gather(() -> {
                for (ByteBuffer part : parts) {
                    connection().write(part);
                }
            });
            return count;
        }

        /** So that Tomcat always calls {@link #close(boolean)}. */
        @Override
        public boolean isOpen() {
            return true;
        }

        @Override
        public void close(boolean force) {
            letGo(sc, connection());
        }
    }

    private final class Secure extends SecureNioChannel implements Accounted {
        private @Nullable Connection connection;

        Secure(SocketBufferHandler handler) {
            super(handler, AccountedEndpoint.this);
        }

        @Override
        public void reset(@Nullable SocketChannel socket, NioSocketWrapper wrapper) throws IOException {
            super.reset(socket, wrapper);
            if (socket != null) {
                connection = new Connection(socket, wrapper, AccountedEndpoint.this);
            }
        }

        @Override
        public Connection connection() {
            return Objects.requireNonNull(connection);
        }

        /** Input that has left the socket already would wake no later read. */
        @Override
        public long read(ByteBuffer[] targets, int offset, int length) throws IOException {
            return netInBuffer.position() == 0 && postpones(connection()) ? 0 : super.read(targets, offset, length);
        }

        /** All that is encrypted passes here. */
        @Override
        protected boolean flush(ByteBuffer encrypted) throws IOException {
            if (encrypted.hasRemaining()) {
                connection().write(encrypted);
            }
            return true;
        }

        @Override
        public boolean isOpen() {
            return true;
        }

        @Override
        public void close(boolean force) throws IOException {
            try {
                close();
            } finally {
                letGo(sc, connection());
            }
        }
    }
}
