package dev.factorial.primes;

import java.math.BigInteger;

/** How often a prime divides n!, n≀, and products of factorials or of a progression. */
public final class Exponents {
    private Exponents() {}

    /** The exponent of p in n!, by Legendre's formula: ⌊n/p⌋ + ⌊n/p²⌋ + …. For 3 in 10!, that is 3 + 1. */
    public static int inFactorial(int n, int p) {
        int exponent = 0;
        for (int rest = n; rest >= p; exponent += rest) {
            rest /= p;
        }
        return exponent;
    }

    /** The exponent of p in the product of these numbers' factorials. They come in falling order. */
    public static int inFactorials(int[] falling, int p) {
        int exponent = 0;
        for (int i = 0; i < falling.length && falling[i] >= p; i++) {
            exponent += inFactorial(falling[i], p);
        }
        return exponent;
    }

    /**
     * The exponent of p in 1! · 2! ⋯ n!. For each power q of p, the multiple j·q is a factor of n + 1 − j·q of the
     * factorials. For 2 and n = 5, the multiples of 2 give 4 + 2, and that of 4 gives 2 more: 34560 = 2^8 · 135.
     */
    public static BigInteger inSuperfactorial(BigInteger n, long p) {
        BigInteger prime = BigInteger.valueOf(p);
        BigInteger exponent = BigInteger.ZERO;
        for (BigInteger q = prime; q.compareTo(n) <= 0; q = q.multiply(prime)) {
            BigInteger[] multiplesAndRest = n.divideAndRemainder(q);
            BigInteger firstAndLast = n.subtract(q).add(multiplesAndRest[1]).add(BigInteger.TWO);
            exponent = exponent.add(multiplesAndRest[0].multiply(firstAndLast).shiftRight(1));
        }
        return exponent;
    }

    /** The primes from p up to this number all have one exponent in n!. Above √n, that exponent is ⌊n/p⌋. */
    public static int endOfBand(int n, int p) {
        int quotient = n / p;
        if (quotient == 0) {
            return Integer.MAX_VALUE;
        }
        return quotient < p ? n / quotient : p;
    }

    /**
     * The exponent of p in the product of {@code count} numbers, {@code step} apart from {@code first} on. It is the
     * sum, over the powers of p, of how many numbers each power divides; those numbers form a progression too. In 2 · 5
     * · 8, two are multiples of 2, one of 4 and one of 8, so the exponent of 2 is 4.
     */
    public static int inProgression(int first, int step, int count, int p) {
        int exponent = 0;
        long start = first;
        long gap = step;
        // Each round keeps the multiples of p, and divides them by it.
        for (long left = count; left > 0; exponent += (int) left) {
            if (gap % p == 0) {
                left = start % p == 0 ? left : 0;
                start /= p;
                gap /= p;
            } else {
                long index = Math.floorMod(-start * inverse(gap % p, p), (long) p);
                left = index < left ? (left - 1 - index) / p + 1 : 0;
                start = (start + index * gap) / p;
            }
        }
        return exponent;
    }

    /** The inverse of a modulo m, found recursively from the inverse of m modulo a. */
    public static long inverse(long a, long m) {
        return a == 1 ? 1 : m - (m * inverse(m % a, a) - 1) / a;
    }

    /**
     * The exponent of p in the swing n≀ = n! / ⌊n/2⌋!²: the number of odd values among ⌊n/p⌋, ⌊n/p²⌋, …. For 3 in 10≀ =
     * 252, both 3 and 1 are odd.
     */
    public static int inSwing(int n, int p) {
        int exponent = 0;
        for (int quotient = n / p; quotient > 0; quotient /= p) {
            exponent += quotient & 1;
        }
        return exponent;
    }
}
