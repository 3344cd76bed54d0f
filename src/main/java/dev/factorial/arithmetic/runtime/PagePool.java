package dev.factorial.arithmetic.runtime;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Idle pages of ints, with one free list for each of a few lengths. Not thread-safe. */
final class PagePool {
    /** A page is this much shorter than its size class, so that with its header the array fills regions exactly. */
    private static final int HEADER_ROOM_INTS = 8;

    /**
     * Size classes double up to this size, and then grow in steps of it. So a long page is rounded up no further than
     * G1 would round it.
     */
    private static final int STEP_INTS =
            (int) Math.min(Buffers.SLAB_BYTES, Math.max(Jvm.REGION_BYTES, 1 << 20)) / Integer.BYTES;

    /** A finished value is kept for long, so its pages have this many size classes to each doubling. */
    private static final int SNUG_CLASSES = 8;

    private final NavigableMap<Integer, Deque<int[]>> byLength = new TreeMap<>();
    private long bytes;

    /** The page length of the smallest size class that holds this many ints, but no more than a full page. */
    static int lengthFor(int ints) {
        return roundedUp(ints, Math.min(STEP_INTS, Integer.highestOneBit(ints + HEADER_ROOM_INTS - 1)));
    }

    /** Likewise, for a finished value. */
    static int snugLengthFor(int ints) {
        return roundedUp(ints, Math.max(1, Integer.highestOneBit(ints) / SNUG_CLASSES));
    }

    private static int roundedUp(int ints, int step) {
        return Math.min(Buffers.PAGE_INTS, ((ints + HEADER_ROOM_INTS + step - 1) & -step) - HEADER_ROOM_INTS);
    }

    /** The heap that a page of this length is counted as: the whole of its size class. */
    static long bytes(int length) {
        return length == Buffers.PAGE_INTS ? Buffers.SLAB_BYTES : (long) Integer.BYTES * (length + HEADER_ROOM_INTS);
    }

    long bytes() {
        return bytes;
    }

    int @Nullable [] take(int length) {
        Deque<int[]> idle = byLength.get(length);
        int[] array = idle == null ? null : idle.poll();
        bytes -= array == null ? 0 : bytes(length);
        return array;
    }

    void put(int[] array) {
        byLength.computeIfAbsent(array.length, any -> new ArrayDeque<>(2)).push(array);
        bytes += bytes(array.length);
    }

    /** Drops one page of the largest size class that has any; false if the pool is empty. */
    boolean dropLargest() {
        for (Deque<int[]> idle : byLength.descendingMap().values()) {
            int[] array = idle.pollLast();
            if (array != null) {
                bytes -= bytes(array.length);
                return true;
            }
        }
        return false;
    }
}
