package dev.factorial.modular;

import static java.math.BigInteger.ONE;

import dev.factorial.arithmetic.runtime.Team;
import java.math.BigInteger;
import java.util.Arrays;

/** A running product modulo a number of any size. Short factors are first multiplied in a long. */
final class WideProduct {
    private static final int FACTORS_IN_A_PART = 1 << 12;

    // Measured, in the units of RemainderPlan.cost.
    private static final double COST_OF_A_FACTOR = 5;
    private static final double COST_OF_A_PRODUCT = 80;
    private static final double COST_OF_A_BIT = 1.2;
    private static final double COST_OF_A_PAIR_OF_BITS = 0.001;
    private static final double COST_OF_STARTING_A_POWER = 1500;

    private final BigInteger modulus;
    private BigInteger product = ONE;
    private long word = 1;

    /** Multiplies {@code size} factors, from the one numbered {@code from} on, into a product. */
    @FunctionalInterface
    interface Part {
        void multiply(long from, int size, WideProduct product);
    }

    WideProduct(BigInteger modulus) {
        this.modulus = modulus;
    }

    /** The cost of {@code count} factors of up to this many bits. */
    static double cost(double count, int bits, BigInteger modulus) {
        return count * (COST_OF_A_FACTOR + COST_OF_A_BIT * bits * (1 + modulus.bitLength() / 500.0));
    }

    /** Of multiplying two residues, and reducing the result. */
    static double costOfAProduct(BigInteger modulus) {
        double bits = modulus.bitLength();
        return COST_OF_A_PRODUCT + bits * (COST_OF_A_BIT + COST_OF_A_PAIR_OF_BITS * bits);
    }

    /** Nothing for the exponents ±1, which callers pass over. */
    static double costOfAPower(BigInteger exponent, BigInteger modulus) {
        int squares = exponent.abs().bitLength() - 1;
        return squares <= 0 ? 0 : COST_OF_STARTING_A_POWER + squares * costOfAProduct(modulus) / 3;
    }

    static double costOfAnInverse(BigInteger modulus) {
        return modulus.bitLength() * costOfAProduct(modulus) / 6;
    }

    /** The product of {@code count} factors, in parallel. */
    static BigInteger ofParts(long count, BigInteger modulus, Team team, Part part) {
        BigInteger[] products = new BigInteger[team.partsFor(Math.toIntExact(count / FACTORS_IN_A_PART + 1))];
        team.forEach(products.length, (alone, index) -> {
            WideProduct product = new WideProduct(modulus);
            for (long from = (long) index * FACTORS_IN_A_PART;
                    from < count;
                    from += (long) products.length * FACTORS_IN_A_PART) {
                alone.checkCancelled();
                part.multiply(from, (int) Math.min(FACTORS_IN_A_PART, count - from), product);
            }
            products[index] = product.value();
        });
        return Arrays.stream(products).reduce(ONE, (a, b) -> a.multiply(b).mod(modulus));
    }

    /** For a factor from 0 up. */
    void times(long factor) {
        if (Math.multiplyHigh(word, factor) != 0 || word * factor < 0) {
            times(BigInteger.valueOf(word));
            word = 1;
        }
        word *= factor;
    }

    void times(BigInteger factor) {
        product = product.multiply(factor);
        if (product.bitLength() > 2 * modulus.bitLength()) {
            product = product.mod(modulus);
        }
    }

    BigInteger value() {
        return product.multiply(BigInteger.valueOf(word)).mod(modulus);
    }
}
