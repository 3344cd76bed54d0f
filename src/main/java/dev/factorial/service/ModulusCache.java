package dev.factorial.service;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Policy;
import com.github.benmanes.caffeine.cache.RemovalCause;
import dev.factorial.modular.FactoredModulus;
import java.math.BigInteger;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Recent moduli, with their factors and tables. In the memory budget they count as cached values do, and are evicted
 * when a computation needs the room. An entry is never changed: computations work on copies, and hand those back.
 */
final class ModulusCache {
    /** Caffeine's weights are ints. */
    private static final int WEIGHT_BYTES = 64;

    private final HeapPlan heap;
    private final MemoryBudget budget;
    private final Cache<BigInteger, FactoredModulus> moduli;
    private final Policy.Eviction<BigInteger, FactoredModulus> eviction;

    ModulusCache(HeapPlan heap, MemoryBudget budget) {
        this.heap = heap;
        this.budget = budget;
        moduli = Caffeine.newBuilder()
                .maximumWeight(heap.modulusCacheBytes() / WEIGHT_BYTES)
                .weigher((BigInteger m, FactoredModulus modulus) -> (int) (bytesOf(modulus) / WEIGHT_BYTES))
                .executor(Runnable::run)
                .removalListener(this::removed)
                .build();
        eviction = moduli.policy().eviction().orElseThrow();
    }

    private static long bytesOf(FactoredModulus modulus) {
        return ((modulus.ownBytes() + modulus.tableBytes()) / WEIGHT_BYTES + 1) * WEIGHT_BYTES;
    }

    private void removed(@Nullable BigInteger m, @Nullable FactoredModulus modulus, RemovalCause cause) {
        if (modulus != null) {
            budget.valuesChanged(-bytesOf(modulus), 0);
        }
    }

    /** The caller's own copy, for a positive m. */
    FactoredModulus get(BigInteger m) {
        FactoredModulus kept = moduli.getIfPresent(m);
        return kept == null ? FactoredModulus.of(m) : kept.copy(true);
    }

    /** Gives it those of the kept tables that reach at least as far as its own. */
    void lendTables(FactoredModulus modulus) {
        FactoredModulus kept = moduli.getIfPresent(modulus.value());
        if (kept != null) {
            modulus.adoptTables(kept);
        }
    }

    /** Keeps a copy, with its tables if there is room for them. It may evict other moduli, but no value. */
    synchronized void keep(FactoredModulus modulus) {
        FactoredModulus copy = modulus.copy(true);
        lendTables(copy);
        if (bytesOf(copy) > heap.modulusCacheBytes()) {
            copy = copy.copy(false);
            lendTables(copy);
        }
        long bytes = bytesOf(copy);
        // Room is made first, as Caffeine would rather turn a new entry away.
        while (!fits(bytes, copy.value())) {
            if (!evictColdest()) {
                return;
            }
        }
        budget.valuesChanged(bytes, 0);
        moduli.put(copy.value(), copy);
    }

    private boolean fits(long bytes, BigInteger m) {
        FactoredModulus replaced = moduli.policy().getIfPresentQuietly(m);
        long more = bytes - (replaced == null ? 0 : bytesOf(replaced));
        return bytes() + more <= heap.modulusCacheBytes() && (more <= 0 || budget.fits(more, heap.budget()));
    }

    /** False if it is empty. */
    boolean evictColdest() {
        Optional<BigInteger> coldest = eviction.coldest(1).keySet().stream().findFirst();
        coldest.ifPresent(moduli::invalidate);
        return coldest.isPresent();
    }

    long bytes() {
        moduli.cleanUp();
        return eviction.weightedSize().orElseThrow() * WEIGHT_BYTES;
    }
}
