package dev.factorial.service;

import dev.factorial.modular.FactoredModulus;
import dev.factorial.modular.Workspace;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The numbers that a batch divides by. The first few hundred are factored once, and may get tables. */
final class BatchModuli {
    private static final int MAX_KEPT = 512;

    private final Map<BigInteger, FactoredModulus> kept = new LinkedHashMap<>();
    private final ModulusCache cache;
    private long ownBytes;

    BatchModuli(ModulusCache cache) {
        this.cache = cache;
    }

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

    /** One that has not been kept is factored again. */
    FactoredModulus factored(BigInteger m) {
        FactoredModulus modulus = kept.get(m);
        return modulus != null ? modulus : FactoredModulus.of(m);
    }

    /** Fills the tables that planning has decided on, unless the cache has them, and leaves them there. */
    void fillTables(Workspace workspace) {
        for (FactoredModulus modulus : kept.values()) {
            cache.lendTables(modulus);
            modulus.fillTables(workspace);
            cache.keep(modulus);
        }
    }

    /** The heap that they take without their tables. */
    long ownBytes() {
        return ownBytes;
    }

    /** The heap that this one's tables take; 0 if it has not been kept. */
    long tableBytes(BigInteger m) {
        FactoredModulus modulus = kept.get(m);
        return modulus == null ? 0 : modulus.tableBytes();
    }
}
