package dev.factorial.arithmetic;

import dev.factorial.arithmetic.fft.Limbs;
import dev.factorial.arithmetic.fft.Multiplier;
import dev.factorial.arithmetic.runtime.Team;
import java.math.BigInteger;
import java.util.function.IntFunction;

/** Multiplies {@code BigInteger} factors: the lowest levels of a product tree whose factors do not fit an int. */
record LongFactors(IntFunction<BigInteger> factor, Radix radix, Multiplier multiplier) {
    /** This many factors are multiplied as {@code BigInteger}s first, as each product of limbs has a fixed overhead. */
    private static final int FACTORS_IN_A_LEAF = 4;

    /** The product of the factors numbered from {@code from} up to, but not including, {@code to}. */
    Limbs product(int from, int to, Team alone) {
        if (to - from > FACTORS_IN_A_LEAF) {
            int middle = (from + to) >>> 1;
            return multiplier.multiplyAndRelease(product(from, middle, alone), product(middle, to, alone), alone);
        }
        BigInteger leaf = BigInteger.ONE;
        for (int index = from; index < to; index++) {
            leaf = leaf.multiply(factor.apply(index));
        }
        return limbsOf(leaf, alone);
    }

    /** Converts a number to limbs, by dividing its 32-bit words by the limb base again and again. */
    private Limbs limbsOf(BigInteger number, Team alone) {
        int base = radix.limbBase();
        int[] words = new int[number.bitLength() / Integer.SIZE + 1];
        byte[] bytes = number.toByteArray();
        for (int i = 0; i < bytes.length; i++) {
            words[i / Integer.BYTES] |= (bytes[bytes.length - 1 - i] & 0xff) << (Byte.SIZE * (i % Integer.BYTES));
        }
        Limbs limbs = Limbs.zeros((int) radix.limbsFor(number.bitLength() * Math.log(2)) + 1, alone);
        for (int index = 0, length = words.length; length > 0; index++) {
            long rest = 0;
            for (int i = length - 1; i >= 0; i--) {
                long part = rest << Integer.SIZE | Integer.toUnsignedLong(words[i]);
                long quotient = part / base;
                words[i] = (int) quotient;
                rest = part - quotient * base;
            }
            limbs.add(index, rest, base);
            while (length > 0 && words[length - 1] == 0) {
                length--;
            }
        }
        return limbs.trim();
    }
}
