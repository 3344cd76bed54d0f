package dev.factorial.function;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.algorithm.DigitsPlan;
import java.math.BigInteger;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;

/** A value whose prime factors follow from its arguments. A product has that; a sum, or zero, does not. */
interface OfPrimes extends Definition {
    /** No prime factor is above this. */
    BigInteger largestFactor();

    /**
     * Present if the value divides the product of {@link #termCount} terms that are this far apart, and end at {@link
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

    /** About the nanoseconds that {@link #exponentOf} takes. */
    default double costOfExponent(long prime) {
        return 200;
    }

    @Override
    default DigitsPlan digits(Algorithm algorithm) {
        return DigitsPlan.ofPrimes(largestFactor().intValueExact(), exponents(), logarithmBound());
    }
}
