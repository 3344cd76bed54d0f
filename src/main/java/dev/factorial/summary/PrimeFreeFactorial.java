package dev.factorial.summary;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;

/**
 * Splits n! into a power of a prime p and the rest, its p-free part, which is found modulo p^k.
 *
 * <p>Let U(m) be the product of the numbers up to m that p does not divide. The multiples of p up to n give
 * p^⌊n/p⌋ · ⌊n/p⌋!, so the exponent is ⌊n/p⌋ + ⌊n/p²⌋ + … and the p-free part is U(n) · U(⌊n/p⌋) · U(⌊n/p²⌋) · …. For
 * p = 5: 12! = 5² · U(12) · U(2) = 25 · 9580032 · 2.
 */
final class PrimeFreeFactorial {

    private final BigInteger prime;
    private final BigInteger modulus;
    private final CoprimeProduct coprimes;

    PrimeFreeFactorial(int p, int k) {
        prime = BigInteger.valueOf(p);
        modulus = prime.pow(k);
        coprimes = new CoprimeProduct(p, k);
    }

    BigInteger prime() {
        return prime;
    }

    BigInteger modulus() {
        return modulus;
    }

    /** The exponent of p in the quotient. */
    BigInteger exponent(FactorialQuotient quotient) {
        return quotient.bottom().stream().map(this::exponent).reduce(exponent(quotient.top()), BigInteger::subtract);
    }

    private BigInteger exponent(BigInteger n) {
        BigInteger sum = ZERO;
        for (BigInteger m = n.divide(prime); m.signum() > 0; m = m.divide(prime)) {
            sum = sum.add(m);
        }
        return sum;
    }

    /** The quotient's p-free part modulo p^k. Such parts have inverses, so the division carries over. */
    BigInteger residue(FactorialQuotient quotient) {
        return quotient.bottom().stream()
                .map(b -> residue(b).modInverse(modulus))
                .reduce(residue(quotient.top()), BigInteger::multiply)
                .mod(modulus);
    }

    private BigInteger residue(BigInteger n) {
        BigInteger product = ONE;
        for (BigInteger m = n; m.signum() > 0; m = m.divide(prime)) {
            product = product.multiply(coprimes.upTo(m)).mod(modulus);
        }
        return product;
    }
}
