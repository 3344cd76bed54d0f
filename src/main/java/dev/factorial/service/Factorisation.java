package dev.factorial.service;

import dev.factorial.algorithm.Formula;
import dev.factorial.primes.PrimeSieve;

/** The prime powers of a value, read from the shared sieve as they are asked for. */
public final class Factorisation {
    /** What {@link #primeAfter} returns at the end. */
    public static final int END = 0;

    private final Formula formula;
    private final int n;
    private final PrimeSieve sieve;

    Factorisation(Formula formula, int n, PrimeSieve sieve) {
        this.formula = formula;
        this.n = n;
        this.sieve = sieve;
    }

    public int n() {
        return n;
    }

    /** The least prime factor above {@code number}. */
    public int primeAfter(int number) {
        var primes = sieve.upTo(n);
        for (int p = primes.after(number); p <= n; p = primes.after(p)) {
            if (exponent(p) > 0) {
                return p;
            }
        }
        return END;
    }

    public int exponent(int prime) {
        return formula.exponent(n, prime);
    }
}
