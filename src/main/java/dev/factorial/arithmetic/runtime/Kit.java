package dev.factorial.arithmetic.runtime;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One thread's way to the {@link Buffers}, for one computation. It keeps a slab and the small pages that the thread
 * gives back: taking them again needs no lock, and finds them in this core's cache.
 */
public final class Kit {
    /** Few pages are this small at any time, so nobody counts them. */
    private static final int MAX_LOCAL_PAGE_INTS = 2048;

    private final Buffers buffers;
    private final PagePool smallPages = new PagePool();
    private double @Nullable [] scratch;
    private double @Nullable [] spare;

    /** Taken less given back. One thread may give back what another took, so only a team's sum means anything. */
    private long borrowedBytes;

    Kit(Buffers buffers) {
        this.buffers = buffers;
    }

    /** The thread's own slab. Any call that is given the thread's team may overwrite it. */
    public double[] scratch() {
        if (scratch == null) {
            scratch = takeSlab();
        }
        return scratch;
    }

    public double[] takeSlab() {
        double[] slab = spare;
        spare = null;
        if (slab != null) {
            return slab;
        }
        borrowedBytes += Buffers.SLAB_BYTES;
        return buffers.takeSlab();
    }

    /** A page of at least this many ints, and at most twice as many. */
    public int[] takePage(int ints) {
        int length = PagePool.lengthFor(ints);
        if (length > MAX_LOCAL_PAGE_INTS) {
            borrowedBytes += PagePool.bytes(length);
            return buffers.takePage(length);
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

    /**
     * The page's first ints, for good. That is the page itself, if an array of just that length would take as much heap;
     * otherwise a copy, and the page is given back.
     */
    public int[] keep(int[] page, int ints) {
        if (Jvm.footprint((long) Integer.BYTES * ints) < Jvm.footprint((long) Integer.BYTES * page.length)) {
            int[] copy = Arrays.copyOf(page, ints);
            giveBack(page);
            return copy;
        }
        if (page.length > MAX_LOCAL_PAGE_INTS) {
            buffers.recordMissingPage(page);
        }
        return page;
    }

    /** Returns the slabs, and the number of bytes that are still owed. */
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
