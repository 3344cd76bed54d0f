package dev.factorial.service;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.factorial.arithmetic.runtime.Buffers;

/**
 * The account of who holds how much of the budget. Idle work buffers are not in it: they fill some of what is free, and
 * are dropped as soon as it is needed. Under its lock it calls nothing but the buffers.
 */
final class MemoryBudget {
    private final HeapPlan plan;
    private final Buffers buffers;
    private volatile Runnable onFreed = () -> {};

    @GuardedBy("this")
    private long reserved;

    @GuardedBy("this")
    private long reservedOutsideBuffers;

    @GuardedBy("this")
    private long values;

    @GuardedBy("this")
    private long valuesBeingRead;

    MemoryBudget(HeapPlan plan, Buffers buffers) {
        this.plan = plan;
        this.buffers = buffers;
        limitBuffers();
    }

    /** The listener may be called under any lock, so it must only hand work to another thread. */
    void onFreed(Runnable listener) {
        onFreed = listener;
    }

    /** What would still be held if every value that nobody reads were dropped. */
    synchronized long pinnedBytes() {
        return reserved + valuesBeingRead;
    }

    synchronized boolean fits(long bytes, long limit) {
        return reserved + values + bytes <= limit;
    }

    synchronized void reserve(Estimate estimate) {
        reserved += estimate.bytes();
        reservedOutsideBuffers += estimate.otherBytes();
        limitBuffers();
    }

    synchronized void release(Estimate estimate) {
        reserved -= estimate.bytes();
        reservedOutsideBuffers -= estimate.otherBytes();
        limitBuffers();
    }

    /** Values have come or gone, or have gained their first reader or lost their last. */
    void valuesChanged(long liveBytes, long beingReadBytes) {
        synchronized (this) {
            valuesBeingRead += beingReadBytes;
            if (liveBytes != 0) {
                values += liveBytes;
                limitBuffers();
            }
        }
        if (liveBytes < 0 || beingReadBytes < 0) {
            onFreed.run();
        }
    }

    synchronized long reservedBytes() {
        return reserved;
    }

    synchronized long valueBytes() {
        return values;
    }

    private synchronized void limitBuffers() {
        long free = Math.max(0, plan.budget() - values - reservedOutsideBuffers);
        buffers.retainAtMost(plan.smallWorkBytes() + Math.min(free, Math.max(reserved, plan.idleBufferBytes())));
    }
}
