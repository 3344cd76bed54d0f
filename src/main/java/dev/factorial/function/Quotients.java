package dev.factorial.function;

import static dev.factorial.primes.PowerProduct.ofFactorials;
import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;

import dev.factorial.arithmetic.Modulus;
import dev.factorial.arithmetic.runtime.Team;
import dev.factorial.primes.PowerProduct;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The functions that are quotients of factorials. Each gives its form, its number of terms, and its residue for the check. */
final class Quotients {
    private Quotients() {}

    /** n! = 1 · 2 ⋯ n. */
    static Definition factorial(BigInteger n) {
        return new OfFactorials(ofFactorials(n), n, (prime, team) -> prime.factorial(n.longValueExact(), team));
    }

    /** n≀ = n! / ⌊n/2⌋!². */
    static Definition swing(BigInteger n) {
        return new OfFactorials(
                ofFactorials(n, n.shiftRight(1), n.shiftRight(1)), n, (prime, team) -> swingModulo(n, prime, team));
    }

    /** The Catalan number (2n)! / (n! (n + 1)!), which is (2n)≀ / (n + 1). */
    static Definition catalan(BigInteger n) {
        return new OfFactorials(
                ofFactorials(n.shiftLeft(1), n, n.add(ONE)),
                n,
                (prime, team) -> prime.divide(swingModulo(n.shiftLeft(1), prime, team), n.longValueExact() + 1));
    }

    /** C(n, k) = n! / (k! (n − k)!). For a negative n it is (−1)^k C(k − n − 1, k), and k must not be negative. */
    static Signed binomial(BigInteger n, BigInteger k) {
        if (n.signum() < 0) {
            return binomial(k.subtract(n).subtract(ONE), k).timesMinusOneToThe(k);
        }
        return k.signum() < 0 || k.compareTo(n) > 0 ? new Zero() : multinomial(n, k, n.subtract(k));
    }

    /** (k₁ + k₂ + …)! / (k₁! k₂! ⋯). */
    static Definition multinomial(List<BigInteger> parts) {
        return multinomial(parts.stream().reduce(ZERO, BigInteger::add), parts.toArray(BigInteger[]::new));
    }

    private static Definition multinomial(BigInteger n, BigInteger... parts) {
        BigInteger terms = n.subtract(Collections.max(Arrays.asList(parts)));
        return new OfFactorials(
                ofFactorials(n, parts), terms, (prime, team) -> multinomialModulo(n, parts, prime, team));
    }

    /** P(n, k) = n! / (n − k)!. For a negative n it is (−1)^k (−n) (−n + 1) ⋯ (−n + k − 1). */
    static Signed permutations(BigInteger n, BigInteger k) {
        if (n.signum() < 0) {
            return rising(n.negate(), k).timesMinusOneToThe(k);
        }
        return k.compareTo(n) > 0
                ? new Zero()
                : new OfFactorials(
                        ofFactorials(n, n.subtract(k)), k, (prime, team) -> prime.falling(n, k.longValueExact(), team));
    }

    /** The rising factorial n (n + 1) ⋯ (n + k − 1) has the terms of P(n + k − 1, k) in the other order. */
    static Signed rising(BigInteger n, BigInteger k) {
        return permutations(n.add(k).subtract(ONE), k);
    }

    /** n!! = n (n − 2) (n − 4) ⋯ is 2^h · h! for n = 2h, and n! / (2^h · h!) for n = 2h + 1. (−1)!! is 1, like 0!!. */
    static Definition doubleFactorial(BigInteger n) {
        BigInteger h = n.max(ZERO).shiftRight(1);
        PowerProduct even = ofFactorials(h).times(PowerProduct.ofPower(TWO, h));
        return new OfFactorials(
                n.testBit(0) ? ofFactorials(n.abs()).over(even) : even,
                n.add(ONE).shiftRight(1),
                (prime, team) -> prime.product(n.testBit(0) ? 1 : 2, 2, (n.longValueExact() + 1) / 2, team));
    }

    /**
     * With h = ⌊n/2⌋, n! is 2^h · h! times the odd numbers up to n. And h! is a power of two times the odd numbers up to h,
     * up to h/2, and so on. So one pass over the odd numbers serves both: 10≀ = 2² · 945 / (15 · 1 · 1).
     */
    private static long swingModulo(BigInteger n, Modulus prime, Team team) {
        long top = n.longValueExact();
        long odds = 1;
        long below = 1;
        for (int shift = n.bitLength() - 1; shift >= 0; shift--) {
            below = prime.multiply(below, odds);
            long done = ((top >> (shift + 1)) + 1) / 2;
            odds = prime.multiply(odds, prime.product(2 * done + 1, 2, ((top >> shift) + 1) / 2 - done, team));
        }
        return prime.divide(prime.multiply(odds, prime.power(2, Long.bitCount(top / 2))), below);
    }

    /** The largest part cancels all but the top terms of n!: for 1, 4, 4 and 2, 11 · 10 ⋯ 5 / (1! · 2! · 4!) is left. */
    private static long multinomialModulo(BigInteger n, BigInteger[] parts, Modulus prime, Team team) {
        long terms = 0;
        long divisor = 1;
        for (BigInteger part :
                Arrays.stream(parts).sorted().limit(parts.length - 1L).toList()) {
            terms += part.longValueExact();
            divisor = prime.multiply(divisor, prime.factorial(part.longValueExact(), team));
        }
        return prime.divide(prime.falling(n, terms, team), divisor);
    }
}
