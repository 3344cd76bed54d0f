package dev.factorial.function;

import static java.math.BigInteger.ONE;

import dev.factorial.algorithm.Algorithm;
import dev.factorial.algorithm.LastSquare;
import dev.factorial.arithmetic.Modulus;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.summary.Quotient;
import java.math.BigInteger;
import java.util.Optional;

/** n!! = n (n − 2) (n − 4) ⋯. It is 2^h · h! for n = 2h, and n! / (2^h · h!) for n = 2h + 1. */
record DoubleFactorial(BigInteger n) implements OfFactorials {
    /** (−1)!! is an empty product, like 0!!. */
    static Definition of(BigInteger n) {
        return new DoubleFactorial(n.max(BigInteger.ZERO));
    }

    @Override
    public Quotient quotient() {
        BigInteger half = n.shiftRight(1);
        return n.testBit(0)
                ? Quotient.of(n, half).timesTwoToThe(half.negate())
                : Quotient.of(half).timesTwoToThe(half);
    }

    @Override
    public BigInteger largestFactor() {
        return n;
    }

    @Override
    public BigInteger factorCount() {
        return n.add(ONE).shiftRight(1);
    }

    @Override
    public long residue(Modulus prime, Team team) {
        return prime.product(n.testBit(0) ? 1 : 2, 2, factorCount().longValueExact(), team);
    }

    /** An even one has no prime above n/2. */
    @Override
    public Optional<LastSquare> lastSquare(Algorithm algorithm) {
        double top = quotient().top().doubleValue();
        return Optional.of(new LastSquare(LastSquare.UPPER_PRIMES * top, LastSquare.ALL_PRIMES * top, exponents()));
    }
}
