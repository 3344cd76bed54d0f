package dev.factorial.function;

import dev.factorial.arithmetic.Modulus;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.modular.RemainderPlan;
import dev.factorial.modular.RemainderPlanner;
import dev.factorial.primes.BandedExponents;
import dev.factorial.primes.Primes;
import dev.factorial.summary.Described;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/** n#, the product of the primes up to n. */
record Primorial(BigInteger n) implements OfPrimes {
    @Override
    public Optional<Described> described() {
        return Optional.empty();
    }

    /** The logarithm is Chebyshev's θ(n), which is below 1.01624 n. */
    @Override
    public double logarithmBound() {
        return 1.01624 * n.doubleValue();
    }

    @Override
    public BigInteger largestFactor() {
        return n;
    }

    @Override
    public BigInteger termCount() {
        return n;
    }

    @Override
    public IntUnaryOperator exponents() {
        int limit = n.intValueExact();
        return new BandedExponents() {
            @Override
            public int applyAsInt(int prime) {
                return prime <= limit ? 1 : 0;
            }

            @Override
            public int endOfBand(int prime) {
                return Math.max(prime, limit);
            }
        };
    }

    @Override
    public long residue(Modulus prime, Team team) {
        return new Chebyshev(n.intValueExact(), prime, team).primorial();
    }

    @Override
    public RemainderPlan modulo(RemainderPlanner planner) {
        int limit = n.intValueExact();
        return planner.byOnePass(limit, (modulus, workspace) -> {
                    Primes primes = workspace.sieve().apply(limit);
                    return modulus.productOfParts(limit, workspace.team(), (from, size) -> {
                        long[] product = {1};
                        primes.forEach(
                                (int) from, (int) (from + size), p -> product[0] = modulus.multiply(product[0], p));
                        return product[0];
                    });
                })
                .orElseGet(() -> planner.ofPrimes(limit, exponents()));
    }
}
