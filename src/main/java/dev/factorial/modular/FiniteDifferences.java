package dev.factorial.modular;

import static java.math.BigInteger.ZERO;

import java.math.BigInteger;

/**
 * The values of a polynomial at 0, 1, 2, …, modulo a number of any size, by additions alone. For x², the value 0 and its
 * differences 1 and 2 become 1, 3, 2 and then 4, 5, 2: each number takes in the next.
 *
 * <p>The numbers are held in limbs with bits to spare. A step at most doubles a limb, so carrying and reducing can wait.
 */
final class FiniteDifferences {
    private static final int LIMB_BITS = 44;
    private static final long LIMB_MASK = (1L << LIMB_BITS) - 1;

    /** A reduced limb is below 2^45, so after this many steps it is below 2^61. */
    private static final int STEPS_FOR_A_REDUCTION = 16;

    private final int width;
    private final long[] modulusLimbs;
    private final double modulus;

    /** The value and then its differences, each as {@link #width} limbs, lowest first. */
    private final long[] table;

    private int unreducedSteps;

    /** The samples are the first values, one more than the degree. They are overwritten. */
    FiniteDifferences(BigInteger[] samples, BigInteger modulus, Runnable checkpoint) {
        this.width = widthFor(modulus);
        this.modulus = modulus.doubleValue();
        this.modulusLimbs = new long[width];
        this.table = new long[samples.length * width];
        write(modulus, modulusLimbs, 0);
        for (int order = 0; order < samples.length; order++) {
            checkpoint.run();
            write(samples[0].mod(modulus), table, order * width);
            for (int i = 0; i < samples.length - 1 - order; i++) {
                samples[i] = samples[i + 1].subtract(samples[i]);
            }
        }
    }

    /** What a step costs for each degree, in the units of {@link RemainderPlan#cost}. */
    static double costOfADegree(BigInteger modulus) {
        return 0.75 * widthFor(modulus);
    }

    private static int widthFor(BigInteger modulus) {
        return (modulus.bitLength() + LIMB_BITS - 1) / LIMB_BITS;
    }

    private void write(BigInteger number, long[] limbs, int at) {
        for (int limb = 0; limb < width; limb++) {
            limbs[at + limb] = number.shiftRight(limb * LIMB_BITS).longValue() & LIMB_MASK;
        }
    }

    /** A number that is congruent to the next value. It is not fully reduced, and may be negative. */
    BigInteger next() {
        BigInteger value = ZERO;
        for (int limb = width - 1; limb >= 0; limb--) {
            value = value.shiftLeft(LIMB_BITS).add(BigInteger.valueOf(table[limb]));
        }
        for (int i = 0; i < table.length - width; i++) {
            table[i] += table[i + width];
        }
        if (++unreducedSteps == STEPS_FOR_A_REDUCTION) {
            unreducedSteps = 0;
            for (int at = 0; at < table.length; at += width) {
                reduce(at);
            }
        }
        return value;
    }

    /** The quotient need only be close: any multiple of the modulus may be taken away. */
    private void reduce(int at) {
        double number = 0;
        for (int limb = width - 1; limb >= 0; limb--) {
            number = number * (double) (1L << LIMB_BITS) + (double) table[at + limb];
        }
        long quotient = (long) Math.rint(number / modulus);
        long carry = 0;
        for (int limb = 0; limb < width; limb++) {
            long sum = table[at + limb] - quotient * modulusLimbs[limb] + carry;
            carry = sum >> LIMB_BITS;
            table[at + limb] = limb < width - 1 ? sum & LIMB_MASK : sum;
        }
    }
}
