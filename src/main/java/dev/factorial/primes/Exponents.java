package dev.factorial.primes;

import dev.factorial.primes.PowerProduct.Power;
import dev.factorial.primes.PowerProduct.Run;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** How often a prime divides n!, n≀, and products of factorials or of a progression. */
public final class Exponents {
    private static final int MAX_TABULATED_STEP = 4;

    // Measured, in nanoseconds.
    private static final double COST_OF_A_POWER = 60;
    private static final double COST_OF_A_NARROW_BIT = 2;
    private static final double COST_OF_A_WIDE_BIT = 10;
    private static final double COST_OF_A_POWER_IN_A_SUPERFACTORIAL = 500;

    /** Two numbers of this length add up to one that fits a long. */
    private static final int NARROW_BITS = 62;

    private Exponents() {}

    /** The exponent of p in n!. */
    public static int inFactorial(int n, int p) {
        return (int) byLegendre(n, p);
    }

    /** Legendre's formula: ⌊n/p⌋ + ⌊n/p²⌋ + …. For 3 in 10!, that is 3 + 1. */
    private static long byLegendre(long n, long p) {
        long exponent = 0;
        for (long rest = n; rest >= p; exponent += rest) {
            rest /= p;
        }
        return exponent;
    }

    /** A wide n is cut at a power P of p that fits a long: (qP + r)! has p as often as q! · r! · (P!)^q has. */
    static BigInteger inFactorial(BigInteger n, long p) {
        if (n.bitLength() < Long.SIZE) {
            return BigInteger.valueOf(byLegendre(n.longValue(), p));
        }
        long power = p;
        while (Math.multiplyHigh(power, p) == 0 && power * p > 0) {
            power *= p;
        }
        BigInteger[] qAndR = n.divideAndRemainder(BigInteger.valueOf(power));
        return qAndR[0].multiply(BigInteger.valueOf((power - 1) / (p - 1)))
                .add(inFactorial(qAndR[0], p))
                .add(inFactorial(qAndR[1], p));
    }

    /** Like {@link PowerProduct#exponentOf}, for a prime of any size. */
    public static BigInteger inProduct(PowerProduct product, BigInteger p) {
        BigInteger exponent = BigInteger.ZERO;
        // Most of the sum fits a long, and a batch has so many that BigIntegers would show in its time.
        long narrow = 0;
        long narrowPrime = p.bitLength() < Long.SIZE ? p.longValue() : Long.MAX_VALUE;
        for (Power power : product.factorials()) {
            if (power.base().bitLength() + power.exponent().bitLength() <= NARROW_BITS
                    && Math.abs(narrow) >> NARROW_BITS == 0) {
                narrow += power.exponent().longValue() * byLegendre(power.base().longValue(), narrowPrime);
            } else if (power.base().compareTo(p) >= 0) {
                exponent = exponent.add(power.exponent().multiply(inFactorial(power.base(), p)));
            }
        }
        exponent = exponent.add(BigInteger.valueOf(narrow));
        for (Power power : product.integers()) {
            exponent = exponent.add(power.exponent().multiply(BigInteger.valueOf(inInteger(power.base(), p))));
        }
        return exponent;
    }

    /** About the nanoseconds that {@link #inProduct} takes for one prime, at most. */
    public static double costInProduct(PowerProduct product) {
        double cost = 0;
        for (Power power : product.factorials()) {
            int bits = power.base().bitLength();
            cost += COST_OF_A_POWER + bits * (bits < Long.SIZE ? COST_OF_A_NARROW_BIT : COST_OF_A_WIDE_BIT);
        }
        for (Power power : product.integers()) {
            cost += COST_OF_A_POWER + power.base().bitLength();
        }
        return cost;
    }

    /** Whether {@link PowerProduct#exponents} takes it. A run of c ints has a prime fewer than c + 32 times. */
    public static boolean fitInts(PowerProduct product) {
        double most = 0;
        for (Run run : product.runs()) {
            most += Math.abs(run.exponent().doubleValue()) * (run.count().doubleValue() + Integer.SIZE);
        }
        for (Power power : product.integers()) {
            most += Math.abs(power.exponent().doubleValue()) * (power.base().bitLength() - 1);
        }
        return product.largestBase().bitLength() < Integer.SIZE && most < Integer.MAX_VALUE;
    }

    private static BigInteger inFactorial(BigInteger n, BigInteger p) {
        if (p.bitLength() < Long.SIZE) {
            return inFactorial(n, p.longValue());
        }
        BigInteger multiples = n.divide(p);
        return multiples.signum() == 0 ? multiples : multiples.add(inFactorial(multiples, p));
    }

    static int inInteger(BigInteger number, long p) {
        return inInteger(number, BigInteger.valueOf(p));
    }

    /** The exponent of p in a positive number: twice that of p², or one more. So a high power takes few divisions. */
    public static int inInteger(BigInteger number, BigInteger p) {
        if (number.mod(p).signum() != 0) {
            return 0;
        }
        int even = 2 * inInteger(number, p.multiply(p));
        return number.mod(p.pow(even + 1)).signum() == 0 ? even + 1 : even;
    }

    /** @deprecated Use {@link PowerProduct#exponents}. */
    @Deprecated
    public static int inFactorials(int[] falling, int p) {
        return Arrays.stream(falling).map(n -> inFactorial(n, p)).sum();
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

    /** About the nanoseconds that {@link #inSuperfactorial} takes. */
    public static double costInSuperfactorial(BigInteger n, long p) {
        return COST_OF_A_POWER_IN_A_SUPERFACTORIAL * n.bitLength() * Math.log(2) / Math.log((double) p);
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

    /**
     * {@link #inProgression} for every prime in turn, where the first term is at most the step. A prime p above the
     * step and √n occurs once for each term j · p. Those j are a step apart, and the least depends only on p modulo the
     * step, so a short step has a table of them. In 2 · 5 ⋯ 50, the prime 11 has j = 1 and 4.
     */
    public static IntUnaryOperator ofProgression(int first, int step, int count) {
        if (step > MAX_TABULATED_STEP) {
            return prime -> inProgression(first, step, count, prime);
        }
        int n = first + step * Math.max(0, count - 1);
        int[] leastJ = new int[step];
        for (int j = step; j > 0; j--) {
            for (int residue = 0; residue < step; residue++) {
                leastJ[residue] = (j * residue - first) % step == 0 ? j : leastJ[residue];
            }
        }
        return prime -> prime > step && (long) prime * prime > n
                ? (n / prime + step - leastJ[prime % step]) / step
                : inProgression(first, step, count, prime);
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
