package dev.factorial.algorithm;

import dev.factorial.arithmetic.Arithmetic;
import dev.factorial.arithmetic.Digits;
import dev.factorial.arithmetic.Radix;
import dev.factorial.primes.Exponents;
import dev.factorial.primes.Primes;
import java.math.BigInteger;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/** The ways to multiply a value out, for one computation. Each returns digits that are not yet checked. */
public final class Products {
    /** Sieving up to n pays if n is at most this many times the value's number of factors. */
    private static final int MAX_SIEVED_NUMBERS_PER_FACTOR = 32;

    private final IntFunction<Primes> sieve;
    private final int sieveLimit;
    private final Arithmetic arithmetic;

    /**
     * @param sieve gives the primes up to any limit
     * @param sieveLimit the largest n to sieve up to for a value that can also be computed without its primes
     */
    public Products(IntFunction<Primes> sieve, int sieveLimit, Arithmetic arithmetic) {
        this.sieve = sieve;
        this.sieveLimit = sieveLimit;
        this.arithmetic = arithmetic;
    }

    public Arithmetic arithmetic() {
        return arithmetic;
    }

    /** How many zeros end a value whose primes have these exponents. They are only counted, and take no limbs. */
    public static int zeros(Radix radix, IntUnaryOperator exponent) {
        return ExtractedPowers.of(radix, exponent).zeros();
    }

    /** The heap for the list of a swing's primes: fewer than n / ln n words. */
    public static long swingListBytes(double n) {
        return (long) (Integer.BYTES * n / Math.log(n + 2));
    }

    /**
     * The heap for the factor lists of any method but the swing's, for a value with this natural logarithm and this
     * many factors, none above n.
     */
    public static long listBytes(double n, long factors, double logarithm) {
        // At most n / (ln n − 1.1) numbers are prime, and two neighbouring words multiply to more than an int holds.
        // A prime is listed for each one bit of its exponent, which in a factorial is 1.4 times on average.
        double top = n <= MAX_SIEVED_NUMBERS_PER_FACTOR * (double) factors ? n : (double) factors;
        double words = Math.min(top / Math.max(1, Math.log(top) - 1.1), 2 * logarithm / Math.log(Integer.MAX_VALUE));
        long ofFactors = SievedProgression.segmentBytes(n, factors);
        return ofFactors + (long) (1.5 * Integer.BYTES * words);
    }

    public Digits zero() {
        return arithmetic.of(0).withZeros(0);
    }

    public Digits factorial(int n, Algorithm algorithm) {
        ExtractedPowers extracted = ExtractedPowers.of(arithmetic.radix(), prime -> Exponents.inFactorial(n, prime));
        return algorithm.factorial(n, extracted, sieve.apply(n), arithmetic).withZeros(extracted.zeros());
    }

    public Digits swing(int n) {
        ExtractedPowers extracted = ExtractedPowers.of(arithmetic.radix(), prime -> Exponents.inSwing(n, prime));
        return SwingFromPrimes.of(n, extracted, sieve.apply(n), arithmetic).withZeros(extracted.zeros());
    }

    /** Whether a value with so many factors up to n is best built from its primes. */
    public boolean suitsTheSieve(BigInteger n, long factors) {
        return n.compareTo(BigInteger.valueOf(Math.min(sieveLimit, MAX_SIEVED_NUMBERS_PER_FACTOR * factors))) <= 0;
    }

    /** The product of p^exponent(p) over the primes up to {@code limit}. */
    public Digits ofPrimes(int limit, IntUnaryOperator exponent) {
        ExtractedPowers extracted = ExtractedPowers.of(arithmetic.radix(), exponent);
        return PrimePowers.product(limit, exponent, extracted, sieve.apply(limit), arithmetic)
                .withZeros(extracted.zeros());
    }

    /** The product of {@code count} numbers, {@code step} apart from {@code first} on. */
    public Digits ofProgression(int first, int step, int count) {
        SievedProgression factors = new SievedProgression(BigInteger.valueOf(first), step, count);
        return ofPowersAndRest(factors, count, factors::exponent);
    }

    /** @deprecated Give the exponents of d! to {@link #ofTopFactors(BigInteger, int, IntUnaryOperator)}. */
    @Deprecated
    public Digits ofTopFactors(BigInteger n, int k, int d) {
        return ofTopFactors(n, k, prime -> Exponents.inFactorial(d, prime));
    }

    /** n (n − 1) ⋯ (n − k + 1), divided by a divisor of k! whose primes have these exponents. */
    public Digits ofTopFactors(BigInteger n, int k, IntUnaryOperator inDivisor) {
        SievedProgression factors = topFactors(n, k);
        return ofPowersAndRest(factors, k, prime -> factors.exponent(prime) - inDivisor.applyAsInt(prime));
    }

    /** Whether {@link #ofTopFactorsBelowSquare} takes these. Below k², every power of a small prime is sieved out. */
    public static boolean areBelowSquare(BigInteger n, int k) {
        return k > ExtractedPowers.LARGEST_PRIME && n.bitLength() < Integer.SIZE && n.longValue() < (long) k * k;
    }

    /** The same quotient, from the exponents of its own primes. They come in bands, which are quicker to list. */
    public Digits ofTopFactorsBelowSquare(BigInteger n, int k, IntUnaryOperator exponent) {
        return ofPowersAndRest(topFactors(n, k), k, exponent);
    }

    private static SievedProgression topFactors(BigInteger n, int k) {
        return new SievedProgression(n.subtract(BigInteger.valueOf(k - 1L)), 1, k);
    }

    /** !n = n · !(n − 1) + (−1)^n, from !1 = 0 on. !0 equals !2. */
    public Digits subfactorial(int n) {
        return (n == 1 ? arithmetic.of(0) : arithmetic.alternatingRecurrence(2, Math.max(2, n) + 1)).withZeros(0);
    }

    private Digits ofPowersAndRest(SievedProgression factors, int count, IntUnaryOperator exponent) {
        ExtractedPowers extracted = ExtractedPowers.of(arithmetic.radix(), exponent);
        Primes primes = sieve.apply(count);
        return PrimePowers.product(
                        count, exponent, extracted, primes, arithmetic, () -> factors.rest(primes, arithmetic))
                .withZeros(extracted.zeros());
    }
}
