package dev.factorial.arithmetic.runtime;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * The pool of large work arrays that all computations reuse. A <em>slab</em> is an array of doubles for transforms, and
 * a <em>page</em> is an array of ints for limbs. Both come with arbitrary old content. A thread borrows them through
 * its {@link Kit}; the service only sets how much the pool may keep.
 *
 * <p>Reuse saves zeroing and, above all, page faults: in a virtual machine, touching new memory can take longer than
 * the arithmetic in it. A slab and a full page have the same size, which keeps the heap from fragmenting, as G1 does
 * not move large arrays.
 *
 * <p>G1 also starts such an array at a region's edge, which is the only way that pure Java can know an address: from
 * {@link #START} on, a slab is aligned to cache lines. Under another collector it may not be, which only costs time.
 */
public final class Buffers {
    /** The heap that one slab, or one full page, takes. */
    public static final int SLAB_BYTES = (int) Math.max(8 << 20, Math.min(Jvm.REGION_BYTES, 32 << 20));

    /** The first index of a slab to use: 16 bytes of header and 6 doubles make one cache line. */
    public static final int START = 6;

    /** The doubles in a slab from {@link #START} on. */
    public static final int SLAB_DOUBLES = SLAB_BYTES / Double.BYTES - 16;

    /** The ints in a full page: a multiple of 1024 that leaves room for the header. */
    public static final int PAGE_INTS = SLAB_BYTES / Integer.BYTES - 1024;

    private static final int MAX_MISSING_PAGES = 32;

    @GuardedBy("this")
    private final Deque<double[]> slabs = new ArrayDeque<>();

    @GuardedBy("this")
    private final PagePool pages = new PagePool();

    /** The lengths of the pages that finished values took out of the pool, for {@link #restock} to replace. */
    @GuardedBy("this")
    private final Deque<Integer> missingPageLengths = new ArrayDeque<>();

    @GuardedBy("this")
    private long lentBytes;

    @GuardedBy("this")
    private long limit = Long.MAX_VALUE;

    /** From now on, drops idle buffers whenever lent and idle ones together take more than this many bytes. */
    public synchronized void retainAtMost(long bytes) {
        limit = bytes;
        adjustLentBytes(0);
    }

    /** Drops every buffer that is not lent, and forgets the pages that {@link #restock} would have replaced. */
    public synchronized void dropIdle() {
        missingPageLengths.clear();
        long usual = limit;
        retainAtMost(0);
        limit = usual;
    }

    /**
     * Allocates one page in place of one that a finished value has kept. Called while the service is idle, this spares
     * the next request the page faults of a growing cache.
     *
     * @return false if no page is missing, or if the limit or the heap has no room for it
     */
    public boolean restock() {
        int length;
        synchronized (this) {
            if (missingPageLengths.isEmpty() || bytes() + PagePool.bytes(missingPageLengths.element()) > limit) {
                missingPageLengths.clear();
                return false;
            }
            length = missingPageLengths.remove();
            adjustLentBytes(PagePool.bytes(length));
        }
        try {
            giveBack(new int[length]);
        } catch (OutOfMemoryError full) {
            forgetLent(PagePool.bytes(length));
            return false;
        }
        return true;
    }

    /** Whether {@link #restock} has a page to replace. */
    public synchronized boolean isMissingPages() {
        return !missingPageLengths.isEmpty();
    }

    /** The heap that all buffers take, lent or idle. */
    public synchronized long bytes() {
        return lentBytes + (long) slabs.size() * SLAB_BYTES + pages.bytes();
    }

    /** The heap that running computations have borrowed. */
    public synchronized long lentBytes() {
        return lentBytes;
    }

    double[] takeSlab() {
        double[] slab;
        synchronized (this) {
            slab = slabs.poll();
            adjustLentBytes(SLAB_BYTES);
        }
        return slab != null ? slab : new double[START + SLAB_DOUBLES];
    }

    /** {@code length} is one that {@link PagePool} gave. */
    int[] takePage(int length) {
        int[] page;
        synchronized (this) {
            page = pages.take(length);
            adjustLentBytes(PagePool.bytes(length));
        }
        return page != null ? page : new int[length];
    }

    synchronized void giveBack(double[] slab) {
        slabs.push(slab);
        adjustLentBytes(-SLAB_BYTES);
    }

    synchronized void giveBack(int[] page) {
        pages.put(page);
        adjustLentBytes(-PagePool.bytes(page.length));
    }

    synchronized void recordMissingPage(int[] page) {
        if (missingPageLengths.size() < MAX_MISSING_PAGES) {
            missingPageLengths.add(page.length);
        }
    }

    /** Stops counting lent bytes that will not come back: they are part of a finished value now, or garbage. */
    synchronized void forgetLent(long bytes) {
        adjustLentBytes(-bytes);
    }

    /** Changes the count of lent bytes, then drops idle buffers while the pool is over its limit. */
    @GuardedBy("this")
    private void adjustLentBytes(long bytes) {
        lentBytes += bytes;
        boolean anyIdle = true;
        while (anyIdle && bytes() > limit) {
            anyIdle = slabs.pollLast() != null || pages.dropLargest();
        }
    }
}
