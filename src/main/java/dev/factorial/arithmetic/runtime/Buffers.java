package dev.factorial.arithmetic.runtime;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * The large work buffers that all computations reuse: slabs of doubles for transforms, and pages of ints for limbs. A
 * buffer comes with arbitrary old content. Teams borrow them; the service only says how much may be kept.
 *
 * <p>Reuse saves zeroing and, above all, page faults: in a virtual machine, touching new memory can take longer than
 * the arithmetic in it. A common largest size keeps the heap from fragmenting, as G1 does not move large arrays. And G1
 * starts such an array at a region's edge, which is the only way that pure Java can know an address: from {@link
 * #START} on, a slab is aligned to cache lines. Under another collector it may not be, which only costs time.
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

    // This object's lock guards all of these.
    private final Deque<double[]> slabs = new ArrayDeque<>();
    private final PagePool pages = new PagePool();

    /** The lengths of pages that results have kept. */
    private final Deque<Integer> missingPageLengths = new ArrayDeque<>();

    private long lentBytes;
    private long limit = Long.MAX_VALUE;

    /** From now on, drops idle buffers whenever all together, lent or idle, take more than this. */
    public synchronized void retainAtMost(long bytes) {
        limit = bytes;
        adjustLentBytes(0);
    }

    /** Drops every buffer that is not lent. */
    public synchronized void dropIdle() {
        missingPageLengths.clear();
        long usual = limit;
        retainAtMost(0);
        limit = usual;
    }

    /**
     * Replaces one page that a result has kept, if there is room; false if none is left to replace. Done while nothing else
     * is, this takes the page faults of a growing cache out of the next request.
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

    /** {@code length} is one that {@link PagePool#lengthFor} gave. */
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

    /** These lent bytes will not come back: they are part of a result now, or garbage. */
    synchronized void forgetLent(long bytes) {
        adjustLentBytes(-bytes);
    }

    private void adjustLentBytes(long bytes) {
        lentBytes += bytes;
        boolean anyIdle = true;
        while (anyIdle && bytes() > limit) {
            anyIdle = slabs.pollLast() != null || pages.dropLargest();
        }
    }
}
