package dev.factorial.algorithm;

import java.util.function.IntUnaryOperator;

/**
 * Says that a value is computed as a square times one last factor, so that less memory will do: a square transforms only
 * one operand, and can be done in halves.
 *
 * @param leastFactor a lower bound on the last factor's natural logarithm, for a value long enough to be halved
 * @param mostFactor an upper bound on it
 * @param exponents how often each prime divides the value, or less, which gives the zeros that take no limbs
 */
public record LastSquare(double leastFactor, double mostFactor, IntUnaryOperator exponents) {
    /** By Chebyshev's bounds, a number with no prime power above n has a logarithm below this multiple of n. */
    public static final double ALL_PRIMES = 1.04;

    /** And the product of the primes from n/2 to n has one above this multiple. */
    public static final double UPPER_PRIMES = 0.49;

    /** The swing is near 2^n. */
    public static final double SWING = 0.69;
}
