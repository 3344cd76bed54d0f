package dev.factorial.function;

import dev.factorial.modular.RemainderPlan;
import dev.factorial.modular.RemainderPlanner;
import dev.factorial.summary.Quotient;
import dev.factorial.summary.Summary;
import java.math.BigInteger;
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
    default RemainderPlan modulo(RemainderPlanner planner) {
        RemainderPlan plan = planner.ofQuotient(quotient().powers());
        return planner.suitsPrimes(largestFactor()) ? plan.orCheaper(OfPrimes.super.modulo(planner)) : plan;
    }

    @Override
    default BigInteger exponentOf(long prime) {
        return quotient().powers().exponentOf(prime);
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
