package dev.factorial.function;

import static java.math.BigInteger.ZERO;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.algorithm.DigitsPlan;
import dev.factorial.arithmetic.Modulus;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.modular.RemainderPlan;
import dev.factorial.modular.RemainderPlanner;
import dev.factorial.summary.Described;
import java.math.BigInteger;
import java.util.Optional;

/** The value 0, such as the number of ways to choose 7 things out of 5. */
record Zero() implements Definition {
    @Override
    public int signum() {
        return 0;
    }

    @Override
    public double logarithmBound() {
        return 0;
    }

    @Override
    public BigInteger termCount() {
        return ZERO;
    }

    @Override
    public long residue(Modulus prime, Team team) {
        return 0;
    }

    @Override
    public RemainderPlan modulo(RemainderPlanner planner) {
        return RemainderPlan.ZERO;
    }

    @Override
    public DigitsPlan digits(Algorithm algorithm) {
        return DigitsPlan.ZERO;
    }

    /** It has no logarithm. {@link Expression} knows its one digit. */
    @Override
    public Optional<Described> described() {
        return Optional.empty();
    }
}
