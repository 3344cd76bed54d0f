package dev.factorial.function;

import dev.factorial.arithmetic.Modulus;
import dev.factorial.arithmetic.runtime.Team;

/**
 * The primorial modulo a prime, from factorials alone. It never asks what is prime, so it also checks the sieve.
 *
 * <p>With L(v) = lcm(1, …, v), Chebyshev's identity is v! = L(v) · L(⌊v/2⌋) · L(⌊v/3⌋) ⋯, which gives L(v) from those of
 * smaller v. Only the 2√n values ⌊n/i⌋ occur. And L(n) = n# · ⌊√n⌋# · ⌊∛n⌋# ⋯ gives the primorial in the same way.
 *
 * <p>L(4) = 4! / L(2) = 12, and 4# = L(4) / 2# = 6.
 */
final class Chebyshev {
    private final int n;
    private final int root;
    private final Modulus prime;

    /** L(v) at v, up to √n; and L(⌊n/i⌋) at i, for the values above. */
    private final long[] low;

    private final long[] high;

    /** L(v) / L(v − 1), which is mostly 1. */
    private final long[] rises;

    Chebyshev(int n, Modulus prime, Team team) {
        this.n = n;
        this.root = (int) Math.sqrt(n);
        this.prime = prime;
        low = new long[root + 1];
        rises = new long[root + 1];
        high = new long[n / (root + 1) + 1];
        low[0] = 1;
        long factorial = 1;
        for (int v = 1; v <= root; v++) {
            team.checkCancelled();
            factorial = prime.multiply(factorial, v);
            low[v] = prime.divide(factorial, smallerTerms(v));
            rises[v] = low[v] == low[v - 1] ? 1 : prime.divide(low[v], low[v - 1]);
        }
        int done = root;
        for (int i = high.length - 1; i >= 1; done = n / i--) {
            factorial = prime.multiply(factorial, prime.product(done + 1L, 1, n / i - done, team));
            high[i] = prime.divide(factorial, smallerTerms(n / i));
        }
    }

    long primorial() {
        return primorial(n);
    }

    private long primorial(int v) {
        long value = lcm(v);
        for (int degree = 2; v >> degree > 0; degree++) {
            value = prime.divide(value, primorial(root(v, degree)));
        }
        return value;
    }

    private long lcm(int v) {
        return v <= root ? low[v] : high[n / v];
    }

    /** L(⌊v/2⌋) · L(⌊v/3⌋) ⋯. Past √v the same L repeats, so there each rise is counted once, with its power. */
    private long smallerTerms(int v) {
        int singly = (int) Math.sqrt(v);
        long product = 1;
        for (int divisor = 2; divisor <= singly; divisor++) {
            product = prime.multiply(product, lcm(v / divisor));
        }
        for (int j = 2; j <= v / (singly + 1); j++) {
            if (rises[j] != 1) {
                product = prime.multiply(product, prime.power(rises[j], v / j - singly));
            }
        }
        return product;
    }

    /** The nearest whole root is at most one too large. */
    private static int root(int v, int degree) {
        int nearest = (int) Math.round(Math.pow(v, 1.0 / degree));
        return Math.pow(nearest, degree) > v ? nearest - 1 : nearest;
    }
}
