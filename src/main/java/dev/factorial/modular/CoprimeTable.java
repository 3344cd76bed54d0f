package dev.factorial.modular;

import dev.factorial.arithmetic.Modulus;
import dev.factorial.arithmetic.runtime.Jvm;
import dev.factorial.arithmetic.runtime.Team;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * U(m) modulo p^k at every multiple of a stride, where U(m) is the product of the numbers up to m that p does not
 * divide. Any U up to its reach then takes half a stride of factors at most, from the nearest entry.
 *
 * <p>With a stride of 4, U(9) = U(8) · 9 and U(11) = U(12) / 12.
 *
 * <p>A table is planned first, and filled later. Only a filled one is shared between computations.
 */
final class CoprimeTable {
    /** 2 MB of entries, unless so long a stride would make them dearer to find. */
    private static final int USUAL_ENTRY_BITS = 18;

    private static final int ENTRIES_IN_A_PART = 1024;

    // Measured, in the units of RemainderPlan.cost.
    private static final double COST_OF_AN_ENTRY = 30;
    private static final double COST_OF_A_LOOK_UP = 60;

    private final PrimePower power;
    private final long reach;
    private final int strideBits;
    private final BlockLayout layout;
    private final boolean isByBlocks;
    private final long bytesToFill;
    private long @Nullable [] entries;

    /** For the ends of up to this many bits, which is at most 48. */
    CoprimeTable(PrimePower power, int endBits, Allowance allowance) {
        this.power = power;
        reach = Math.min(1L << endBits, power.value() / 2);
        strideBits = Math.max(0, Math.min(endBits - USUAL_ENTRY_BITS, (endBits - 1) / 2));
        layout = new BlockLayout(power.bits(), 1 << strideBits, (int) (((reach - 1) >> strideBits) + 1));
        boolean blocksPay = strideBits > 0 && layout.length() < power.p() && layout.cost() < (double) reach;
        long withBlocks = blocksPay ? layout.bytes(allowance.threads()) + bytes() : Long.MAX_VALUE;
        isByBlocks = blocksPay && withBlocks <= allowance.bytes();
        bytesToFill = isByBlocks ? withBlocks : bytes();
    }

    long reach() {
        return reach;
    }

    long bytes() {
        return Jvm.footprint((long) Long.BYTES * layout.count());
    }

    boolean isFilled() {
        return entries != null;
    }

    double costToFill() {
        return (isByBlocks ? layout.cost() : (double) reach) + COST_OF_AN_ENTRY * layout.count();
    }

    /** The table's own bytes are among these. */
    long bytesToFill() {
        return bytesToFill;
    }

    double costOfALookUp() {
        return COST_OF_A_LOOK_UP + layout.size() / 4.0;
    }

    void fill(Workspace workspace) {
        if (entries != null) {
            return;
        }
        Modulus modulus = power.modulus();
        long[] products = isByBlocks ? BlockProducts.of(modulus, 0, layout, workspace) : multipliedOut(workspace);
        long[] filled = products.length == layout.count() ? products : new long[layout.count()];
        long product = 1;
        for (int block = 0; block < filled.length; block++) {
            product = modulus.multiply(product, products[block]);
            filled[block] = product;
        }
        entries = filled;
    }

    private long[] multipliedOut(Workspace workspace) {
        long[] products = new long[layout.count()];
        workspace.team().forEach((products.length - 1) / ENTRIES_IN_A_PART + 1, (alone, part) -> {
            int end = Math.min(products.length, (part + 1) * ENTRIES_IN_A_PART);
            for (int block = part * ENTRIES_IN_A_PART; block < end; block++) {
                alone.checkCancelled();
                products[block] = power.coprimes((long) block << strideBits, (block + 1L) << strideBits);
            }
        });
        return products;
    }

    /** The product of a p-free part's U, whose folded ends must be within reach. */
    long product(PrimeFreeFactorial part, Team team) {
        long[] filled = Objects.requireNonNull(entries);
        Fraction product = new Fraction(power.modulus());
        boolean negative = part.fold(power, (end, times) -> {
            team.checkCancelled();
            int blocks = (int) ((end + layout.size() / 2) >> strideBits);
            long nearest = (long) blocks << strideBits;
            if (blocks > 0) {
                product.times(filled[blocks - 1], times);
            }
            if (nearest < end) {
                product.times(power.coprimes(nearest, end), times);
            } else if (nearest > end) {
                product.times(power.coprimes(end, nearest), -times);
            }
        });
        return product.value(negative);
    }
}
