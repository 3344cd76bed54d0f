package dev.factorial.web.tomcat;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.io.IOException;
import java.net.StandardSocketOptions;
import java.nio.channels.SocketChannel;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Bounds what all sockets together keep in the system's memory, which counts against a container's limit.
 *
 * <p>Left alone, the system grows a socket's send buffer to megabytes. A long link needs that, as it carries one
 * buffer in each round trip; but a client that stops reading pins it all. Fixing the size ends the growth for good. So
 * sockets grow while a shared allowance lasts, and only those that find it spent are fixed: at a fair size
 * from a reserve, or at the least one while that is spent too.
 *
 * <p>Java cannot ask what a socket still holds. Each is charged all that it was given, up to its buffer's size. When
 * the allowance seems spent, the system's own table shows how much has left since, also of sockets that are closed.
 */
final class SendBuffers {
    /** What every socket may hold. */
    static final int OWN_BYTES = 32 << 10;

    /** The size of a socket that is fixed, while the reserve lasts. */
    static final int FIXED_BYTES = 256 << 10;

    /** Linux doubles the size that it is given, and Java halves the size that it reads. */
    private static final int SYSTEM_FACTOR = 2;

    /** The table is long on a busy machine. Reading it takes at most one part in this many of the time. */
    private static final int PAUSE_FACTOR = 20;

    private static final Logger LOG = LoggerFactory.getLogger(SendBuffers.class);

    private final long allowance;
    private final long reserve;
    private final Supplier<Optional<Map<Ports, Long>>> table;

    @GuardedBy("this")
    private final Set<Account> charged = new HashSet<>();

    @GuardedBy("this")
    private long total;

    @GuardedBy("this")
    private long nextReading = System.nanoTime();

    /** Connections that share both ports are taken together, which only overcharges them. */
    record Ports(int local, int remote) {}

    /** The table gives the bytes that each connection has queued; it is empty where the system has none. */
    SendBuffers(long allowance, long reserve, Supplier<Optional<Map<Ports, Long>>> table) {
        this.allowance = allowance;
        this.reserve = reserve;
        this.table = table;
    }

    Account accountFor(SocketChannel socket) {
        return new Account(socket);
    }

    /** One connection, whose {@link Outbox} guards it. */
    final class Account {
        private final SocketChannel socket;
        private long given;
        private int fixedSize;
        private @Nullable Ports ports;
        private long charge;

        private Account(SocketChannel socket) {
            this.socket = socket;
        }

        void beforeWriting(long bytes) throws IOException {
            given += bytes;
            if (given <= OWN_BYTES || (fixedSize == 0 && mayGrow(bytes))) {
                return;
            }
            int size = charge(this, bytes, FIXED_BYTES, allowance + reserve) ? FIXED_BYTES : OWN_BYTES;
            if (size != fixedSize) {
                LOG.debug("Send buffers hold {} bytes or more, so this connection's stays at {}", allowance, size);
                socket.setOption(StandardSocketOptions.SO_SNDBUF, size / SYSTEM_FACTOR);
                fixedSize = size;
            }
        }

        /** A socket that has been given little is left alone, as fixing it would gain nothing. */
        private boolean mayGrow(long bytes) throws IOException {
            long size = (long) SYSTEM_FACTOR * socket.getOption(StandardSocketOptions.SO_SNDBUF);
            return charge(this, bytes, size, given <= FIXED_BYTES ? allowance + reserve : allowance);
        }

        private long chargeAfter(long bytes, long size) {
            return Math.max(charge, Math.min(size, ports == null ? given : charge + bytes));
        }
    }

    private synchronized boolean charge(Account account, long bytes, long size, long bound) {
        if (!fits(account, account.chargeAfter(bytes, size), bound) && System.nanoTime() - nextReading >= 0) {
            releaseWhatWasSent();
        }
        long charge = account.chargeAfter(bytes, size);
        if (!fits(account, charge, bound)) {
            return false;
        }
        if (account.ports == null) {
            account.ports = new Ports(
                    account.socket.socket().getLocalPort(),
                    account.socket.socket().getPort());
        }
        setCharge(account, charge);
        return true;
    }

    @GuardedBy("this")
    private boolean fits(Account account, long charge, long bound) {
        return charge == account.charge || total - account.charge + charge <= bound;
    }

    @GuardedBy("this")
    private void releaseWhatWasSent() {
        long start = System.nanoTime();
        Optional<Map<Ports, Long>> queued = table.get();
        for (Account account : List.copyOf(charged)) {
            long held = queued.map(bytes -> bytes.getOrDefault(account.ports, 0L))
                    .orElse(account.socket.isOpen() ? account.charge : 0);
            setCharge(account, Math.min(account.charge, held));
        }
        nextReading = start + PAUSE_FACTOR * (System.nanoTime() - start);
    }

    @GuardedBy("this")
    private void setCharge(Account account, long charge) {
        total += charge - account.charge;
        account.charge = charge;
        if (charge > 0) {
            charged.add(account);
        } else {
            charged.remove(account);
        }
    }
}
