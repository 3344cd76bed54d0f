package dev.factorial.function;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.algorithm.DigitsPlan;
import dev.factorial.arithmetic.Modulus;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.modular.RemainderPlan;
import dev.factorial.modular.RemainderPlanner;
import dev.factorial.summary.Described;
import java.math.BigInteger;
import java.util.Optional;

/**
 * What every function must say about its value, for given arguments. A product says more: see {@link OfPrimes}. The
 * value is never negative: a function that can be gives a {@link Signed} definition.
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

    /** Empty if the value's length and ends cannot be found without computing it. */
    Optional<Described> described();

    /** The value's natural logarithm, or slightly more. */
    default double logarithmBound() {
        return described().orElseThrow().logarithmBound();
    }

    /** How many terms are multiplied or added, at most. */
    BigInteger termCount();

    /** Only the factorial has a choice of algorithms. */
    DigitsPlan digits(Algorithm algorithm);

    /** The value modulo a large prime, for the check. It must share no method with {@link #digits}. */
    long residue(Modulus prime, Team team);

    RemainderPlan modulo(RemainderPlanner planner);

    /** Whether a pass over its terms is nearly as fast for a modulus of any size as for one that fits a long. */
    default boolean suitsWideModuli() {
        return false;
    }
}
