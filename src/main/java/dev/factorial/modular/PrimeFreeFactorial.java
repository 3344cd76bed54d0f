package dev.factorial.modular;

import static java.math.BigInteger.ONE;

import dev.factorial.primes.Exponents;
import dev.factorial.primes.PowerProduct;
import dev.factorial.primes.PowerProduct.Power;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * The p-free part of a quotient of factorials: what is left when the prime p is divided out.
 *
 * <p>Let U(m) be the product of the numbers up to m that p does not divide, and call m its <em>end</em>. The multiples
 * of p up to n give p^⌊n/p⌋ · ⌊n/p⌋!, so the p-free part of n! is U(n) · U(⌊n/p⌋) · U(⌊n/p²⌋) · …. For p = 5:
 * 12! = 5² · U(12) · U(2) = 25 · 9580032 · 2. Such parts have inverses modulo p^k, so division carries over.
 */
record PrimeFreeFactorial(PowerProduct quotient, long p) {
    /** Takes the factor U(end)^times. */
    @FunctionalInterface
    interface EndVisitor {
        void visit(long end, long times);
    }

    /** Each end, with the exponent of its U. They are held as factorials, since ends cancel as those do. */
    static PowerProduct ends(PowerProduct quotient, BigInteger p) {
        List<Power> ends = new ArrayList<>();
        for (Power factorial : quotient.factorials()) {
            for (BigInteger end = factorial.base(); end.signum() > 0; end = end.divide(p)) {
                ends.add(new Power(end, factorial.exponent()));
            }
        }
        return new PowerProduct(ends, List.of());
    }

    /** How many ends there are, at most. */
    int endCount() {
        int bitsOfP = Long.SIZE - 1 - Long.numberOfLeadingZeros(p);
        int count = 0;
        for (Power factorial : quotient.factorials()) {
            count += factorial.base().bitLength() / bitsOfP + 1;
        }
        return count;
    }

    /**
     * Visits ends of at most q/2 whose product is the same modulo q = p^k, and says whether it must be negated.
     *
     * <p>U(q) ≡ ±1 (Gauss's form of Wilson's theorem), so only an end's residue matters, and U(q − 1 − m) ≡ ±1 / U(m)
     * folds the upper half onto the lower. Modulo 29, U(25) ≡ −1 / ((−1)(−2)(−3)) = 1 / U(3).
     */
    boolean fold(PrimePower power, EndVisitor visitor) {
        boolean negative = false;
        for (Power factorial : quotient.factorials()) {
            long times = power.reduced(factorial.exponent());
            BigInteger n = factorial.base();
            for (; n.bitLength() >= Long.SIZE; n = n.divide(BigInteger.valueOf(p))) {
                negative ^= fold(n.mod(BigInteger.valueOf(2 * power.value())).longValueExact(), times, power, visitor);
            }
            for (long end = n.longValue(); end > 0; end /= p) {
                negative ^= fold(end, times, power, visitor);
            }
        }
        return negative;
    }

    private boolean fold(long end, long times, PrimePower power, EndVisitor visitor) {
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

    /** What the p-free part has besides its U, modulo a power of p: the quotient's integers, without their p. */
    static BigInteger ofIntegers(PowerProduct quotient, BigInteger p, BigInteger modulus) {
        BigInteger product = ONE;
        for (Power integer : quotient.integers()) {
            BigInteger free = integer.base().divide(p.pow(Exponents.inInteger(integer.base(), p)));
            product = product.multiply(free.modPow(integer.exponent(), modulus)).mod(modulus);
        }
        return product;
    }
}
