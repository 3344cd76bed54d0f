package dev.factorial.function;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.algorithm.Products;
import dev.factorial.arithmetic.Digits;
import java.math.BigInteger;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;

/** A quotient of factorials that is n (n − 1) ⋯ (n − k + 1) over a divisor of k!, where n is the quotient's top. */
interface OfTopFactors extends OfFactorials {
    BigInteger k();

    /** How often each prime divides the divisor. */
    IntUnaryOperator inDivisor();

    @Override
    default OptionalInt stepOfTerms() {
        return OptionalInt.of(1);
    }

    @Override
    default BigInteger factorCount() {
        return k();
    }

    @Override
    default Digits compute(Products products, Algorithm algorithm) {
        BigInteger n = largestFactor();
        int count = k().intValueExact();
        if (products.suitsTheSieve(n, count)) {
            return OfFactorials.super.compute(products, algorithm);
        }
        return Products.areBelowSquare(n, count)
                ? products.ofTopFactorsBelowSquare(n, count, exponents())
                : products.ofTopFactors(n, count, inDivisor());
    }
}
