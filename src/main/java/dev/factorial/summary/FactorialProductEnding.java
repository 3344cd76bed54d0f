package dev.factorial.summary;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.factorial.arithmetic.Modulus;
import dev.factorial.primes.Exponents;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * How 1! · 2! ⋯ n! ends, if it has 20 more twos than fives. Without its zeros it is then 0 modulo 2^20, so its 5-free part
 * modulo 5^20 decides.
 *
 * <p>Let U(m) be the product of the numbers up to m that 5 does not divide, and W(m) = U(0) · U(1) ⋯ U(m − 1). The 5-free
 * part of i! is U(i) · U(⌊i/5⌋) · U(⌊i/25⌋) ⋯. As i goes up to n, ⌊i/q⌋ is q times each number below m = ⌊n/q⌋, and then m
 * itself. For n = 11 and q = 5, that gives W(2)^5 · U(2)².
 *
 * <p>The 5-adic logarithm of W(5t + r) is a polynomial in t modulo 5^20. So Newton's formula gives W from its first
 * values, with quotients in place of differences and powers in place of multiples.
 */
final class FactorialProductEnding {
    private static final BigInteger FIVE = BigInteger.valueOf(5);
    private static final Modulus MODULUS = new Modulus(FIVE.pow(Summary.DIGITS).longValueExact());

    /** Euler's φ(5^20): exponents matter only modulo this. */
    private static final BigInteger ORDER = BigInteger.valueOf(MODULUS.value() / 5 * 4);

    /** The d-th difference of log(5t + r) is a multiple of 5^d, which gives degree 19. U and W each add one. */
    private static final int DEGREE = Summary.DIGITS + 1;

    /** Modulo {@link #ORDER}, the binomials C(t, d) up to that degree repeat after this many t. */
    private static final BigInteger PERIOD = ORDER.multiply(BigInteger.valueOf(16 * 5));

    /** For each r from 0 to 4, W(r) and its repeated quotients. */
    private static final long[][] QUOTIENTS = quotients();

    private FactorialProductEnding() {}

    static Ending of(BigInteger n) {
        BigInteger[][] exponents = new BigInteger[5][DEGREE + 1];
        Arrays.stream(exponents).forEach(row -> Arrays.fill(row, ZERO));
        for (BigInteger q = ONE; q.compareTo(n) <= 0; q = q.multiply(FIVE)) {
            BigInteger[] mAndRest = n.divideAndRemainder(q);
            BigInteger last = mAndRest[1].add(ONE);
            // W(m)^q · U(m)^last, where U(m) = W(m + 1) / W(m).
            addPowerOfW(mAndRest[0], q.subtract(last), exponents);
            addPowerOfW(mAndRest[0].add(ONE), last, exponents);
        }
        long freePart = 1;
        BigInteger factorial = ONE;
        for (int d = 0; d <= DEGREE; factorial = factorial.multiply(BigInteger.valueOf(++d))) {
            for (int r = 0; r < 5; r++) {
                freePart = MODULUS.multiply(freePart, power(QUOTIENTS[r][d], exponents[r][d].divide(factorial)));
            }
        }
        BigInteger zeros = Exponents.inSuperfactorial(n, 5);
        long shifted = MODULUS.divide(freePart, power(2, zeros.add(BigInteger.valueOf(Summary.DIGITS))));
        return new Ending(zeros, BigInteger.valueOf(shifted).shiftLeft(Summary.DIGITS));
    }

    /**
     * W(m)^times has each quotient to the power times · C(t, d). The exponents are summed, so that each quotient is
     * raised only once, and are kept multiplied by d!, which spares the divisions.
     */
    private static void addPowerOfW(BigInteger m, BigInteger times, BigInteger[][] exponents) {
        BigInteger t = m.divide(FIVE).mod(PERIOD);
        BigInteger[] row = exponents[m.mod(FIVE).intValueExact()];
        BigInteger falling = times.mod(ORDER);
        for (int d = 0; d <= DEGREE; d++) {
            row[d] = row[d].add(falling);
            falling = falling.multiply(t.subtract(BigInteger.valueOf(d)));
        }
    }

    private static long power(long base, BigInteger exponent) {
        return MODULUS.power(base, exponent.mod(ORDER).longValueExact());
    }

    private static long[][] quotients() {
        long[][] table = new long[5][DEGREE + 1];
        long u = 1;
        long w = 1;
        for (int m = 0; m < 5 * (DEGREE + 1); m++) {
            table[m % 5][m / 5] = w;
            u = m % 5 == 0 ? u : MODULUS.multiply(u, m);
            w = MODULUS.multiply(w, u);
        }
        for (long[] row : table) {
            for (int d = 1; d <= DEGREE; d++) {
                for (int t = DEGREE; t >= d; t--) {
                    row[t] = MODULUS.divide(row[t], row[t - 1]);
                }
            }
        }
        return table;
    }
}
