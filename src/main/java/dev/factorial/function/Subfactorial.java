package dev.factorial.function;

import static java.math.BigInteger.ONE;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.algorithm.DigitsPlan;
import dev.factorial.arithmetic.Modulus;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.modular.RemainderPlan;
import dev.factorial.modular.RemainderPlanner;
import dev.factorial.modular.SubfactorialRemainder;
import dev.factorial.summary.Derangements;
import dev.factorial.summary.Described;
import java.math.BigInteger;
import java.util.Optional;

/** !n = n! (1 − 1/1! + 1/2! − … ± 1/n!), the number of permutations that leave nothing in its place. */
record Subfactorial(BigInteger n) implements Definition {
    static Definition of(BigInteger n) {
        return n.equals(ONE) ? new Zero() : new Subfactorial(n);
    }

    @Override
    public Optional<Described> described() {
        return Optional.of(new Derangements(n));
    }

    @Override
    public BigInteger termCount() {
        return n;
    }

    @Override
    public DigitsPlan digits(Algorithm algorithm) {
        return DigitsPlan.ofSubfactorial(n.intValueExact(), logarithmBound());
    }

    @Override
    public long residue(Modulus prime, Team team) {
        return SubfactorialRemainder.of(n, BigInteger.valueOf(prime.value()), team)
                .longValueExact();
    }

    @Override
    public RemainderPlan modulo(RemainderPlanner planner) {
        return SubfactorialRemainder.plan(n, planner.modulus());
    }

    @Override
    public boolean suitsWideModuli() {
        return true;
    }
}
