package dev.factorial.service;

import dev.factorial.arithmetic.runtime.Buffers;
import dev.factorial.arithmetic.runtime.Jvm;
import dev.factorial.primes.PrimeSieve;

/** How the heap is shared out. Everything that can grow has a part here; the rest is the {@link #budget}. */
public final class HeapPlan {
    static final long MIB = 1 << 20;

    /** A value this small is served even when the budget is spent: each connection has an allowance of its own. */
    static final long ALWAYS_SERVED_BYTES = 64 << 10;

    /** Spring, Tomcat's threads and their buffers, the tables of roots and for printing, and the kernel's trial. */
    private static final long FIXED_BYTES = 64 * MIB;

    /** About what a large download holds. */
    private static final long DOWNLOAD_BYTES = 256 << 10;

    /** A scratch slab, two one-slab grids, and the limbs. */
    private static final long SMALL_COMPUTATION_BYTES = 3L * Buffers.SLAB_BYTES + 4 * MIB;

    private final long heap;
    private final Settings settings;

    HeapPlan(long heap, Settings settings) {
        this.heap = heap;
        this.settings = settings;
    }

    /** For connections and their requests: up to a quarter of a small heap, and a sixteenth of a large one. */
    public long connectionBytes() {
        long ofTinyHeap = Math.max(16 * MIB, (heap - 128 * MIB) * 3 / 10);
        return Math.max(Math.min(Math.min(heap / 4, ofTinyHeap), 256 * MIB), Math.min(heap / 16, 2048 * MIB));
    }

    /** @deprecated Connections are limited by their bytes: use {@link #connectionBytes}. */
    @Deprecated
    public int connections() {
        return (int) (connectionBytes() / DOWNLOAD_BYTES);
    }

    /** What sockets may hold in the system's memory, all together, beyond the little that each is always allowed. */
    public long sharedSocketBytes() {
        return Math.min(heap / 16, 128 * MIB);
    }

    /** How many small computations may run at once. */
    int smallThreads() {
        return (int) Math.max(1, Math.min(settings.threadCount(), heap / (512 * MIB)));
    }

    long smallWorkBytes() {
        return smallThreads() * SMALL_COMPUTATION_BYTES;
    }

    /** The collector needs free regions to work in: a tenth of the heap, and down to a twentieth of a very large one. */
    private long collectorBytes() {
        return Math.max(Math.min(heap / 10, 1024 * MIB), heap / 20);
    }

    /** The bytes for large computations and for values, whether cached or still being read. */
    long budget() {
        long spokenFor = FIXED_BYTES
                + collectorBytes()
                + connectionBytes()
                + PrimeSieve.peakBytes(settings.sieveReach())
                + smallWorkBytes();
        return Math.max(0, heap - spokenFor);
    }

    /** Large computations leave a little of the budget, so that a small value always finds room. */
    long budgetForLarge() {
        return budget() - Math.min(budget() / 8, 16 * MIB);
    }

    /** With a full cache of the default size, this stays below the 45% at which G1 starts to mark the heap. */
    long idleBufferBytes() {
        return heap / 8;
    }

    long cacheBytes() {
        return Math.min(
                budget(),
                settings.cacheSize() == null ? heap / 5 : settings.cacheSize().toBytes());
    }

    /** For the factors and tables of moduli, beside the cache of values. */
    long modulusCacheBytes() {
        return cacheBytes() / 4;
    }

    /** A round {@code -Xmx} at which a large computation of this size is admitted. */
    long heapFor(long bytes) {
        long step = 64 * MIB;
        long larger = step;
        while (new HeapPlan((long) (larger * Jvm.usableShareOfHeap()), settings).budgetForLarge() < bytes) {
            larger += step;
        }
        return larger;
    }

    long heap() {
        return heap;
    }
}
