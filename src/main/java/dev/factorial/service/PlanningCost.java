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
    private static final double OF_TRIAL_DIVISIONS = 15_000;
    private static final double OF_A_STEP_OF_RHO = 25;

    private PlanningCost() {}

    static double ofValue(Expression expression) {
        return OF_AN_ARGUMENT * expression.arguments().size() + ofBits(expression) / 10;
    }

    /** The smaller factor that rho must find is at most the square root, and takes its own square root of steps. */
    static double ofFactoring(BigInteger number) {
        return OF_TRIAL_DIVISIONS + OF_A_STEP_OF_RHO * Math.pow(Math.min(number.doubleValue(), 0x1p62), 0.25);
    }

    /** For each prime of m, planning walks the digits of each argument in that base. */
    static double ofRemainder(Expression expression, Factoring m) {
        double walks = 0;
        for (long p : m.primes().keySet()) {
            walks += 1.0 / (Long.SIZE - 1 - Long.numberOfLeadingZeros(p));
        }
        return ofValue(expression) + OF_A_PRIME * m.primes().size() + walks * ofBits(expression);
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
