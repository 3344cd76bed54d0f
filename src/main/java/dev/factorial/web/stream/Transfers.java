package dev.factorial.web.stream;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.factorial.service.Activity;
import dev.factorial.service.Meters;
import dev.factorial.service.Refusal;
import dev.factorial.service.Threads;
import jakarta.servlet.http.HttpServletRequest;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.springframework.stereotype.Component;

/** The registry of all open {@link Transfer}s. It opens each, reserves its memory, and watches for clients that have left or stalled. */
@Component
public class Transfers implements AutoCloseable {
    private static final long WATCH_MILLIS = 200;

    /** The container's buffers for a body, the reader's, and later a piece of the answer. */
    private static final int UPLOAD_BYTES = 2 * Transport.PIECE_BYTES;

    private final Activity activity;
    private final Object uploads = new Object();

    private final ScheduledExecutorService watch = Threads.started("watch", 1);

    @GuardedBy("this")
    private final Set<Transfer> open = new HashSet<>();

    @GuardedBy("this")
    private final Set<Transfer> longOnes = new HashSet<>();

    @GuardedBy("this")
    private CompletableFuture<Boolean> noneOpen = new CompletableFuture<>();

    @GuardedBy("this")
    private boolean watching;

    Transfers(Meters meters, Activity activity) {
        this.activity = activity;

        meters.gauge("transfers.open", "Requests that wait for a value or download one", this::openCount);
    }

    /** A transfer with room for a tiny answer. Throws a {@link Refusal} if there is not even that. */
    public Transfer open(HttpServletRequest request) {
        reserve(Transport.of(request), Transport.TINY_BYTES, false);
        Transfer transfer = new Transfer(request, this::ended);
        synchronized (this) {
            open.add(transfer);
            if (!watching) {
                watchIfAnyIsOpen();
            }
        }
        transfer.begin();
        return transfer;
    }

    /** Reserves what a long wait and a large download hold, or throws a {@link Refusal}. */
    public void admitLong(Transfer transfer) {
        reserve(transfer.transport(), Transport.PIECE_BYTES, true);
        synchronized (this) {
            if (open.contains(transfer) && longOnes.add(transfer)) {
                activity.setSending(true);
            }
        }
    }

    /**
     * Reserves what is held of a request's body, or throws a {@link Refusal}. One that is refused gives its memory back
     * before the next may ask, so that uploads which grow side by side are not all refused.
     */
    public void admitUpload(Transfer transfer, long heldBytes) {
        synchronized (uploads) {
            try {
                reserve(transfer.transport(), UPLOAD_BYTES + heldBytes, heldBytes > Reply.MAX_UNCHUNKED_BYTES);
            } catch (Refusal refusal) {
                dropUpload(transfer);
                throw refusal;
            }
        }
    }

    /** For a body that is no longer held, though its rest may take long to arrive. */
    public void dropUpload(Transfer transfer) {
        transfer.transport().shrink(Transport.TINY_BYTES);
    }

    private static void reserve(Transport transport, long bytes, boolean isLong) {
        if (!transport.reserve(bytes, isLong)) {
            throw Refusal.busy("This instance has as many answers under way as its connections allow.");
        }
    }

    /** The reply; or, if there is no room to send it, what is made of the refusal. */
    public Reply admitted(Reply reply, Transfer transfer, Function<Refusal, Reply> refused) {
        try {
            if (reply.isLarge()) {
                admitLong(transfer);
            } else {
                // Both the body and its copy on the way out.
                reserve(
                        transfer.transport(),
                        Math.min(2 * reply.body().length(Long.MAX_VALUE), Transport.PIECE_BYTES),
                        false);
            }
            return reply;
        } catch (Refusal refusal) {
            reply.body().close();
            return refused.apply(refusal);
        }
    }

    /** Completes the next time that no transfer is open. */
    public synchronized CompletableFuture<Boolean> whenNoneIsOpen() {
        return open.isEmpty() ? CompletableFuture.completedFuture(true) : noneOpen;
    }

    private void ended(Transfer transfer) {
        CompletableFuture<Boolean> reached;
        synchronized (this) {
            open.remove(transfer);
            if (longOnes.remove(transfer) && longOnes.isEmpty()) {
                activity.setSending(false);
            }
            if (!open.isEmpty()) {
                return;
            }
            reached = noneOpen;
            noneOpen = new CompletableFuture<>();
        }
        reached.complete(true);
    }

    private synchronized int openCount() {
        return open.size();
    }

    /** An idle service sets no timer. */
    @SuppressWarnings("FutureReturnValueIgnored")
    private synchronized void watchIfAnyIsOpen() {
        watching = !open.isEmpty();
        if (watching) {
            watch.schedule(this::watchAll, WATCH_MILLIS, TimeUnit.MILLISECONDS);
        }
    }

    private void watchAll() {
        try {
            // A short computation ends sooner than it could be stopped.
            copyOf(true).forEach(Transfer::cancelIfClientLeft);
            copyOf(false).forEach(transfer -> transfer.watch(System.nanoTime()));
        } finally {
            watchIfAnyIsOpen();
        }
    }

    private synchronized List<Transfer> copyOf(boolean onlyLong) {
        return List.copyOf(onlyLong ? longOnes : open);
    }

    @Override
    public void close() {
        watch.shutdownNow();
    }
}
