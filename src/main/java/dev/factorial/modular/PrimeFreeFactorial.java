package dev.factorial.modular;

import static java.math.BigInteger.ONE;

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
        void visit(long end, int times);
    }

    /** Each end, with the exponent of its U. They are held as factorials, since ends cancel as those do. */
    PowerProduct ends() {
        List<Power> ends = new ArrayList<>();
        for (Power factorial : quotient.factorials()) {
            for (BigInteger end = factorial.base(); end.signum() > 0; end = end.divide(BigInteger.valueOf(p))) {
                ends.add(new Power(end, factorial.exponent()));
            }
        }
        return new PowerProduct(ends, List.of());
    }

    /** How many ends there are, at most. */
    int endCount() {
        int bitsOfP = Long.SIZE - 1 - Long.numberOfLeadingZeros(p);
        return quotient.factorials().size() * (quotient.largestBase().bitLength() / bitsOfP + 1);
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
            int times = factorial.times();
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

    /** What the p-free part has besides its U, modulo a power of p: the quotient's integers, without their p. */
    BigInteger ofIntegers(BigInteger modulus) {
        BigInteger product = ONE;
        for (Power integer : quotient.integers()) {
            BigInteger free = integer.base();
            for (BigInteger prime = BigInteger.valueOf(p); free.mod(prime).signum() == 0; ) {
                free = free.divide(prime);
            }
            product = product.multiply(free.modPow(integer.exponent(), modulus)).mod(modulus);
        }
        return product;
    }
}
