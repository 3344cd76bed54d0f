package dev.factorial.service;

import com.google.errorprone.annotations.concurrent.GuardedBy;

/** A checked value. It counts against the budget for as long as the cache holds it or anyone reads it. */
final class Value {
    /** The objects around the limbs, and the cache's entry. */
    static final int OVERHEAD_BYTES = 256;

    private final Result result;
    private final MemoryBudget budget;

    @GuardedBy("this")
    private int readers;

    @GuardedBy("this")
    private boolean cached;

    Value(Result result, MemoryBudget budget) {
        this.result = result;
        this.budget = budget;
    }

    long bytes() {
        return result.footprint() + OVERHEAD_BYTES;
    }

    synchronized Lease lease() {
        change(readers + 1, cached);
        return new Lease(result, this::endLease);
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
