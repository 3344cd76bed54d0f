package dev.factorial.function;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.algorithm.LastSquare;
import dev.factorial.arithmetic.Modulus;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.primes.Exponents;
import dev.factorial.summary.Quotient;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/** P(n, k) = n (n − 1) ⋯ (n − k + 1). */
record Permutations(BigInteger n, BigInteger k) implements OfTopFactors {
    /** The rising factorial n (n + 1) ⋯ (n + k − 1) has the same factors in the other order. */
    static Signed rising(BigInteger n, BigInteger k) {
        return of(n.add(k).subtract(BigInteger.ONE), k);
    }

    /** For a negative n, P(n, k) = (−1)^k (−n) (−n + 1) ⋯ (−n + k − 1). */
    static Signed of(BigInteger n, BigInteger k) {
        if (n.signum() < 0) {
            return rising(n.negate(), k).timesMinusOneToThe(k);
        }
        if (k.compareTo(n) > 0) {
            return new Zero();
        }
        return k.equals(n) ? new Factorial(n) : new Permutations(n, k);
    }

    @Override
    public Quotient quotient() {
        return Quotient.of(n, n.subtract(k));
    }

    @Override
    public long residue(Modulus prime, Team team) {
        return prime.falling(n, k.longValueExact(), team);
    }

    @Override
    public IntUnaryOperator inDivisor() {
        return prime -> 0;
    }

    /** The value is C(n, k) · k!, and the square holds all of k! but one of each prime. */
    @Override
    public Optional<LastSquare> lastSquare(Algorithm algorithm) {
        int count = k.intValueExact();
        double most = Math.min(
                LastSquare.ALL_PRIMES * n.doubleValue(),
                Binomial.of(n, k).magnitude().logarithmBound() + LastSquare.ALL_PRIMES * count);
        double least = n.doubleValue() <= 2.0 * count ? LastSquare.UPPER_PRIMES * n.doubleValue() : 0;
        return Optional.of(new LastSquare(least, most, prime -> Exponents.inFactorial(count, prime)));
    }
}
