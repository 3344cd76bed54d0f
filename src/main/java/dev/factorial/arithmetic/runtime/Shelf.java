package dev.factorial.arithmetic.runtime;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Idle int arrays, in a few lengths. Not safe for several threads. */
final class Shelf {
    /** A length stays this far below a round size, so that with its header an array fills regions exactly. */
    private static final int SLACK = 8;

    /** Sizes double up to here, and then grow by this much. So a long page has no more room than G1 would give it. */
    private static final int STEP_INTS =
            (int) Math.min(Buffers.SLAB_BYTES, Math.max(Jvm.REGION_BYTES, 1 << 20)) / Integer.BYTES;

    private static final int STEP_KIND = Integer.numberOfTrailingZeros(STEP_INTS);

    private final List<Deque<int[]>> kinds = Stream.<Deque<int[]>>generate(() -> new ArrayDeque<>(0))
            .limit(kindOf(Buffers.PAGE_INTS) + 1)
            .toList();
    private long bytes;

    /** The shortest kept length that holds this many ints, at most a full page. */
    static int lengthFor(int ints) {
        return Math.min(Buffers.PAGE_INTS, sizeOf(kindOf(ints)) - SLACK);
    }

    static long bytes(int length) {
        return (long) Integer.BYTES * sizeOf(kindOf(length));
    }

    private static int kindOf(int ints) {
        int last = ints + SLACK - 1;
        return last < STEP_INTS ? Integer.SIZE - Integer.numberOfLeadingZeros(last) : STEP_KIND + last / STEP_INTS;
    }

    private static int sizeOf(int kind) {
        return kind <= STEP_KIND ? 1 << kind : (kind - STEP_KIND + 1) * STEP_INTS;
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
