package dev.factorial.function;

import dev.factorial.arithmetic.Modulus;
import dev.factorial.arithmetic.runtime.Team;

/**
 * The primorial modulo a prime, from products of odd numbers alone. It never asks what is prime, so it also checks the sieve.
 *
 * <p>Let L(v) be the odd part of lcm(1, …, v). By Chebyshev's identity, the odd numbers up to v multiply to L(v) ·
 * L(⌊v/3⌋) · L(⌊v/5⌋) ⋯, which gives L(v) from those of smaller v. Only the 2√n values ⌊n/i⌋ occur. With P(n) the product
 * of the odd primes up to n, L(n) = P(n) · P(⌊√n⌋) · P(⌊∛n⌋) ⋯ gives P in the same way.
 *
 * <p>L(9) = 3 · 5 · 7 · 9 / L(3) = 315, and 9# = 2 · L(9) / P(3) = 210.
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
        long odds = 1;
        for (int v = 1; v <= root; v++) {
            team.checkCancelled();
            odds = v % 2 == 1 ? prime.multiply(odds, v) : odds;
            low[v] = v % 2 == 1 ? prime.divide(odds, prime.multiply(nearTerms(v), farTerms(v))) : low[v - 1];
            rises[v] = low[v] == low[v - 1] ? 1 : prime.divide(low[v], low[v - 1]);
        }
        // The far terms need no other high value, so threads can share them.
        team.forEach(high.length - 1, (alone, i) -> high[i + 1] = farTerms(n / (i + 1)));
        int done = oddsUpTo(root);
        for (int i = high.length - 1; i >= 1; done = oddsUpTo(n / i--)) {
            odds = prime.multiply(odds, prime.product(2L * done + 1, 2, oddsUpTo(n / i) - done, team));
            high[i] = prime.divide(odds, prime.multiply(nearTerms(n / i), high[i]));
        }
    }

    long primorial() {
        return prime.multiply(n < 2 ? 1 : 2, oddPrimes(n));
    }

    private long oddPrimes(int v) {
        long value = lcm(v);
        for (int degree = 2; v >> degree > 0; degree++) {
            value = prime.divide(value, oddPrimes(root(v, degree)));
        }
        return value;
    }

    private long lcm(int v) {
        return v <= root ? low[v] : high[n / v];
    }

    /** L(⌊v/3⌋) · L(⌊v/5⌋) ⋯, for the divisors up to √v. */
    private long nearTerms(int v) {
        int last = (int) Math.sqrt(v);
        long product = 1;
        for (int divisor = 3; divisor <= last; divisor += 2) {
            product = prime.multiply(product, lcm(v / divisor));
        }
        return product;
    }

    /** The same for the divisors past √v. There the same L repeats, so each rise is counted once, with its power. */
    private long farTerms(int v) {
        int near = (int) Math.sqrt(v);
        long product = 1;
        for (int j = 3; j <= v / (near + 1); j += 2) {
            if (rises[j] != 1) {
                product = prime.multiply(product, prime.power(rises[j], oddsUpTo(v / j) - oddsUpTo(near)));
            }
        }
        return product;
    }

    private static int oddsUpTo(int v) {
        return (v + 1) / 2;
    }

    /** The nearest whole root is at most one too large. */
    private static int root(int v, int degree) {
        int nearest = (int) Math.round(Math.pow(v, 1.0 / degree));
        return Math.pow(nearest, degree) > v ? nearest - 1 : nearest;
    }
}
