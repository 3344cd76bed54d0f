package dev.factorial.function;

import static java.math.BigInteger.ONE;

import dev.factorial.arithmetic.Modulus;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.summary.Quotient;
import java.math.BigInteger;

/** The Catalan number (2n)! / (n! (n + 1)!). */
record Catalan(BigInteger n) implements OfFactorials {
    @Override
    public Quotient quotient() {
        return Quotient.of(n.shiftLeft(1), n, n.add(ONE));
    }

    @Override
    public BigInteger factorCount() {
        return n;
    }

    @Override
    public long residue(Modulus prime, Team team) {
        return prime.divide(new Swing(n.shiftLeft(1)).residue(prime, team), n.longValueExact() + 1);
    }
}
