package dev.factorial.real;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;

/** A number that is computed once for each size of precision, and kept. The sizes are few, as they are powers of two. */
final class Constant {
    /** They absorb the error of a few units that each term of a series adds. */
    private static final int GUARD_BITS = 24;

    private final Map<Integer, Ball> bySize = new ConcurrentHashMap<>();
    private final IntFunction<Ball> method;

    Constant(IntFunction<Ball> method) {
        this.method = method;
    }

    Ball withBits(int bits) {
        int size = 2 * Integer.highestOneBit(bits);
        Ball known = bySize.get(size);
        if (known == null) {
            // Outside the map's lock, so that nobody waits for a longer size than their own.
            known = method.apply(size + GUARD_BITS);
            bySize.put(size, known);
        }
        return known.withBits(bits);
    }
}
