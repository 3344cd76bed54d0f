package dev.factorial.function;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.algorithm.Products;
import dev.factorial.arithmetic.Digits;
import java.math.BigInteger;
import java.util.function.IntUnaryOperator;

/** A value whose prime factors follow from its arguments. A product has that; a sum, or zero, does not. */
interface OfPrimes extends Definition {
    /** No prime factor is above this. */
    BigInteger largestFactor();

    /** How often each prime divides the value. */
    IntUnaryOperator exponents();

    @Override
    default Digits compute(Products products, Algorithm algorithm) {
        return products.ofPrimes(largestFactor().intValueExact(), exponents());
    }

    @Override
    default long listBytes() {
        return Products.listBytes(largestFactor().doubleValue(), factorCount().longValueExact(), logarithmBound());
    }
}
