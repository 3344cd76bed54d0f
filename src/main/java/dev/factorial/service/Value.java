package dev.factorial.service;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A checked value. It counts against the budget for as long as the cache holds it or anyone reads it. */
final class Value {
    /** The objects around the result, and the cache's entry without its key. */
    private static final int OVERHEAD_BYTES = 256;

    private final Result result;
    private final long workNanos;
    private final long overheadBytes;
    private final MemoryBudget budget;

    @GuardedBy("this")
    private int readers;

    @GuardedBy("this")
    private boolean cached;

    Value(@Nullable Key key, Result result, long workNanos, MemoryBudget budget) {
        this.workNanos = workNanos;
        this.overheadBytes = overheadBytes(key);
        this.result = result;
        this.budget = budget;
    }

    static long overheadBytes(@Nullable Key key) {
        return OVERHEAD_BYTES + (key == null ? 0 : key.bytes());
    }

    long bytes() {
        return result.footprint() + overheadBytes;
    }

    synchronized Lease lease() {
        change(readers + 1, cached);
        return new Lease(result, workNanos, this::endLease);
    }

    /**
     * Empty once it has been evicted and has lost its last reader. Its bytes may then be another computation's, so a
     * reader who found it in the cache just before must not bring it back.
     */
    synchronized Optional<Lease> leaseIfCounted() {
        return readers > 0 || cached ? Optional.of(lease()) : Optional.empty();
    }

    synchronized void setCached(boolean inCache) {
        change(readers, inCache);
    }

    synchronized boolean isBeingRead() {
        return readers > 0;
    }

    private synchronized void endLease() {
        change(readers - 1, cached);
    }

    @GuardedBy("this")
    private void change(int newReaders, boolean newCached) {
        long live = bytesIf(newReaders > 0 || newCached) - bytesIf(readers > 0 || cached);
        long beingRead = bytesIf(newReaders > 0) - bytesIf(readers > 0);
        readers = newReaders;
        cached = newCached;
        if (live != 0 || beingRead != 0) {
            budget.valuesChanged(live, beingRead);
        }
    }

    private long bytesIf(boolean condition) {
        return condition ? bytes() : 0;
    }
}
