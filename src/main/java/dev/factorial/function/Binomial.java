package dev.factorial.function;

import dev.factorial.arithmetic.Modulus;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.primes.Exponents;
import dev.factorial.summary.Quotient;
import java.math.BigInteger;
import java.util.function.IntUnaryOperator;

/** C(n, k) = n (n − 1) ⋯ (n − k + 1) / k!, with k the smaller of k and n − k. */
record Binomial(BigInteger n, BigInteger k) implements OfTopFactors {
    /** For a negative n, C(n, k) = (−1)^k C(k − n − 1, k). Then k must not be negative. */
    static Signed of(BigInteger n, BigInteger k) {
        if (n.signum() < 0) {
            return of(k.subtract(n).subtract(BigInteger.ONE), k).timesMinusOneToThe(k);
        }
        BigInteger fewer = k.min(n.subtract(k));
        return fewer.signum() < 0 ? new Zero() : new Binomial(n, fewer);
    }

    @Override
    public Quotient quotient() {
        return Quotient.of(n, k, n.subtract(k));
    }

    @Override
    public long residue(Modulus prime, Team team) {
        return prime.divide(prime.falling(n, k.longValueExact(), team), prime.factorial(k.longValueExact(), team));
    }

    @Override
    public IntUnaryOperator inDivisor() {
        int count = k.intValueExact();
        return prime -> Exponents.inFactorial(count, prime);
    }
}
