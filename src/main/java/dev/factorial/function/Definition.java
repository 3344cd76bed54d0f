package dev.factorial.function;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.algorithm.LastSquare;
import dev.factorial.algorithm.Products;
import dev.factorial.arithmetic.Digits;
import dev.factorial.arithmetic.Modulus;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.modular.RemainderPlan;
import dev.factorial.modular.RemainderPlanner;
import java.math.BigInteger;
import java.util.Optional;

/**
 * What every function must say about its value, for given arguments. A value may offer more: see {@link OfPrimes} and
 * {@link HasLogarithm}. It is never negative: a function that can be gives a {@link Signed} definition.
 *
 * <p>Methods that count in ints are called only after the limits have admitted the arguments.
 */
interface Definition extends Signed {
    @Override
    default int signum() {
        return 1;
    }

    @Override
    default Definition magnitude() {
        return this;
    }

    /** The value's natural logarithm, or slightly more. */
    double logarithmBound();

    /** How many factors or terms the formula has, at most. */
    BigInteger factorCount();

    /** Only the factorial has a choice of algorithms. */
    Digits compute(Products products, Algorithm algorithm);

    /** The heap that computing takes for lists of factors. */
    long listBytes();

    /** The numbers that are kept while the longest product is made, other than its factors, as a share of the value. */
    default double keptShare() {
        return 0;
    }

    /** Empty unless most of the value may be a square. */
    default Optional<LastSquare> lastSquare(Algorithm algorithm) {
        return Optional.empty();
    }

    /** The value modulo a large prime, for the check. It must share no method with {@link #compute}. */
    long residue(Modulus prime, Team team);

    RemainderPlan modulo(RemainderPlanner planner);

    /** Whether a pass over its factors is nearly as fast for a modulus of any size as for one that fits a long. */
    default boolean suitsWideModuli() {
        return false;
    }
}
