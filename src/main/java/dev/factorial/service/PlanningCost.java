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
    private static final double OF_A_LOGARITHM = 150_000;

    // For each bit of an argument, by whether the argument fits a long.
    private static final double OF_A_NARROW_BIT = 25;
    private static final double OF_A_WIDE_BIT = 300;

    /** For the functions whose last digits take new polynomials for each digit of n. */
    private static final double OF_A_BIT_WITH_POLYNOMIALS = 8000;

    /** Choosing the blocks for a run of terms. A list has a run for each part. */
    private static final double OF_A_RUN = 30_000;

    private static final long LEAST_PRIME_FOR_BLOCKS = 1 << 18;

    private PlanningCost() {}

    static double ofValue(Expression expression) {
        return OF_AN_ARGUMENT * expression.arguments().size() + ofBits(expression) / 10;
    }

    static double ofFactoring(BigInteger number) {
        return Factoring.mostCost(number);
    }

    /** For each prime of m, planning walks the digits of each argument in that base. */
    static double ofRemainder(Expression expression, Factoring m) {
        int ofRest = m.rest().equals(BigInteger.ONE) ? 0 : 1;
        int parts = m.primes().size() + ofRest;
        int withBlocks = m.primes().tailMap(LEAST_PRIME_FOR_BLOCKS).size() + ofRest;
        double walks = m.rest().bitLength() / 300.0;
        for (long p : m.primes().keySet()) {
            walks += 1.0 / (Long.SIZE - 1 - Long.numberOfLeadingZeros(p));
        }
        double ofRuns = OF_A_RUN * Math.max(0, expression.arguments().size() - 2);
        return ofValue(expression) + parts * OF_A_PRIME + withBlocks * ofRuns + walks * ofBits(expression);
    }

    static double ofSummary(Expression expression) {
        MathFunction function = expression.function();
        boolean makesPolynomials = function == MathFunction.SUPERFACTORIAL || function == MathFunction.MULTIFACTORIAL;
        return OF_A_LOGARITHM * (expression.arguments().size() + 1)
                + (makesPolynomials ? OF_A_BIT_WITH_POLYNOMIALS * expression.n().bitLength() : ofBits(expression));
    }

    private static double ofBits(Expression expression) {
        double cost = 0;
        for (BigInteger argument : expression.arguments()) {
            cost += argument.bitLength() * (argument.bitLength() < Long.SIZE ? OF_A_NARROW_BIT : OF_A_WIDE_BIT);
        }
        return cost;
    }
}
