package dev.factorial.arithmetic.runtime;

import org.jspecify.annotations.Nullable;

/**
 * One thread's local cache in front of the shared {@link Buffers}, for one computation. It holds on to one slab and to
 * the small pages that the thread gives back: taking them again needs no lock, and finds them in this core's cache.
 */
public final class Kit {
    /** Pages up to this length bypass the shared pool. Few exist at any time, so their memory is not counted. */
    private static final int MAX_LOCAL_PAGE_INTS = 2048;

    /** A finished value this long takes its array from the pool, as new memory could cost a tenth of its time. */
    private static final int LEAST_STOCKED_INTS = 1 << 14;

    private final Buffers buffers;
    private final PagePool smallPages = new PagePool();
    private double @Nullable [] scratch;
    private double @Nullable [] spare;

    /**
     * Bytes taken from the shared pool, less those returned. One thread may return what another took, so only the sum
     * over a team is meaningful.
     */
    private long borrowedBytes;

    Kit(Buffers buffers) {
        this.buffers = buffers;
    }

    /** The thread's slab for temporary data. Any method that is passed the thread's team may overwrite it. */
    public double[] scratch() {
        if (scratch == null) {
            scratch = takeSlab();
        }
        return scratch;
    }

    /** Borrows a slab, whose content is arbitrary. */
    public double[] takeSlab() {
        double[] slab = spare;
        spare = null;
        if (slab != null) {
            return slab;
        }
        borrowedBytes += Buffers.SLAB_BYTES;
        return buffers.takeSlab();
    }

    /** Borrows a page of at least this many ints, and at most about twice as many. Its content is arbitrary. */
    public int[] takePage(int ints) {
        int length = PagePool.lengthFor(ints);
        if (length > MAX_LOCAL_PAGE_INTS) {
            return borrow(length);
        }
        int[] page = smallPages.take(length);
        return page != null ? page : new int[length];
    }

    public void giveBack(double[] slab) {
        returnToBuffers(spare);
        spare = slab;
    }

    public void giveBack(int[] page) {
        if (page.length > MAX_LOCAL_PAGE_INTS) {
            borrowedBytes -= PagePool.bytes(page.length);
            buffers.giveBack(page);
        } else {
            smallPages.put(page);
        }
    }

    /** The length of the array in which {@link #keep} leaves this many ints, unless a longer one takes no more heap. */
    public static int keptLength(int ints) {
        return ints < LEAST_STOCKED_INTS ? ints : PagePool.snugLengthFor(ints);
    }

    /**
     * Returns a page's first {@code ints} elements in an array that the caller owns from now on. If a shorter array takes
     * less heap, the result is a copy and the page is given back. Otherwise it is the page itself.
     */
    public int[] keep(int[] page, int ints) {
        int length = keptLength(ints);
        int[] kept = page;
        if (Jvm.footprint((long) Integer.BYTES * length) < Jvm.footprint((long) Integer.BYTES * page.length)) {
            kept = ints < LEAST_STOCKED_INTS ? new int[length] : borrow(length);
            System.arraycopy(page, 0, kept, 0, ints);
            giveBack(page);
        }
        if (ints >= LEAST_STOCKED_INTS) {
            buffers.recordMissingPage(kept);
        }
        return kept;
    }

    private int[] borrow(int length) {
        borrowedBytes += PagePool.bytes(length);
        return buffers.takePage(length);
    }

    /** Gives this kit's slabs back to the shared pool, and returns the bytes that are still borrowed. */
    long close() {
        returnToBuffers(spare);
        returnToBuffers(scratch);
        spare = null;
        scratch = null;
        return borrowedBytes;
    }

    private void returnToBuffers(double @Nullable [] slab) {
        if (slab != null) {
            borrowedBytes -= Buffers.SLAB_BYTES;
            buffers.giveBack(slab);
        }
    }
}
