package dev.factorial.function;

import dev.factorial.primes.Primes;
import dev.factorial.summary.Quotient;
import dev.factorial.summary.Remainder;
import dev.factorial.summary.Summary;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/** A value that is a quotient of factorials, from which nearly all else follows. */
interface OfFactorials extends Definition {
    Quotient quotient();

    @Override
    default double logarithmBound() {
        return quotient().logarithmBound();
    }

    @Override
    default BigInteger largestFactor() {
        return quotient().top();
    }

    @Override
    default IntUnaryOperator exponents() {
        return quotient().exponents();
    }

    @Override
    default Remainder remainder(long m, IntFunction<Primes> sieve) {
        return quotient().remainder(m);
    }

    @Override
    default Optional<Summary> summary() {
        return Optional.of(quotient().summary());
    }

    @Override
    default Optional<BigInteger> digitCount(int base) {
        return Optional.of(quotient().digitCount(base));
    }
}
