package dev.factorial.function;

import static java.math.BigInteger.ONE;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.algorithm.DigitsPlan;
import dev.factorial.arithmetic.Modulus;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.modular.RemainderPlan;
import dev.factorial.modular.RemainderPlanner;
import dev.factorial.primes.Exponents;
import dev.factorial.summary.Described;
import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;

/** n (n − k) (n − 2k) ⋯, while positive: {@code count} terms, {@code step} apart from {@code first} on. */
record Multifactorial(int first, int step, int count) implements OfPrimes {
    static Definition of(BigInteger n, BigInteger k) {
        if (k.compareTo(BigInteger.TWO) <= 0) {
            return k.equals(ONE) ? Quotients.factorial(n) : Quotients.doubleFactorial(n);
        }
        int top = n.intValueExact();
        int step = k.min(n).max(ONE).intValueExact();
        return top == 0
                ? new Multifactorial(1, 1, 0)
                : new Multifactorial((top - 1) % step + 1, step, (top - 1) / step + 1);
    }

    @Override
    public Optional<Described> described() {
        return Optional.of(Described.ofProgression(first, step, count));
    }

    @Override
    public BigInteger termCount() {
        return BigInteger.valueOf(count);
    }

    @Override
    public DigitsPlan digits(Algorithm algorithm) {
        return DigitsPlan.ofProgression(first, step, count, logarithmBound());
    }

    @Override
    public long residue(Modulus prime, Team team) {
        return prime.product(first, step, count, team);
    }

    @Override
    public RemainderPlan modulo(RemainderPlanner planner) {
        return planner.ofProgression(first, step, count);
    }

    @Override
    public BigInteger largestFactor() {
        return BigInteger.valueOf(first + (long) step * Math.max(0, count - 1));
    }

    @Override
    public OptionalInt stepOfTerms() {
        return OptionalInt.of(step);
    }

    @Override
    public IntUnaryOperator exponents() {
        return Exponents.ofProgression(first, step, count);
    }
}
