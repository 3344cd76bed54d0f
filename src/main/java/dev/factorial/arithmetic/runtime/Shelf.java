package dev.factorial.arithmetic.runtime;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Idle int arrays, in lengths that double from one kind to the next. Not safe for several threads. */
final class Shelf {
    /** A length stays this far below a power of two, so that with its header an array fills regions exactly. */
    private static final int SLACK = 8;

    private final List<Deque<int[]>> kinds = Stream.<Deque<int[]>>generate(() -> new ArrayDeque<>(0))
            .limit(kindOf(Buffers.PAGE_INTS) + 1)
            .toList();
    private long bytes;

    /** The shortest kept length that holds this many ints, at most a full page. */
    static int lengthFor(int ints) {
        return Math.min(Buffers.PAGE_INTS, (1 << kindOf(ints)) - SLACK);
    }

    static long bytes(int length) {
        return (long) Integer.BYTES << kindOf(length);
    }

    private static int kindOf(int ints) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(ints + SLACK - 1);
    }

    long bytes() {
        return bytes;
    }

    int @Nullable [] take(int length) {
        int[] array = kinds.get(kindOf(length)).poll();
        bytes -= array == null ? 0 : bytes(length);
        return array;
    }

    void put(int[] array) {
        kinds.get(kindOf(array.length)).push(array);
        bytes += bytes(array.length);
    }

    /** False if there was none. */
    boolean dropLargest() {
        for (int kind = kinds.size() - 1; kind >= 0; kind--) {
            int[] array = kinds.get(kind).pollLast();
            if (array != null) {
                bytes -= bytes(array.length);
                return true;
            }
        }
        return false;
    }
}
