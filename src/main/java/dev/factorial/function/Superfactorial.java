package dev.factorial.function;

import dev.factorial.arithmetic.Modulus;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.modular.RemainderPlan;
import dev.factorial.modular.RemainderPlanner;
import dev.factorial.modular.SuperfactorialRemainder;
import dev.factorial.primes.Exponents;
import dev.factorial.summary.Described;
import dev.factorial.summary.FactorialProduct;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/** sf(n) = 1! · 2! ⋯ n!. */
record Superfactorial(BigInteger n) implements OfPrimes {
    @Override
    public Optional<Described> described() {
        return Optional.of(new FactorialProduct(n));
    }

    @Override
    public BigInteger largestFactor() {
        return n;
    }

    @Override
    public BigInteger termCount() {
        return n;
    }

    /** They fit an int up to n = 65,536, and a value as long as 10^9! has a smaller n. */
    @Override
    public IntUnaryOperator exponents() {
        return prime -> exponentOf(prime).intValueExact();
    }

    @Override
    public BigInteger exponentOf(long prime) {
        return Exponents.inSuperfactorial(n, prime);
    }

    @Override
    public double costOfExponent(long prime) {
        return Exponents.costInSuperfactorial(n, prime);
    }

    @Override
    public long residue(Modulus prime, Team team) {
        return SuperfactorialRemainder.of(n.longValueExact(), BigInteger.valueOf(prime.value()), team)
                .longValueExact();
    }

    @Override
    public RemainderPlan modulo(RemainderPlanner planner) {
        return SuperfactorialRemainder.plan(n, planner.modulus());
    }
}
