package dev.factorial.arithmetic.runtime;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Idle pages of ints, with one free list for each of a few size classes. Not thread-safe. */
final class PagePool {
    /** A page is this much shorter than its size class, so that with its header the array fills regions exactly. */
    private static final int HEADER_ROOM_INTS = 8;

    /**
     * Size classes double up to this size, and then grow in steps of it. So a long page is rounded up no further than
     * G1 would round it.
     */
    private static final int STEP_INTS =
            (int) Math.min(Buffers.SLAB_BYTES, Math.max(Jvm.REGION_BYTES, 1 << 20)) / Integer.BYTES;

    private static final int STEP_SIZE_CLASS = Integer.numberOfTrailingZeros(STEP_INTS);

    private final List<Deque<int[]>> bySizeClass = Stream.<Deque<int[]>>generate(() -> new ArrayDeque<>(0))
            .limit(sizeClassOf(Buffers.PAGE_INTS) + 1)
            .toList();
    private long bytes;

    /** The page length of the smallest size class that holds this many ints, but no more than a full page. */
    static int lengthFor(int ints) {
        return Math.min(Buffers.PAGE_INTS, sizeOf(sizeClassOf(ints)) - HEADER_ROOM_INTS);
    }

    /** The heap that a page of this length is counted as: the whole of its size class. */
    static long bytes(int length) {
        return (long) Integer.BYTES * sizeOf(sizeClassOf(length));
    }

    private static int sizeClassOf(int ints) {
        int last = ints + HEADER_ROOM_INTS - 1;
        return last < STEP_INTS
                ? Integer.SIZE - Integer.numberOfLeadingZeros(last)
                : STEP_SIZE_CLASS + last / STEP_INTS;
    }

    private static int sizeOf(int sizeClass) {
        return sizeClass <= STEP_SIZE_CLASS ? 1 << sizeClass : (sizeClass - STEP_SIZE_CLASS + 1) * STEP_INTS;
    }

    long bytes() {
        return bytes;
    }

    int @Nullable [] take(int length) {
        int[] array = bySizeClass.get(sizeClassOf(length)).poll();
        bytes -= array == null ? 0 : bytes(length);
        return array;
    }

    void put(int[] array) {
        bySizeClass.get(sizeClassOf(array.length)).push(array);
        bytes += bytes(array.length);
    }

    /** Drops one page of the largest size class that has any; false if the pool is empty. */
    boolean dropLargest() {
        for (int sizeClass = bySizeClass.size() - 1; sizeClass >= 0; sizeClass--) {
            int[] array = bySizeClass.get(sizeClass).pollLast();
            if (array != null) {
                bytes -= bytes(array.length);
                return true;
            }
        }
        return false;
    }
}
