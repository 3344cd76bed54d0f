package dev.factorial.function;

import dev.factorial.modular.RemainderPlan;
import dev.factorial.primes.Primes;
import dev.factorial.summary.Quotient;
import dev.factorial.summary.Summary;
import java.math.BigInteger;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/** A value that is a quotient of factorials, from which nearly all else follows. */
interface OfFactorials extends OfPrimes, HasLogarithm {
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
    default RemainderPlan modulo(long m, IntFunction<Primes> sieve) {
        return quotient().powers().modulo(m);
    }

    @Override
    default Summary summary() {
        return quotient().summary();
    }

    @Override
    default BigInteger digitCount(int base) {
        return quotient().digitCount(base);
    }
}
