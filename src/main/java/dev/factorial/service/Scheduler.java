package dev.factorial.service;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.factorial.arithmetic.runtime.Buffers;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.arithmetic.runtime.Workers;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Decides when each computation runs.
 *
 * <p>There are two lanes, each first come, first served. A large computation starts when a thread is free and its
 * estimate fits the budget. While it does not fit, others may pass it as {@link Backfill} allows. Small ones have their own threads and work
 * memory, and so never wait for a large one.
 *
 * <p>Every request waits on a future of its own. A computation is cancelled when the last of its futures is done early.
 *
 * <p>This object's lock also guards the lanes, each computation's waiters and all changes to the cache.
 * Futures are completed outside it, because that runs the callers' code.
 */
final class Scheduler implements AutoCloseable {
    private static final Estimate SMALL_WORK = Estimate.outsideBuffers(1, 0);

    private final Settings settings;
    private final HeapPlan heap;
    private final MemoryBudget budget;
    private final Backfill backfill;
    private final ValueCache cache;
    private final ModulusCache moduli;
    private final Calculator calculator;
    private final Meters meters;
    private final Activity activity;
    private final Lane large;
    private final Lane small;

    @GuardedBy("this")
    private final Map<Key, Computation> shared = new HashMap<>();

    private final ScheduledExecutorService leaders;
    private final AtomicBoolean waitingForMemory = new AtomicBoolean();

    @GuardedBy("this")
    private boolean draining;

    /** The warm-up holds memory. It gives that back as soon as it sees a user's computation waiting. */
    @GuardedBy("this")
    private boolean lent;

    private static final class Lane {
        final Deque<Computation> queue = new ArrayDeque<>();
        final Workers workers;
        final int threads;
        int freeThreads;
        long arrivals;

        Lane(int threads, Buffers buffers) {
            workers = new Workers(threads, buffers);
            this.threads = threads;
            freeThreads = threads;
        }

        boolean isIdle() {
            return freeThreads == threads && queue.isEmpty();
        }
    }

    private static final class Computation {
        final @Nullable Key key;
        final Lane lane;
        final long place;
        final List<CompletableFuture<Lease>> waiters = new ArrayList<>();
        volatile boolean cancelled;

        WorkPlan plan;

        /** Settled when it starts. */
        Estimate estimate = SMALL_WORK;

        Computation(WorkPlan plan, Lane lane) {
            this.plan = plan;
            this.key = plan.key();
            this.lane = lane;
            this.place = lane.arrivals++;
        }
    }

    Scheduler(
            Settings settings,
            HeapPlan heap,
            Buffers buffers,
            Calculator calculator,
            Meters meters,
            Activity activity) {
        this.settings = settings;
        this.heap = heap;
        this.budget = new MemoryBudget(heap, buffers);
        this.backfill = new Backfill(budget, heap.budgetForLarge());
        this.cache = new ValueCache(heap.cacheBytes());
        this.moduli = new ModulusCache(heap, budget);
        this.calculator = calculator;
        this.meters = meters;
        this.activity = activity;
        this.large = new Lane(settings.threadCount(), buffers);
        this.small = new Lane(heap.smallThreads(), buffers);
        // One more than the lanes have, to look for work when memory is freed.
        this.leaders = Threads.started("leader", large.threads + small.threads + 1);
        budget.onFreed(() -> {
            if (waitingForMemory.compareAndSet(true, false)) {
                leaders.execute(this::startWhatFits);
            }
        });
        meters.gauge("queue.depth", "Large computations that wait", this::queueDepth);
        meters.gauge("cache.bytes", "Heap held by cached values and moduli", () -> cache.bytes() + moduli.bytes());
        meters.gauge("moduli.bytes", "Heap held by the factors and tables of moduli", moduli::bytes);
        meters.gauge("memory.reserved.bytes", "Heap reserved by running computations", budget::reservedBytes);
        meters.gauge("memory.values.bytes", "Heap held by values, cached or being read", budget::valueBytes);
        meters.gauge("memory.buffers.bytes", "Heap held by work buffers, in use or idle", buffers::bytes);
        meters.gauge("memory.budget.bytes", "Heap available for computations and values", heap::budget);
    }

    @Override
    public void close() {
        leaders.shutdownNow();
    }

    ModulusCache moduli() {
        return moduli;
    }

    Optional<Lease> cached(Key key) {
        return cache.lease(key);
    }

    /** The future value. Completing the future in any other way, such as by cancelling it, withdraws the request. */
    synchronized CompletableFuture<Lease> submit(WorkPlan plan) {
        Key key = plan.key();
        // It may have been finished since the caller looked.
        Optional<Lease> finished = key == null ? Optional.empty() : cache.lease(key);
        if (finished.isPresent()) {
            return CompletableFuture.completedFuture(finished.get());
        }
        Computation running = shared.get(key);
        return waitFor(running != null ? running : enqueue(plan));
    }

    /**
     * Does small work on the calling thread, if its lane has a place free. Waking another thread, and being woken by it,
     * would take a good part of the time that the work does.
     */
    Optional<CompletableFuture<Lease>> doHere(WorkPlan plan) {
        Key key = plan.key();
        Computation computation;
        CompletableFuture<Lease> result;
        synchronized (this) {
            if (small.freeThreads == 0 || (key != null && (shared.containsKey(key) || cache.has(key)))) {
                return Optional.empty();
            }
            computation = new Computation(plan, small);
            small.freeThreads--;
            share(computation);
            result = waitFor(computation);
            reportActivity();
        }
        run(computation);
        return Optional.of(result);
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    @GuardedBy("this")
    private CompletableFuture<Lease> waitFor(Computation computation) {
        CompletableFuture<Lease> waiter = new CompletableFuture<>();
        computation.waiters.add(waiter);
        waiter.whenComplete((lease, failure) -> withdraw(computation, waiter));
        return waiter;
    }

    /** Refuses new large computations and those that still wait. Running ones go on. */
    void drain() {
        List<CompletableFuture<Lease>> refused = new ArrayList<>();
        synchronized (this) {
            draining = true;
            for (Computation computation : large.queue) {
                refused.addAll(retire(computation));
            }
            large.queue.clear();
            reportActivity();
        }
        refused.forEach(waiter -> waiter.completeExceptionally(shuttingDown()));
    }

    synchronized void resume() {
        draining = false;
    }

    /** Reserves memory for work that nobody asked for, if nothing else runs and no value has to be evicted. */
    synchronized boolean lendIfSpare(Estimate estimate) {
        if (lent || !large.isIdle() || !small.isIdle() || !budget.fits(estimate.bytes(), heap.budgetForLarge())) {
            return false;
        }
        budget.reserve(estimate);
        lent = true;
        return true;
    }

    synchronized void takeBack(Estimate estimate) {
        lent = false;
        budget.release(estimate);
        startWhatFits();
    }

    @GuardedBy("this")
    private void reportActivity() {
        activity.setComputing(!large.isIdle() || !small.isIdle());
    }

    private synchronized int queueDepth() {
        return large.queue.size();
    }

    private static Refusal shuttingDown() {
        return Refusal.busy("This instance is shutting down.");
    }

    @GuardedBy("this")
    private Computation enqueue(WorkPlan plan) {
        if (draining && !plan.isSmall()) {
            throw shuttingDown();
        }
        Computation computation = new Computation(plan, plan.isSmall() ? small : large);
        computation.lane.queue.add(computation);
        startWhatFits();
        if (large.queue.size() > settings.queueSize() + (lent ? large.freeThreads : 0)
                && large.queue.remove(computation)) {
            reportActivity();
            throw Refusal.busy("The queue of large computations is full (factorial.queue-size).");
        }
        if (computation.lane.queue.peekLast() == computation) {
            computation.plan = plan.forWaiting();
        }
        share(computation);
        return computation;
    }

    @GuardedBy("this")
    private void share(Computation computation) {
        if (computation.key != null) {
            shared.put(computation.key, computation);
        }
    }

    private synchronized void withdraw(Computation computation, CompletableFuture<Lease> waiter) {
        if (computation.waiters.removeIf(other -> other == waiter) && computation.waiters.isEmpty()) {
            computation.cancelled = true;
            shared.remove(computation.key, computation);
            meters.cancelled();
            computation.lane.queue.remove(computation);
            startWhatFits();
        }
    }

    private synchronized void startWhatFits() {
        reportActivity();
        while (small.freeThreads > 0 && !small.queue.isEmpty()) {
            start(small.queue.remove());
        }
        List<Backfill.Waiting> passed = new ArrayList<>();
        for (Iterator<Computation> line = large.queue.iterator(); !lent && large.freeThreads > 0 && line.hasNext(); ) {
            // Set before looking, so that memory freed meanwhile is not missed.
            waitingForMemory.set(true);
            Computation next = line.next();
            long room = heap.budgetForLarge() - budget.pinnedBytes();
            next.estimate = next.plan.within(room, settings.threadCount());
            if (backfill.allows(next.plan.resultBytes(), next.estimate, passed)
                    && makeRoom(next.estimate.bytes(), heap.budgetForLarge())) {
                line.remove();
                if (!passed.isEmpty()) {
                    backfill.overtook(next.place, next.plan.resultBytes(), next.estimate);
                }
                start(next);
            } else {
                passed.add(new Backfill.Waiting(next.place, next.plan.leastBudget()));
            }
        }
    }

    /** Evicts cached values until the bytes fit, unless even evicting all would not be enough. */
    @GuardedBy("this")
    private boolean makeRoom(long bytes, long limit) {
        while (!budget.fits(bytes, limit)) {
            if (budget.pinnedBytes() + bytes > limit || !(cache.evictUnread() || moduli.evictColdest())) {
                return false;
            }
        }
        return true;
    }

    @GuardedBy("this")
    private void start(Computation computation) {
        computation.lane.freeThreads--;
        budget.reserve(computation.estimate);
        leaders.execute(() -> run(computation));
    }

    private void run(Computation computation) {
        long start = System.nanoTime();
        Result result;
        // A small value may use its lane's idle threads, with their work memory.
        int threads = computation.lane == small
                ? computation.plan.usefulThreads(heap.smallThreads())
                : computation.estimate.threads();
        try (Team team = computation.lane.workers.team(threads, () -> computation.cancelled)) {
            result = calculator.resultOf(computation.plan, computation.estimate, team);
        } catch (RuntimeException | Error failure) {
            fail(computation, failure);
            return;
        }
        deliver(computation, new Value(computation.key, result, System.nanoTime() - start, budget));
    }

    private void deliver(Computation computation, Value value) {
        IdentityHashMap<CompletableFuture<Lease>, Optional<Lease>> answers = new IdentityHashMap<>();
        synchronized (this) {
            free(computation, value);
            // A large value takes part of the room that its computation had; a small one has to find some.
            boolean hasRoom = computation.lane == large || makeRoom(value.bytes(), heap.budget());
            boolean served = hasRoom || value.bytes() <= HeapPlan.ALWAYS_SERVED_BYTES;
            retire(computation)
                    .forEach(waiter -> answers.put(waiter, served ? Optional.of(value.lease()) : Optional.empty()));
            if (hasRoom && computation.key != null && !computation.cancelled) {
                cache.put(computation.key, value);
            }
            startWhatFits();
        }
        answers.forEach((waiter, lease) -> {
            if (lease.isEmpty()) {
                waiter.completeExceptionally(Refusal.busy("Downloads in progress hold all the memory."));
            } else if (!waiter.complete(lease.get())) {
                lease.get().close();
            }
        });
    }

    private void fail(Computation computation, Throwable failure) {
        List<CompletableFuture<Lease>> waiters;
        synchronized (this) {
            free(computation, null);
            waiters = retire(computation);
            startWhatFits();
        }
        waiters.forEach(waiter -> waiter.completeExceptionally(failure));
    }

    @GuardedBy("this")
    private void free(Computation computation, @Nullable Value value) {
        if (computation.lane == large) {
            backfill.ended(computation.place, value);
        }
        computation.lane.freeThreads++;
        budget.release(computation.estimate);
    }

    /** Lets no more requests join, and hands over those that wait. */
    @GuardedBy("this")
    private List<CompletableFuture<Lease>> retire(Computation computation) {
        shared.remove(computation.key, computation);
        List<CompletableFuture<Lease>> waiters = List.copyOf(computation.waiters);
        computation.waiters.clear();
        return waiters;
    }
}
