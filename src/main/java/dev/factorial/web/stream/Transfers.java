package dev.factorial.web.stream;

import dev.factorial.service.HeapPlan;
import dev.factorial.service.Meters;
import dev.factorial.service.Refusal;
import jakarta.servlet.http.HttpServletRequest;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.springframework.stereotype.Component;

/** All open transfers. It watches them for clients that have left, and keeps connections free for short requests. */
@Component
public class Transfers implements AutoCloseable {
    private static final long WATCH_MILLIS = 200;

    private final int maxLong;
    private final ScheduledExecutorService watch = Executors.newSingleThreadScheduledExecutor();

    // Guarded by this object's lock.
    private final Set<Transfer> open = new HashSet<>();
    private final Set<Transfer> longOnes = new HashSet<>();
    private CompletableFuture<Boolean> noneOpen = new CompletableFuture<>();

    @SuppressWarnings("FutureReturnValueIgnored")
    Transfers(HeapPlan heap, Meters meters) {
        maxLong = heap.connections() * 3 / 4;
        meters.gauge("transfers.open", "Requests that wait for a value or download one", this::openCount);
        watch.scheduleWithFixedDelay(
                () -> watched().forEach(Transfer::cancelIfClientLeft),
                WATCH_MILLIS,
                WATCH_MILLIS,
                TimeUnit.MILLISECONDS);
    }

    public Transfer open(HttpServletRequest request) {
        Transfer transfer = new Transfer(request, this::ended);
        synchronized (this) {
            open.add(transfer);
        }
        return transfer;
    }

    /** Counts the transfer among those that may hold their connection for long, or refuses if there are too many. */
    public synchronized void admitLong(Transfer transfer) {
        if (open.contains(transfer) && !longOnes.contains(transfer)) {
            if (longOnes.size() >= maxLong) {
                throw Refusal.busy("This instance has as many large downloads as its heap allows.");
            }
            longOnes.add(transfer);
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
            longOnes.remove(transfer);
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

    /** Only long transfers are watched: a short computation ends sooner than it could be stopped. */
    private synchronized List<Transfer> watched() {
        return List.copyOf(longOnes);
    }

    @Override
    public void close() {
        watch.shutdownNow();
    }
}
