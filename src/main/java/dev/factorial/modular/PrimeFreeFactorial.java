package dev.factorial.modular;

import static java.math.BigInteger.ZERO;

import dev.factorial.arithmetic.Modulus;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;

/**
 * Splits a quotient of factorials into a power of a prime p and the rest, its p-free part.
 *
 * <p>Let U(m) be the product of the numbers up to m that p does not divide. The multiples of p up to n give
 * p^⌊n/p⌋ · ⌊n/p⌋!, so the exponent is ⌊n/p⌋ + ⌊n/p²⌋ + … and the p-free part is U(n) · U(⌊n/p⌋) · U(⌊n/p²⌋) · …. For
 * p = 5: 12! = 5² · U(12) · U(2) = 25 · 9580032 · 2. Such parts have inverses modulo p^k, so division carries over.
 *
 * @param ends each m whose U(m) is a factor of the p-free part, with its exponent there
 * @param twos the power of two that the p-free part has besides
 */
record PrimeFreeFactorial(BigInteger exponent, Map<BigInteger, Integer> ends, BigInteger twos) {
    static PrimeFreeFactorial of(FactorialPowers quotient, long p) {
        BigInteger prime = BigInteger.valueOf(p);
        BigInteger exponent = p == 2 ? quotient.twos() : ZERO;
        Map<BigInteger, Integer> ends = new HashMap<>();
        for (Map.Entry<BigInteger, Integer> factorial : quotient.factorials().entrySet()) {
            for (BigInteger m = factorial.getKey(); m.signum() > 0; ) {
                ends.merge(m, factorial.getValue(), Integer::sum);
                m = m.divide(prime);
                exponent = exponent.add(m.multiply(BigInteger.valueOf(factorial.getValue())));
            }
        }
        ends.values().removeIf(times -> times == 0);
        return new PrimeFreeFactorial(exponent, ends, p == 2 ? ZERO : quotient.twos());
    }

    /** The p-free part, given the product of its U modulo a power of p. */
    long withTwos(long product, Modulus modulus) {
        return modulus.multiply(
                product,
                BigInteger.TWO.modPow(twos, BigInteger.valueOf(modulus.value())).longValueExact());
    }
}
