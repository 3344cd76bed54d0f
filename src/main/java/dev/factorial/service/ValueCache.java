package dev.factorial.service;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Policy;
import com.github.benmanes.caffeine.cache.RemovalCause;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Recent values, bounded by bytes. Any thread may read; the scheduler makes all changes, under its lock. */
final class ValueCache {
    /** Caffeine's weights are ints, and a value can pass 2 GB. */
    private static final int WEIGHT_BYTES = 64;

    private final Cache<Key, Value> values;
    private final Policy.Eviction<Key, Value> eviction;

    ValueCache(long maxBytes) {
        values = Caffeine.newBuilder()
                .maximumWeight(maxBytes / WEIGHT_BYTES)
                .weigher((Key key, Value value) -> weight(value))
                .executor(Runnable::run)
                .removalListener(ValueCache::removed)
                .build();
        eviction = values.policy().eviction().orElseThrow();
    }

    private static int weight(Value value) {
        return (int) (value.bytes() / WEIGHT_BYTES + 1);
    }

    private static void removed(@Nullable Key key, @Nullable Value value, RemovalCause cause) {
        if (value != null) {
            value.setCached(false);
        }
    }

    Optional<Lease> lease(Key key) {
        return Optional.ofNullable(values.getIfPresent(key)).flatMap(Value::leaseIfCounted);
    }

    boolean has(Key key) {
        return values.asMap().containsKey(key);
    }

    /**
     * Makes room first. Left to itself, Caffeine would keep popular old values and turn the new one away, and a client
     * that reads it range by range would have it computed for each.
     */
    void put(Key key, Value value) {
        if (weight(value) > eviction.getMaximum()) {
            return;
        }
        boolean evicted = true;
        while (evicted && weightedSize() + weight(value) > eviction.getMaximum()) {
            evicted = evictColdest(any -> true);
        }
        value.setCached(true);
        values.put(key, value);
    }

    /** Drops the coldest value whose memory that would really free; false if there is none. */
    boolean evictUnread() {
        return evictColdest(value -> !value.isBeingRead());
    }

    long bytes() {
        return weightedSize() * WEIGHT_BYTES;
    }

    private boolean evictColdest(Predicate<Value> eligible) {
        Optional<Key> coldest = eviction.coldest(entries -> entries.filter(entry -> eligible.test(entry.getValue()))
                .map(Policy.CacheEntry::getKey)
                .findFirst());
        coldest.ifPresent(values::invalidate);
        return coldest.isPresent();
    }

    private long weightedSize() {
        values.cleanUp();
        return eviction.weightedSize().orElseThrow();
    }
}
