package dev.factorial.algorithm;

import static java.math.BigInteger.ZERO;

import dev.factorial.arithmetic.Arithmetic;
import dev.factorial.arithmetic.Digits;
import dev.factorial.arithmetic.Residues;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.primes.Exponents;
import dev.factorial.primes.Primes;
import dev.factorial.summary.FactorialQuotient;
import dev.factorial.summary.Quotient;
import java.math.BigInteger;
import java.util.Locale;

/**
 * The factorial and the swing, for callers of the released API.
 *
 * @deprecated The table of all functions is {@code dev.factorial.function.MathFunction}.
 */
@Deprecated
public enum Formula {
    FACTORIAL,
    SWING;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Digits compute(int n, Algorithm algorithm, Primes primes, Arithmetic arithmetic) {
        Products products = new Products(limit -> primes, n, arithmetic);
        return this == SWING ? products.swing(n) : products.factorial(n, algorithm);
    }

    public int exponent(int n, int prime) {
        return this == SWING ? Exponents.inSwing(n, prime) : Exponents.inFactorial(n, prime);
    }

    public long residue(int n, Team team) {
        return described(n).remainder(Residues.PRIME).find(team);
    }

    public double logarithmBound(int n) {
        return described(n).logarithmBound();
    }

    public FactorialQuotient quotient(BigInteger n) {
        return this == SWING ? FactorialQuotient.swing(n) : FactorialQuotient.factorial(n);
    }

    private Quotient described(int n) {
        return new Quotient(
                ZERO, BigInteger.valueOf(n), quotient(BigInteger.valueOf(n)).bottom());
    }
}
