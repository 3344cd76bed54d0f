package dev.factorial.service;

import com.google.errorprone.annotations.concurrent.GuardedBy;

/** A checked value. It counts against the budget for as long as the cache holds it or anyone reads it. */
final class Value {
    /** The objects around the limbs, the cache's entry, and its key with any modulus but without the arguments. */
    private static final int OVERHEAD_BYTES = 448;

    /** The objects of an argument, and of one more number of its size that the definition may keep. */
    private static final int ARGUMENT_BYTES = 128;

    private final Result result;
    private final long overheadBytes;
    private final MemoryBudget budget;

    @GuardedBy("this")
    private int readers;

    @GuardedBy("this")
    private boolean cached;

    Value(Job job, Result result, MemoryBudget budget) {
        this.overheadBytes = overheadBytes(job);
        this.result = result;
        this.budget = budget;
    }

    static long overheadBytes(Job job) {
        return OVERHEAD_BYTES
                + job.expression().arguments().stream()
                        .mapToLong(argument -> ARGUMENT_BYTES + 2L * argument.bitLength() / Byte.SIZE)
                        .sum();
    }

    long bytes() {
        return result.footprint() + overheadBytes;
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
