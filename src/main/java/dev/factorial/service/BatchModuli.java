package dev.factorial.service;

import dev.factorial.modular.FactoredModulus;
import java.math.BigInteger;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The numbers that a batch divides by. The first few hundred are factored once, and may get tables. */
final class BatchModuli {
    private static final int MAX_KEPT = 512;

    private final Map<BigInteger, FactoredModulus> kept = new LinkedHashMap<>();
    private long ownBytes;

    /** Null if it has not been kept. */
    @Nullable
    FactoredModulus get(BigInteger m) {
        return kept.get(m);
    }

    /** False if there is no room for more. */
    boolean keep(FactoredModulus modulus) {
        if (kept.size() == MAX_KEPT) {
            return false;
        }
        kept.put(modulus.value(), modulus);
        ownBytes += modulus.ownBytes();
        return true;
    }

    Collection<FactoredModulus> all() {
        return kept.values();
    }

    /** The heap that they take without their tables. */
    long ownBytes() {
        return ownBytes;
    }
}
