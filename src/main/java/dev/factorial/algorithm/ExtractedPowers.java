package dev.factorial.algorithm;

import dev.factorial.arithmetic.Arithmetic;
import dev.factorial.arithmetic.Natural;
import dev.factorial.arithmetic.Radix;
import dev.factorial.arithmetic.Words;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The powers of 2 and of the output base's primes in a value, which the algorithms divide out of their factors. As much
 * of these powers as possible becomes trailing zeros, which are counted and never multiplied. The rest is the
 * <em>leftover</em>, which an algorithm multiplies back in.
 *
 * <p>In decimal, 30! has 2^26 · 5^7: seven zeros, and a leftover of 2^19.
 */
final class ExtractedPowers {
    /** The largest prime that divides any base up to 36, and so the largest that can be extracted. */
    static final int LARGEST_PRIME = 31;

    /** Up to this exponent, listing a prime that many times as a factor is cheaper than squaring. */
    private static final int MAX_LISTED_EXPONENT = 4096;

    private final int[] primes;

    /** The exponent of each of {@link #primes} in the leftover. */
    private final int[] leftover;

    private final int zeros;

    private ExtractedPowers(int[] primes, int[] leftover, int zeros) {
        this.primes = primes;
        this.leftover = leftover;
        this.zeros = zeros;
    }

    /** The powers to extract from a value whose primes have these exponents. */
    static ExtractedPowers of(Radix radix, IntUnaryOperator exponent) {
        int base = radix.base();
        int[] primes = IntStream.of(2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31)
                .filter(p -> p == 2 || base % p == 0)
                .toArray();
        int zeros = Arrays.stream(primes)
                .filter(p -> base % p == 0)
                .map(p -> exponent.applyAsInt(p) / multiplicity(p, base))
                .min()
                .orElseThrow();
        int[] leftover = Arrays.stream(primes)
                .map(p -> exponent.applyAsInt(p) - zeros * multiplicity(p, base))
                .toArray();
        return new ExtractedPowers(primes, leftover, zeros);
    }

    private static int multiplicity(int p, int number) {
        return number % p == 0 ? 1 + multiplicity(p, number / p) : 0;
    }

    int zeros() {
        return zeros;
    }

    boolean includes(int prime) {
        return prime <= primes[primes.length - 1] && Arrays.binarySearch(primes, prime) >= 0;
    }

    /** The factor with the extracted primes divided out. */
    int strip(int factor) {
        int rest = factor >> Integer.numberOfTrailingZeros(factor);
        for (int i = 1; i < primes.length; i++) {
            while (rest % primes[i] == 0) {
                rest /= primes[i];
            }
        }
        return rest;
    }

    /**
     * These powers with each leftover exponent halved, rounding down. The leftover is halved² ·
     * {@link #squareFreePart}, so an algorithm that squares anyway gets most of it at no extra cost.
     */
    ExtractedPowers halved() {
        return withExponents(exponent -> exponent / 2);
    }

    /** These powers with each leftover exponent taken modulo 2. */
    ExtractedPowers squareFreePart() {
        return withExponents(exponent -> exponent % 2);
    }

    /** Adds the leftover to a list, one prime at a time. */
    Words addLeftover(Words words) {
        for (int i = 0; i < primes.length; i++) {
            words.add(primes[i], leftover[i]);
        }
        return words;
    }

    Natural leftover(Arithmetic arithmetic) {
        if (largestExponent() <= MAX_LISTED_EXPONENT) {
            return arithmetic.product(addLeftover(new Words(0)));
        }
        return halved().leftover(arithmetic).squared().times(squareFreePart().leftover(arithmetic));
    }

    private int largestExponent() {
        return Arrays.stream(leftover).max().orElseThrow();
    }

    private ExtractedPowers withExponents(IntUnaryOperator change) {
        int[] changed = new int[leftover.length];
        Arrays.setAll(changed, i -> change.applyAsInt(leftover[i]));
        return new ExtractedPowers(primes, changed, zeros);
    }
}
