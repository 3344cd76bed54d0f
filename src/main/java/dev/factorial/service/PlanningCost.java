package dev.factorial.service;

import dev.factorial.function.Expression;
import dev.factorial.function.MathFunction;
import dev.factorial.modular.Factoring;
import java.math.BigInteger;

/**
 * What it costs to plan a question, or to answer one that needs no plan, in the units of {@link WorkPlan#cost}. Each
 * price follows from the lengths of the arguments alone, so it may be asked before the limits have admitted them.
 */
final class PlanningCost {
    private static final double OF_AN_ARGUMENT = 300;
    private static final double OF_A_PRIME = 1000;
    private static final double OF_A_LOGARITHM = 40_000;

    // For each bit of an argument, by whether the argument fits a long.
    private static final double OF_A_NARROW_BIT = 25;
    private static final double OF_A_WIDE_BIT = 300;

    private static final double OF_A_SUPERFACTORIALS_BIT = 7000;

    /** Choosing the blocks for a run of terms. A list has a run for each part. */
    private static final double OF_A_RUN = 30_000;

    private PlanningCost() {}

    static double ofValue(Expression expression) {
        return OF_AN_ARGUMENT * expression.arguments().size() + ofBits(expression) / 10;
    }

    static double ofFactoring(BigInteger number) {
        return Factoring.mostCost(number);
    }

    /** For each prime of m, planning walks the digits of each argument in that base. */
    static double ofRemainder(Expression expression, Factoring m) {
        int parts = m.primes().size() + (m.rest().equals(BigInteger.ONE) ? 0 : 1);
        double walks = m.rest().bitLength() / 300.0;
        for (long p : m.primes().keySet()) {
            walks += 1.0 / (Long.SIZE - 1 - Long.numberOfLeadingZeros(p));
        }
        double ofRuns = OF_A_RUN * Math.max(0, expression.arguments().size() - 2);
        return ofValue(expression) + parts * (OF_A_PRIME + ofRuns) + walks * ofBits(expression);
    }

    static double ofSummary(Expression expression) {
        return expression.function() == MathFunction.SUPERFACTORIAL
                ? OF_A_LOGARITHM + OF_A_SUPERFACTORIALS_BIT * expression.n().bitLength()
                : OF_A_LOGARITHM * (expression.arguments().size() + 1) + ofBits(expression);
    }

    private static double ofBits(Expression expression) {
        double cost = 0;
        for (BigInteger argument : expression.arguments()) {
            cost += argument.bitLength() * (argument.bitLength() < Long.SIZE ? OF_A_NARROW_BIT : OF_A_WIDE_BIT);
        }
        return cost;
    }
}
