package dev.factorial.function;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.algorithm.Products;
import dev.factorial.arithmetic.Digits;
import dev.factorial.arithmetic.Modulus;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.primes.Primes;
import dev.factorial.summary.Remainder;
import dev.factorial.summary.Summary;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/**
 * What a function is, for given arguments. The methods that count in ints are called only once the limits have shown
 * that they can.
 */
interface Definition {
    /** The value's natural logarithm, or slightly more. */
    double logarithmBound();

    /** No prime factor is above this. */
    BigInteger largestFactor();

    /** How many factors the formula has, at most. */
    BigInteger factorCount();

    /** How often each prime divides the value. */
    IntUnaryOperator exponents();

    /** The value modulo a large prime, for the check. It must share no method with {@link #compute}. */
    long residue(Modulus prime, Team team);

    Remainder remainder(long m, IntFunction<Primes> sieve);

    /** Only the factorial has a choice of algorithms. */
    default Digits compute(Products products, Algorithm algorithm) {
        return products.ofPrimes(largestFactor().intValueExact(), exponents());
    }

    /** The heap that computing takes for lists of factors. */
    default long listBytes() {
        return Products.listBytes(largestFactor().doubleValue(), factorCount().longValueExact(), logarithmBound());
    }

    /** Whether the longest product can be a square, which transforms only one operand. */
    default boolean endsInSquare(Algorithm algorithm) {
        return false;
    }

    /** Empty if that takes the value. */
    default Optional<Summary> summary() {
        return Optional.empty();
    }

    /** Empty if that takes the value. */
    default Optional<BigInteger> digitCount(int base) {
        return Optional.empty();
    }
}
