package dev.factorial.formula;

import java.math.BigInteger;

/** What single steps cost, in the units of {@link dev.factorial.modular.RemainderPlan#cost}. Sizes are in bits. */
final class Costs {
    /** Simplifying one node of a tree, or one operation on short numbers. */
    static final double OF_A_STEP = 400;

    /** For each number that the sieve must cover, and a prime's share of its exponent. */
    static final double OF_SIEVING = 8;

    private static final double OF_TRIAL_DIVISIONS = 15_000;
    private static final double OF_A_STEP_OF_RHO = 25;

    private Costs() {}

    /** {@link BigInteger} takes Toom–Cook's 1.47th power for long numbers. */
    static double ofProduct(double one, double other) {
        double longer = Math.max(one, other) / Integer.SIZE + 1;
        double shorter = Math.min(one, other) / Integer.SIZE + 1;
        return OF_A_STEP / 4 + longer * Math.min(1 + shorter / 2, 8 * Math.pow(shorter, 0.47));
    }

    static double ofGcd(double one, double other) {
        double shorter = Math.min(one, other);
        return 4 * ofProduct(one, other) + (shorter > Long.SIZE ? 16 * ofProduct(shorter, shorter) + 40 * shorter : 0);
    }

    static double ofModularPower(double modulus, double exponent) {
        return OF_A_STEP + exponent * (modulus < Long.SIZE ? 15 : ofProduct(modulus, modulus));
    }

    static double ofBallOperation(double bits) {
        return 2 * ofProduct(bits, bits);
    }

    /** A logarithm or an exponential, with the constants that it may be the first to need. */
    static double ofSeries(double bits) {
        return (20 + bits / 4) * ofBallOperation(bits);
    }

    static double ofGamma(double bits) {
        return (60 + 2 * bits) * ofBallOperation(bits) / (bits < 1000 ? 2 : 1);
    }

    static double ofFactoring(BigInteger number) {
        return OF_TRIAL_DIVISIONS * (1 + number.bitLength() / 256.0)
                + OF_A_STEP_OF_RHO * Math.pow(Math.min(number.doubleValue(), 0x1p62), 0.25);
    }
}
