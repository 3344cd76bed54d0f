package dev.factorial.modular;

import static java.math.BigInteger.ONE;

import dev.factorial.arithmetic.runtime.Team;
import java.math.BigInteger;

/**
 * The product of terms that are {@code step} apart from {@code first} on, modulo a number of any size. A short run is
 * multiplied out. A longer one is cut into blocks, whose products are a polynomial in the block's number: its values come
 * from {@link FiniteDifferences}, which need no heap, or from {@link WideBlocks}, in square-root time.
 */
record WideRun(BigInteger first, int step, BigInteger modulus) {
    /** The differences of longer blocks would not fit the level 2 cache. */
    private static final int MAX_BLOCK = 1024;

    // Measured, in the units of RemainderPlan.cost.
    private static final double COST_OF_A_DIFFERENCE = 30;
    private static final double PRODUCTS_FOR_A_BLOCK = 2;

    WideRun {
        first = first.mod(modulus);
    }

    RemainderPlan plan(BigInteger count, Allowance allowance) {
        double terms = count.doubleValue();
        RemainderPlan linear =
                new RemainderPlan(cost(terms), 0, workspace -> product(count.longValueExact(), workspace.team()));
        if (step != 1 || count.bitLength() > PrimePower.MAX_BITS) {
            return linear;
        }
        long length = count.longValue();
        return BlockLayout.fitting(
                        WideBlocks.BITS,
                        length,
                        layout -> WideBlocks.bytes(modulus, layout, allowance.threads()),
                        allowance)
                .map(layout -> linear.orCheaper(new RemainderPlan(
                        (double) Math.floorDiv(length, layout.length()) * WideBlocks.cost(modulus, layout)
                                + cost((double) (length % layout.length())),
                        WideBlocks.bytes(modulus, layout, allowance.threads()),
                        workspace -> inSegments(length, layout, workspace))))
                .orElse(linear);
    }

    /** Of {@link #product}. */
    double cost(double count) {
        return WideProduct.costOfAProduct(modulus) + Math.min(costOfTerms(count), costInBlocks(count, blockFor(count)));
    }

    /** Of so many terms' {@link #blocks}, and of using each block once. */
    double costInBlocks(double count, int size) {
        return (size + 1.0) * (costOfTerms(size) + size * COST_OF_A_DIFFERENCE)
                + count * FiniteDifferences.costOfADegree(modulus)
                + count / size * PRODUCTS_FOR_A_BLOCK * WideProduct.costOfAProduct(modulus);
    }

    private double costOfTerms(double count) {
        int bits = Math.max(first.bitLength(), Math.getExponent(count * step) + 1);
        return WideProduct.cost(count, Math.min(bits, modulus.bitLength()), modulus);
    }

    /** The first blocks take size² steps, and the others count / size products. */
    private int blockFor(double count) {
        double share = WideProduct.costOfAProduct(modulus) / (costOfTerms(1) + 2 * COST_OF_A_DIFFERENCE);
        return (int) Math.max(1, Math.min(MAX_BLOCK, Math.cbrt(count * share)));
    }

    /** With no heap, in linear time. */
    BigInteger product(long count, Team team) {
        return OrderedPass.of(
                count, team, (from, size, checkpoint) -> after(from).alone(size, checkpoint), this::times);
    }

    private BigInteger alone(long count, Runnable checkpoint) {
        int size = blockFor((double) count);
        if (costOfTerms((double) count) <= costInBlocks((double) count, size)) {
            return multipliedOut(count, checkpoint);
        }
        FiniteDifferences blocks = blocks(size, checkpoint);
        BigInteger product = after(count - count % size).multipliedOut(count % size, checkpoint);
        for (long block = 0; block < count / size; block++) {
            checkpoint.run();
            product = times(product, blocks.next());
        }
        return product;
    }

    /** The products of the first {@code size} terms, of the next as many, and so on. */
    FiniteDifferences blocks(int size, Runnable checkpoint) {
        BigInteger[] samples = new BigInteger[size + 1];
        for (int block = 0; block <= size; block++) {
            samples[block] = after((long) block * size).multipliedOut(size, checkpoint);
        }
        return new FiniteDifferences(samples, modulus, checkpoint);
    }

    /** For a short run. */
    BigInteger multipliedOut(long count, Runnable checkpoint) {
        WideProduct product = new WideProduct(modulus);
        boolean isShort = first.bitLength() <= PrimePower.MAX_BITS;
        for (long i = 0; i < count; i++) {
            if (i % OrderedPass.STEPS_FOR_A_LOOK == 0) {
                checkpoint.run();
            }
            if (isShort) {
                product.times(first.longValue() + i * step);
            } else {
                product.times(first.add(BigInteger.valueOf(i * step)));
            }
        }
        return product.value();
    }

    private BigInteger inSegments(long count, BlockLayout layout, Workspace workspace) {
        BigInteger product = ONE;
        long done = 0;
        for (; count - done >= layout.length(); done += layout.length()) {
            product = times(product, WideBlocks.product(after(done), layout, workspace));
        }
        return times(product, after(done).product(count - done, workspace.team()));
    }

    /** The same run, without so many of its first terms. */
    WideRun after(long terms) {
        return terms == 0 ? this : new WideRun(first.add(BigInteger.valueOf(terms * step)), step, modulus);
    }

    BigInteger times(BigInteger a, BigInteger b) {
        return a.multiply(b).mod(modulus);
    }
}
