package dev.factorial.modular;

import dev.factorial.arithmetic.Modulus;

/**
 * The product, modulo p^k, of a run of consecutive numbers without the multiples of p: factor by factor, or by
 * {@link BlockProducts}, whichever costs less. If those do not fit the heap, the run is cut into segments that do; s
 * segments take √s times as long, in 1/√s of the memory.
 */
final class RunProduct {
    /** Blocks never pay for a shorter run. */
    private static final long LEAST_FOR_BLOCKS = 1 << 18;

    private RunProduct() {}

    /** For the numbers above {@code low}, up to {@code high}. */
    static RemainderPlan plan(PrimePower power, long low, long high, Allowance allowance) {
        long length = high - low;
        RemainderPlan linear =
                RemainderPlan.ofLong((double) length, 0, workspace -> linear(power, low, high, workspace));
        if (length < LEAST_FOR_BLOCKS || allowance.bytes() <= 0 || low / power.p() != high / power.p()) {
            return linear;
        }
        for (long segments = (length - 1) / BlockLayout.MAX_LENGTH + 1;
                length / segments >= LEAST_FOR_BLOCKS;
                segments += (segments + 1) / 2) {
            BlockLayout layout = BlockLayout.cheapest(power.bits(), length / segments);
            long bytes = layout.bytes(allowance.threads());
            if (bytes <= allowance.bytes()) {
                long leftOver = length - segments * layout.length();
                return linear.orCheaper(RemainderPlan.ofLong(
                        (double) segments * layout.cost() + (double) leftOver,
                        bytes,
                        workspace -> inBlocks(power, low, high, layout, workspace)));
            }
        }
        return linear;
    }

    private static long linear(PrimePower power, long low, long high, Workspace workspace) {
        return power.modulus()
                .productOfParts(
                        high - low, workspace.team(), (from, size) -> power.coprimes(low + from, low + from + size));
    }

    private static long inBlocks(PrimePower power, long low, long high, BlockLayout layout, Workspace workspace) {
        Modulus modulus = power.modulus();
        long product = 1;
        long done = low;
        for (; high - done >= layout.length(); done += layout.length()) {
            long[] blocks = BlockProducts.of(modulus, done, layout, workspace);
            product =
                    modulus.multiply(product, modulus.productOfParts(layout.count(), workspace.team(), (from, size) -> {
                        long ofPart = 1;
                        for (int block = (int) from; block < from + size; block++) {
                            ofPart = modulus.multiply(ofPart, blocks[block]);
                        }
                        return ofPart;
                    }));
        }
        return modulus.multiply(product, linear(power, done, high, workspace));
    }
}
