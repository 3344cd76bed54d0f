package dev.factorial.service;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.algorithm.Formula;
import dev.factorial.primes.PrimeSieve;
import dev.factorial.summary.Summary;
import java.math.BigInteger;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** All that the web layer may ask for. Whatever cannot be had is a {@link Refusal}. */
public final class FactorialService implements AutoCloseable {
    private final Settings settings;
    private final Limits limits;
    private final Scheduler scheduler;
    private final PrimeSieve sieve;
    private final Meters meters;
    private final ScheduledExecutorService deadlines = Threads.started("deadline", 1);
    private final ExecutorService background = Threads.started("background", 1);

    FactorialService(Settings settings, HeapPlan heap, Scheduler scheduler, PrimeSieve sieve, Meters meters) {
        this.settings = settings;
        this.limits = new Limits(settings, heap);
        this.scheduler = scheduler;
        this.sieve = sieve;
        this.meters = meters;
    }

    public long maxN() {
        return settings.maxN();
    }

    /** How many threads compute large values. */
    public int threads() {
        return settings.threadCount();
    }

    /** The query, if this instance could ever answer it. */
    public Query admit(Formula formula, BigInteger n, int base, Algorithm algorithm) {
        return limits.admit(formula, n, base, algorithm);
    }

    public Optional<Lease> cached(Query query) {
        if (!query.isShared()) {
            return Optional.empty();
        }
        Optional<Lease> lease = scheduler.cached(query);
        meters.cacheLookup(lease.isPresent());
        return lease;
    }

    /** The value, by the deadline. Cancel the future when the client has gone. */
    public CompletableFuture<Lease> compute(Query query) {
        return byDeadline(scheduler.submit(query));
    }

    /** Runs work that is slow but needs no memory, one piece at a time. Cancelled work that has not begun never does. */
    public <T> CompletableFuture<T> inBackground(Supplier<T> work) {
        return byDeadline(CompletableFuture.supplyAsync(work, background));
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    private <T> CompletableFuture<T> byDeadline(CompletableFuture<T> value) {
        long millis = settings.deadline().toMillis();
        Future<?> deadline =
                deadlines.schedule(() -> value.completeExceptionally(late(millis)), millis, TimeUnit.MILLISECONDS);
        value.whenComplete((result, failure) -> deadline.cancel(false));
        return value;
    }

    private static Refusal late(long millis) {
        return new Refusal(
                Refusal.Reason.DEADLINE_EXCEEDED,
                "Waiting and computing took longer than factorial.deadline, " + millis
                        + " ms. Ask for a smaller n or a faster algorithm, or try when the service is less busy.");
    }

    public void admitSummary(BigInteger n) {
        Limits.requireSummarisable(n);
    }

    /** For an n that {@link #admitSummary} has let through. */
    public Summary summary(Formula formula, BigInteger n) {
        return formula.quotient(n).summary();
    }

    public Factorisation factors(Formula formula, BigInteger n) {
        return new Factorisation(formula, limits.withinMaxN(formula, n), sieve);
    }

    /** Takes no more large computations: the instance is shutting down. */
    public void drain() {
        scheduler.drain();
    }

    /** Undoes {@link #drain}. */
    public void resume() {
        scheduler.resume();
    }

    @Override
    public void close() {
        deadlines.shutdownNow();
        background.shutdownNow();
    }
}
