package dev.factorial.web.tomcat;

import dev.factorial.web.tomcat.Connection.Snapshot;
import dev.factorial.web.tomcat.Connection.Standing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntSupplier;

/**
 * The one rule for connections, streams and the heap that they hold.
 *
 * <p>Each connection is charged what it holds, and all share one bound on bytes and one on their number. A request that
 * outlives its thread must first reserve its memory. The longer it may last, the less of the bounds it may fill, so
 * there is always room for a new client with a short request. What does not fit is refused, and never taken from a
 * client that is being served.
 *
 * <p>When room is needed, connections are closed in the order of their {@link Standing}, and then the oldest first.
 */
final class ConnectionBudget {
    /** Even in a flood, a client has this long to send its request. Any longer, and newcomers would queue. */
    private static final long GRACE_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

    /** Room is made for several connections at a time: this part of the bounds. */
    private static final int BATCH_DIVISOR = 32;

    private static final Comparator<Snapshot> FIRST_TO_GO = Comparator.comparing(Snapshot::standing)
            .thenComparing((one, other) -> Long.signum(one.since() - other.since()));

    private final long maxBytes;
    private final IntSupplier maxConnections;
    private final Set<Connection> connections = ConcurrentHashMap.newKeySet();
    private final AtomicLong bytes = new AtomicLong();
    private final AtomicInteger count = new AtomicInteger();

    /** How much of the bounds may be in use once a request has been granted its memory. */
    enum Share {
        /** A probe, an error or a value of a few thousand digits. */
        TINY(16),
        /** An answer that is not chunked. */
        SHORT(14),
        /** A large download, or a wait for a large computation. */
        LONG(12);

        private final int sixteenths;

        Share(int sixteenths) {
            this.sixteenths = sixteenths;
        }

        long of(long bound) {
            return Math.max(1, bound * sixteenths / 16);
        }
    }

    ConnectionBudget(long maxBytes, IntSupplier maxConnections) {
        this.maxBytes = maxBytes;
        this.maxConnections = maxConnections;
    }

    void add(Connection connection) {
        connections.add(connection);
        count.incrementAndGet();
    }

    /** Tomcat has let go of a connection. Its bytes count until it is removed. */
    void uncount() {
        count.decrementAndGet();
    }

    void remove(Connection connection) {
        connections.remove(connection);
    }

    void charge(long change) {
        bytes.addAndGet(change);
    }

    long bytes() {
        return bytes.get();
    }

    int count() {
        return count.get();
    }

    /** Whether only the room that is kept for short requests is left. */
    boolean isTight() {
        return bytes() > Share.LONG.of(maxBytes);
    }

    /** Whether a new connection of this size fits now. If it does not, others are closed, which takes a moment. */
    boolean admits(long newBytes) {
        boolean fits = bytes() + newBytes <= maxBytes && count() < maxConnections.getAsInt();
        if (!fits) {
            shed(newBytes, 1, GRACE_NANOS);
        }
        return fits;
    }

    /** For when a connection has grown without asking. If many grow at once, there is no time for grace. */
    void shedExcess() {
        long excess = bytes() - maxBytes;
        if (excess > 0) {
            shed(0, 0, excess > maxBytes / 8 ? 0 : GRACE_NANOS);
        }
    }

    private void shed(long newBytes, int newConnections, long graceNanos) {
        List<Runnable> closings = new ArrayList<>();
        synchronized (this) {
            long now = System.nanoTime();
            long most = maxConnections.getAsInt();
            long excessBytes = bytes() + newBytes - (maxBytes - maxBytes / BATCH_DIVISOR);
            long excessCount = count() + newConnections - (most - most / BATCH_DIVISOR);
            for (Snapshot next : firstToGo(snapshots(now), now, graceNanos)) {
                if (excessBytes <= 0 && (excessCount <= 0 || !next.isCounted())) {
                    continue;
                }
                excessBytes -= next.bytes();
                excessCount -= next.isCounted() ? 1 : 0;
                if (next.standing() != Standing.LEAVING) {
                    closings.add(next.connection().giveUp(next));
                }
            }
        }
        closings.forEach(Runnable::run);
    }

    /** Runs the reservation if the share has room for it, or would have without overdue connections, which then go. */
    boolean grant(Connection asker, long growth, Share share, Runnable reservation) {
        List<Runnable> closings = new ArrayList<>();
        synchronized (this) {
            long roomBytes = share.of(maxBytes) - growth;
            long roomCount = share.of(maxConnections.getAsInt());
            if (bytes() > roomBytes || count() > roomCount) {
                Optional<List<Snapshot>> overdue = inTheWay(asker, roomBytes, roomCount);
                if (overdue.isEmpty()) {
                    return false;
                }
                overdue.get().forEach(seen -> closings.add(seen.connection().giveUp(seen)));
            }
            reservation.run();
        }
        closings.forEach(Runnable::run);
        shedExcess();
        return true;
    }

    /** The overdue connections that must go for the rest to fit; empty if that would not do. Idle ones do not count. */
    private Optional<List<Snapshot>> inTheWay(Connection asker, long roomBytes, long roomCount) {
        long now = System.nanoTime();
        List<Snapshot> inUse = snapshots(now);
        inUse.removeIf(seen -> seen.standing().isUnused() || seen.standing() == Standing.LEAVING);
        long excessBytes = inUse.stream().mapToLong(Snapshot::bytes).sum() - roomBytes;
        inUse.removeIf(seen -> seen.connection().equals(asker));
        long excessCount = inUse.stream().filter(Snapshot::isLasting).count() + 1 - roomCount;
        List<Snapshot> chosen = new ArrayList<>();
        for (Snapshot next : firstToGo(inUse, now, GRACE_NANOS)) {
            if (next.standing() == Standing.OVERDUE && (excessBytes > 0 || (excessCount > 0 && next.isLasting()))) {
                chosen.add(next);
                excessBytes -= next.bytes();
                excessCount -= next.isLasting() ? 1 : 0;
            }
        }
        return excessBytes <= 0 && excessCount <= 0 ? Optional.of(chosen) : Optional.empty();
    }

    private List<Snapshot> snapshots(long now) {
        List<Snapshot> all = new ArrayList<>(count());
        connections.forEach(connection -> all.add(connection.snapshot(now)));
        return all;
    }

    private static List<Snapshot> firstToGo(List<Snapshot> all, long now, long graceNanos) {
        return all.stream()
                .filter(seen -> seen.standing() == Standing.LEAVING
                        || (seen.standing() != Standing.ACTIVE && now - seen.since() >= graceNanos))
                .sorted(FIRST_TO_GO)
                .toList();
    }

    /** For when the server stops. */
    void closeAll() {
        connections.forEach(Connection::closeSocket);
    }
}
