package dev.factorial.modular;

import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.Map;

/**
 * A whole quotient of factorials.
 *
 * @param factorials each factorial's argument, with its exponent, which is negative below the line
 * @param twos the exponent of a further factor 2
 */
public record FactorialPowers(Map<BigInteger, Integer> factorials, BigInteger twos) {

    /** How often the prime divides the value, by Legendre's formula: ⌊n/p⌋ + ⌊n/p²⌋ + … for each n!. */
    public BigInteger exponentOf(long p) {
        BigInteger exponent = p == 2 ? twos : ZERO;
        for (Map.Entry<BigInteger, Integer> factorial : factorials.entrySet()) {
            BigInteger n = factorial.getKey();
            BigInteger sum = ZERO;
            while (n.bitLength() >= Long.SIZE) {
                n = n.divide(BigInteger.valueOf(p));
                sum = sum.add(n);
            }
            long rest = 0;
            for (long quotient = n.longValue() / p; quotient > 0; quotient /= p) {
                rest += quotient;
            }
            exponent =
                    exponent.add(sum.add(BigInteger.valueOf(rest)).multiply(BigInteger.valueOf(factorial.getValue())));
        }
        return exponent;
    }

    /** The largest factorial's argument. */
    BigInteger top() {
        BigInteger top = ZERO;
        for (BigInteger n : factorials.keySet()) {
            top = top.max(n);
        }
        return top;
    }
}
