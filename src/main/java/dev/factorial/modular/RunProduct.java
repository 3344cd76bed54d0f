package dev.factorial.modular;

import dev.factorial.arithmetic.Modulus;

/**
 * The product, modulo p^k, of a run of consecutive numbers without the multiples of p: factor by factor, or by
 * {@link BlockProducts}, whichever costs less.
 */
final class RunProduct {
    // Measured, in the units of RemainderPlan.cost.
    private static final double COST_OF_A_RUN = 200;
    private static final double COST_OF_A_MULTIPLE = 40;

    private RunProduct() {}

    /** For the numbers above {@code low}, up to {@code high}. */
    static RemainderPlan plan(PrimePower power, long low, long high, Allowance allowance) {
        long length = high - low;
        double cost = COST_OF_A_RUN + (double) length + COST_OF_A_MULTIPLE * (double) Math.floorDiv(length, power.p());
        RemainderPlan linear = RemainderPlan.ofLong(cost, 0, workspace -> linear(power, low, high, workspace));
        if (low / power.p() != high / power.p()) {
            return linear;
        }
        return BlockLayout.fitting(power.bits(), length, layout -> layout.bytes(allowance.threads()), allowance)
                .map(layout -> linear.orCheaper(RemainderPlan.ofLong(
                        (double) Math.floorDiv(length, layout.length()) * layout.cost()
                                + (double) (length % layout.length()),
                        layout.bytes(allowance.threads()),
                        workspace -> inBlocks(power, low, high, layout, workspace))))
                .orElse(linear);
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
