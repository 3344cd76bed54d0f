package dev.factorial.function;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.algorithm.DigitsPlan;
import dev.factorial.arithmetic.Modulus;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.modular.RemainderPlan;
import dev.factorial.modular.RemainderPlanner;
import dev.factorial.primes.Exponents;
import dev.factorial.primes.PowerProduct;
import dev.factorial.summary.Described;
import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.function.ToLongBiFunction;

/**
 * A value in the one form of a product, from which all but its check follows.
 *
 * @param termCount as the function's own formula has them, which is what the limits name
 * @param check gives the residue straight from the function's formula, so that it also catches a wrong form
 */
record OfFactorials(PowerProduct form, BigInteger termCount, ToLongBiFunction<Modulus, Team> check)
        implements OfPrimes {
    @Override
    public Optional<Described> described() {
        return Optional.of(Described.of(form));
    }

    @Override
    public DigitsPlan digits(Algorithm algorithm) {
        return DigitsPlan.of(form, algorithm);
    }

    @Override
    public long residue(Modulus prime, Team team) {
        return check.applyAsLong(prime, team);
    }

    @Override
    public RemainderPlan modulo(RemainderPlanner planner) {
        return planner.ofProduct(form);
    }

    @Override
    public BigInteger largestFactor() {
        return form.largestBase();
    }

    @Override
    public OptionalInt stepOfTerms() {
        return form.dividesItsTopTerms() ? OptionalInt.of(1) : OptionalInt.empty();
    }

    @Override
    public IntUnaryOperator exponents() {
        return form.exponents();
    }

    @Override
    public BigInteger exponentOf(long prime) {
        return form.exponentOf(prime);
    }

    @Override
    public double costOfExponent(long prime) {
        return Exponents.costInProduct(form);
    }
}
