package dev.factorial.function;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.algorithm.Products;
import dev.factorial.arithmetic.Digits;
import dev.factorial.modular.RemainderPlan;
import dev.factorial.modular.RemainderPlanner;
import java.math.BigInteger;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;

/** A value whose prime factors follow from its arguments. A product has that; a sum, or zero, does not. */
interface OfPrimes extends Definition {
    /** No prime factor is above this. */
    BigInteger largestFactor();

    /**
     * Present if the value divides the product of {@link #factorCount} terms that are this far apart, and end at {@link
     * #largestFactor}.
     */
    default OptionalInt stepOfTerms() {
        return OptionalInt.empty();
    }

    /** How often each prime divides the value. */
    IntUnaryOperator exponents();

    /** Like {@link #exponents}, for any prime, and for any arguments that have a summary. */
    default BigInteger exponentOf(long prime) {
        return BigInteger.valueOf(
                prime > largestFactor().longValueExact() ? 0 : exponents().applyAsInt((int) prime));
    }

    @Override
    default RemainderPlan modulo(RemainderPlanner planner) {
        return planner.ofPrimes(largestFactor().intValueExact(), exponents());
    }

    @Override
    default Digits compute(Products products, Algorithm algorithm) {
        return products.ofPrimes(largestFactor().intValueExact(), exponents());
    }

    @Override
    default long listBytes() {
        return Products.listBytes(largestFactor().doubleValue(), factorCount().longValueExact(), logarithmBound());
    }
}
