package dev.factorial.arithmetic.runtime;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Work buffers of one size, reused between computations. A borrowed slab holds arbitrary old content.
 *
 * <p>Reuse saves zeroing and page faults. One size keeps the heap from fragmenting, as G1 does not move large arrays.
 * And G1 starts such an array at a region's edge, which is the only way that pure Java can know an address: from
 * {@link #START} on, a slab is aligned to cache lines. Under another collector it may not be, which only costs time.
 */
public final class SlabPool {
    /** The heap that one slab takes. */
    public static final int SLAB_BYTES = (int) Math.max(8 << 20, Math.min(Jvm.REGION_BYTES, 32 << 20));

    /** The first index to use: 16 bytes of header and 6 doubles make one cache line. */
    public static final int START = 6;

    /** The number of doubles from {@link #START} on. */
    public static final int CAPACITY = SLAB_BYTES / Double.BYTES - 16;

    // The pool's own lock guards these three.
    private final Deque<double[]> idle = new ArrayDeque<>();
    private int borrowed;
    private long limit = Long.MAX_VALUE;

    public double[] borrow() {
        synchronized (this) {
            if (!idle.isEmpty()) {
                borrowed++;
                return idle.pop();
            }
        }
        double[] slab = new double[START + CAPACITY];
        synchronized (this) {
            borrowed++;
        }
        return slab;
    }

    public synchronized void giveBack(double[] slab) {
        borrowed--;
        idle.push(slab);
        dropSurplus();
    }

    /** From now on, drops idle slabs whenever all slabs together, borrowed or idle, take more than this. */
    public synchronized void retainAtMost(long bytes) {
        limit = bytes;
        dropSurplus();
    }

    /** The heap that all slabs take, borrowed or idle. */
    public synchronized long bytes() {
        return (long) (borrowed + idle.size()) * SLAB_BYTES;
    }

    private void dropSurplus() {
        while (bytes() > limit && !idle.isEmpty()) {
            idle.removeLast();
        }
    }
}
