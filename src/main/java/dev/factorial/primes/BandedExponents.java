package dev.factorial.primes;

import java.util.function.IntUnaryOperator;

/**
 * How often each prime divides a value, where neighbouring primes fall into <em>bands</em> with one exponent. In 100!
 * the primes from 26 to 33 all occur three times. A band is listed, or skipped, without a division for each prime.
 */
public interface BandedExponents extends IntUnaryOperator {
    /** A number from {@code prime} up, such that all primes between have the same exponent. */
    int endOfBand(int prime);
}
