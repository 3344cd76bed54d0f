package dev.factorial.modular;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;

/**
 * The p-free part of a quotient of factorials: what is left when the prime p is divided out.
 *
 * <p>Let U(m) be the product of the numbers up to m that p does not divide, and call m its <em>end</em>. The multiples
 * of p up to n give p^⌊n/p⌋ · ⌊n/p⌋!, so the p-free part of n! is U(n) · U(⌊n/p⌋) · U(⌊n/p²⌋) · …. For p = 5:
 * 12! = 5² · U(12) · U(2) = 25 · 9580032 · 2. Such parts have inverses modulo p^k, so division carries over.
 */
record PrimeFreeFactorial(FactorialPowers quotient, long p) {
    /** Takes the factor U(end)^times. */
    @FunctionalInterface
    interface EndVisitor {
        void visit(long end, int times);
    }

    /** Each end, with the exponent of its U. */
    Map<BigInteger, Integer> ends() {
        Map<BigInteger, Integer> ends = new HashMap<>();
        for (int i = 0; i < quotient.count(); i++) {
            for (BigInteger end = quotient.argument(i); end.signum() > 0; end = end.divide(BigInteger.valueOf(p))) {
                ends.merge(end, quotient.exponent(i), Integer::sum);
            }
        }
        ends.values().removeIf(times -> times == 0);
        return ends;
    }

    /** How many ends there are, at most. */
    int endCount() {
        int bitsOfP = Long.SIZE - 1 - Long.numberOfLeadingZeros(p);
        return quotient.count() * (quotient.top().bitLength() / bitsOfP + 1);
    }

    /**
     * Visits ends of at most q/2 whose product is the same modulo q = p^k, and says whether it must be negated.
     *
     * <p>U(q) ≡ ±1 (Gauss's form of Wilson's theorem), so only an end's residue matters, and U(q − 1 − m) ≡ ±1 / U(m)
     * folds the upper half onto the lower. Modulo 29, U(25) ≡ −1 / ((−1)(−2)(−3)) = 1 / U(3).
     */
    boolean fold(PrimePower power, EndVisitor visitor) {
        boolean negative = false;
        for (int i = 0; i < quotient.count(); i++) {
            int times = quotient.exponent(i);
            BigInteger n = quotient.argument(i);
            for (; n.bitLength() >= Long.SIZE; n = n.divide(BigInteger.valueOf(p))) {
                negative ^= fold(n.mod(BigInteger.valueOf(2 * power.value())).longValueExact(), times, power, visitor);
            }
            for (long end = n.longValue(); end > 0; end /= p) {
                negative ^= fold(end, times, power, visitor);
            }
        }
        return negative;
    }

    private boolean fold(long end, int times, PrimePower power, EndVisitor visitor) {
        boolean wholeIsMinusOne = p > 2 || power.k() < 3;
        long blocks = end < power.value() ? 0 : end / power.value();
        long rest = end - blocks * power.value();
        long mirrored = power.value() - 1 - rest;
        boolean negative = wholeIsMinusOne && blocks % 2 == 1;
        if (rest <= mirrored) {
            visitor.visit(rest, times);
        } else {
            visitor.visit(mirrored, -times);
            negative ^= wholeIsMinusOne ^ ((mirrored - mirrored / p) % 2 == 1);
        }
        return negative && times % 2 != 0;
    }

    /** The power of two that the p-free part has besides its U, modulo a power of p. */
    BigInteger twos(BigInteger modulus) {
        return p == 2 || quotient.twos().signum() == 0 ? ONE : TWO.modPow(quotient.twos(), modulus);
    }
}
