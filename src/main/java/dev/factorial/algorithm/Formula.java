package dev.factorial.algorithm;

import dev.factorial.arithmetic.Arithmetic;
import dev.factorial.arithmetic.Digits;
import dev.factorial.arithmetic.Natural;
import dev.factorial.arithmetic.Residues;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.primes.Exponents;
import dev.factorial.primes.Primes;
import dev.factorial.summary.FactorialQuotient;
import java.math.BigInteger;
import java.util.Locale;

/** The functions that the service offers. Each says all that the layers above need to know about it. */
public enum Formula {
    FACTORIAL {
        @Override
        public int exponent(int n, int prime) {
            return Exponents.inFactorial(n, prime);
        }

        @Override
        public long residue(int n, Team team) {
            return Residues.productOfRange(0, n, team);
        }

        /** n! ≤ e · √n · (n/e)^n. */
        @Override
        public double logarithmBound(int n) {
            return n == 0 ? 0 : (n + 0.5) * Math.log(n) - n + 1;
        }

        @Override
        public FactorialQuotient quotient(BigInteger n) {
            return FactorialQuotient.factorial(n);
        }

        @Override
        Natural withoutZeros(int n, Algorithm algorithm, SetAside aside, Primes primes, Arithmetic arithmetic) {
            return algorithm.factorial(n, aside, primes, arithmetic);
        }
    },

    SWING {
        @Override
        public int exponent(int n, int prime) {
            return Exponents.inSwing(n, prime);
        }

        @Override
        public long residue(int n, Team team) {
            return Residues.divide(Residues.productOfRange(n / 2, n, team), Residues.productOfRange(0, n / 2, team));
        }

        /** n≀ ≤ √(n + 1) · 2^n. */
        @Override
        public double logarithmBound(int n) {
            return n * Math.log(2) + Math.log(n + 1.0) / 2;
        }

        @Override
        public FactorialQuotient quotient(BigInteger n) {
            return FactorialQuotient.swing(n);
        }

        @Override
        Natural withoutZeros(int n, Algorithm algorithm, SetAside aside, Primes primes, Arithmetic arithmetic) {
            return Swing.of(n, aside, primes, arithmetic);
        }
    };

    private final String label = name().toLowerCase(Locale.ROOT);

    /** The name in the API. */
    public String label() {
        return label;
    }

    /** The value, not yet checked. {@code primes} must reach n. Only the factorial has a choice of algorithms. */
    public Digits compute(int n, Algorithm algorithm, Primes primes, Arithmetic arithmetic) {
        SetAside aside = SetAside.of(arithmetic.radix(), prime -> exponent(n, prime));
        return withoutZeros(n, algorithm, aside, primes, arithmetic).withZeros(aside.zeros());
    }

    /** How often the prime divides the value. */
    public abstract int exponent(int n, int prime);

    /** The value modulo {@link Residues#PRIME}, straight from its definition: no sieve, no exponents, no limbs. */
    public abstract long residue(int n, Team team);

    /** The value's natural logarithm, or slightly more. */
    public abstract double logarithmBound(int n);

    /** The value as a quotient of factorials, which gives facts about it for any n. */
    public abstract FactorialQuotient quotient(BigInteger n);

    abstract Natural withoutZeros(int n, Algorithm algorithm, SetAside aside, Primes primes, Arithmetic arithmetic);
}
