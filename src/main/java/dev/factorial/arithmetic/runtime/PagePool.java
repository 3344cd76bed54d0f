package dev.factorial.arithmetic.runtime;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Idle int arrays, in a few lengths. Not safe for several threads. */
final class PagePool {
    /** A length stays this far below a round size, so that with its header an array fills regions exactly. */
    private static final int HEADER_ROOM_INTS = 8;

    /** Sizes double up to here, and then grow by this much. So a long page has no more room than G1 would give it. */
    private static final int STEP_INTS =
            (int) Math.min(Buffers.SLAB_BYTES, Math.max(Jvm.REGION_BYTES, 1 << 20)) / Integer.BYTES;

    private static final int STEP_SIZE_CLASS = Integer.numberOfTrailingZeros(STEP_INTS);

    private final List<Deque<int[]>> bySizeClass = Stream.<Deque<int[]>>generate(() -> new ArrayDeque<>(0))
            .limit(sizeClassOf(Buffers.PAGE_INTS) + 1)
            .toList();
    private long bytes;

    /** The shortest kept length that holds this many ints, at most a full page. */
    static int lengthFor(int ints) {
        return Math.min(Buffers.PAGE_INTS, sizeOf(sizeClassOf(ints)) - HEADER_ROOM_INTS);
    }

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

    /** False if there was none. */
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
