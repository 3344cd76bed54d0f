package dev.factorial.web.tomcat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.CancelledKeyException;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.ClosedSelectorException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/** One thread that looks after the connections that have a backlog or are closing. It sleeps while there are none. */
final class BacklogWriter implements AutoCloseable {
    /** A large send buffer says that it has room only when a third is free, so a write is also tried this often. */
    private static final int TRIES_BEFORE_GIVING_UP = 8;

    private static final long LONGEST_PAUSE_NANOS = TimeUnit.SECONDS.toNanos(2);

    private final Selector selector = Selector.open();
    private final LongSupplier stallNanos;

    BacklogWriter(String threadName, LongSupplier stallNanos) throws IOException {
        this.stallNanos = stallNanos;
        Thread thread = new Thread(this::run, threadName);
        thread.setDaemon(true);
        thread.start();
    }

    /** Sets the {@link SelectionKey} operations for which the connection is called. */
    void watch(SocketChannel socket, int operations, Connection connection) {
        try {
            socket.register(selector, operations, connection);
            wakeUp();
        } catch (ClosedChannelException | CancelledKeyException | ClosedSelectorException closed) {
            // There is nothing left to watch.
        }
    }

    /** A closed socket stays open in the system until the selector has looked at it again. */
    void wakeUp() {
        selector.wakeup();
    }

    private void run() {
        long lastRound = System.nanoTime();
        boolean isWatching = false;
        try {
            while (selector.isOpen()) {
                long pause = Math.min(stallNanos.getAsLong() / TRIES_BEFORE_GIVING_UP, LONGEST_PAUSE_NANOS);
                selector.select(this::attend, isWatching ? 1 + TimeUnit.NANOSECONDS.toMillis(pause) : 0);
                if (!isWatching) {
                    lastRound = System.nanoTime();
                    isWatching = true;
                } else if (System.nanoTime() - lastRound >= pause) {
                    lastRound = System.nanoTime();
                    isWatching = attendAll();
                }
            }
        } catch (ClosedSelectorException stopped) {
            // The server has stopped.
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Whether any still needs watching. */
    private boolean attendAll() {
        boolean any = false;
        for (SelectionKey key : selector.keys()) {
            any |= attend(key);
        }
        return any;
    }

    private boolean attend(SelectionKey key) {
        return ((Connection) key.attachment()).attend(stallNanos.getAsLong());
    }

    @Override
    public void close() throws IOException {
        selector.close();
    }
}
