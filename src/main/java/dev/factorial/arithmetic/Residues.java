package dev.factorial.arithmetic;

import dev.factorial.arithmetic.runtime.Team;
import java.math.BigInteger;

/** Arithmetic modulo one large prime, by which finished values are checked. It shares no code with the kernel. */
public final class Residues {
    /**
     * A 62-bit prime with (p - 1)/2 prime too. So the powers of a base never repeat within a value, as they would
     * modulo 2^61 - 1, and two faults cannot cancel just because of where they are.
     */
    public static final long PRIME = 3_540_750_043_037_032_583L;

    private static final BigInteger TWO_TO_64 = BigInteger.ONE.shiftLeft(Long.SIZE);
    private static final long INVERSE_OF_PRIME =
            BigInteger.valueOf(PRIME).modInverse(TWO_TO_64).longValue();
    private static final long R = TWO_TO_64.mod(BigInteger.valueOf(PRIME)).longValueExact();
    private static final long R_SQUARED =
            TWO_TO_64.pow(2).mod(BigInteger.valueOf(PRIME)).longValueExact();

    private static final int FACTORS_FOR_A_STEP = 1 << 16;

    private Residues() {}

    /** The product modulo the prime, from 0 up. The operands are below 2^62 in magnitude. */
    public static long multiply(long a, long b) {
        long product = multiplyOverR(multiplyOverR(a, b), R_SQUARED);
        return product < 0 ? product + PRIME : product;
    }

    static long add(long a, long b) {
        return (a + b) % PRIME;
    }

    public static long power(long base, long exponent) {
        long result = 1;
        for (long rest = exponent, square = base; rest > 0; rest /= 2, square = multiply(square, square)) {
            if (rest % 2 == 1) {
                result = multiply(result, square);
            }
        }
        return result;
    }

    /** By Fermat's little theorem. */
    public static long divide(long a, long b) {
        return multiply(a, power(b, PRIME - 2));
    }

    /** The product of the integers above {@code low}, up to {@code high}. */
    public static long productOfRange(int low, int high, Team team) {
        long[] parts = new long[(high - low) / FACTORS_FOR_A_STEP + 1];
        team.forEach(parts.length, (alone, part) -> {
            long from = low + (long) part * FACTORS_FOR_A_STEP;
            parts[part] = productOfRange(from, Math.min(high, from + FACTORS_FOR_A_STEP));
        });
        long product = 1;
        for (long part : parts) {
            product = multiply(product, part);
        }
        return product;
    }

    /** Four independent chains keep the multiplier busy, and two factors below 2^31 go into each step. */
    private static long productOfRange(long low, long high) {
        int rounds = (int) ((high - low) / 8);
        long a = 1;
        long b = 1;
        long c = 1;
        long d = 1;
        long k = low;
        for (int round = 0; round < rounds; round++, k += 8) {
            a = multiplyOverR(a, (k + 1) * (k + 2));
            b = multiplyOverR(b, (k + 3) * (k + 4));
            c = multiplyOverR(c, (k + 5) * (k + 6));
            d = multiplyOverR(d, (k + 7) * (k + 8));
        }
        long product = multiply(multiply(multiply(a, b), multiply(c, d)), power(R, 4L * rounds));
        while (k < high) {
            product = multiply(product, ++k);
        }
        return product;
    }

    /** Montgomery's product a·b / 2^64, of either sign. Operands below 2^62 give a magnitude below the prime. */
    private static long multiplyOverR(long a, long b) {
        return Math.multiplyHigh(a, b) - Math.multiplyHigh(a * b * INVERSE_OF_PRIME, PRIME);
    }
}
