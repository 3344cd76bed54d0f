package dev.factorial.service;

import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a large computation may start ahead of earlier ones that wait for memory.
 *
 * <p>It may if it cannot keep any of them from its turn. So an earlier one must be held up by older work anyway, or
 * leave room for both. And since a slow reader can hold a value for long, all values that have overtaken it must fit
 * beside it. Once the older work is gone, it therefore waits at most for computations that are already running.
 *
 * <p>The scheduler's lock guards this object.
 */
final class Backfill {
    private final MemoryBudget budget;
    private final long limit;

    /** Those that overtook, by their places in the line. Each stays until its value is no longer read. */
    private final Map<Long, Overtaker> overtakers = new HashMap<>();

    /** A computation that waits: its place in the line, and the least memory with which it can start. */
    record Waiting(long place, long leastBytes) {}

    private record Overtaker(
            long runningBytes, long valueBytes, @Nullable WeakReference<Value> value) {
        boolean isGone() {
            Value result = value == null ? null : value.get();
            return value != null && (result == null || !result.isBeingRead());
        }
    }

    Backfill(MemoryBudget budget, long limit) {
        this.budget = budget;
        this.limit = limit;
    }

    boolean allows(long valueBytes, Estimate estimate, List<Waiting> earlier) {
        overtakers.values().removeIf(Overtaker::isGone);

        return earlier.stream().allMatch(other -> {
            long ifAlone = budget.pinnedBytes() - sumAfter(other, Overtaker::runningBytes) + other.leastBytes();
            boolean delaysNothing = ifAlone > limit || ifAlone + estimate.bytes() <= limit;
            return delaysNothing && sumAfter(other, Overtaker::valueBytes) + valueBytes + other.leastBytes() <= limit;
        });
    }

    void overtook(long place, long valueBytes, Estimate estimate) {
        overtakers.put(place, new Overtaker(estimate.bytes(), valueBytes, null));
    }

    /** For every computation that ends, with its value if it has one. */
    void ended(long place, @Nullable Value value) {
        overtakers.computeIfPresent(
                place, (same, running) -> new Overtaker(0, running.valueBytes(), new WeakReference<>(value)));
    }

    private long sumAfter(Waiting waiting, ToLongFunction<Overtaker> bytes) {
        return overtakers.entrySet().stream()
                .filter(entry -> entry.getKey() > waiting.place())
                .mapToLong(entry -> bytes.applyAsLong(entry.getValue()))
                .sum();
    }
}
