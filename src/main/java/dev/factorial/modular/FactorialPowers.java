package dev.factorial.modular;

import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.List;

/** The whole number 2^twos · top! / (b₁! · b₂! · …), as powers of factorials. The top comes first. */
public record FactorialPowers(BigInteger top, List<BigInteger> bottom, BigInteger twos) {

    int count() {
        return 1 + bottom.size();
    }

    BigInteger argument(int index) {
        return index == 0 ? top : bottom.get(index - 1);
    }

    int exponent(int index) {
        return index == 0 ? 1 : -1;
    }

    /** How often the prime divides the value, by Legendre's formula: ⌊n/p⌋ + ⌊n/p²⌋ + … for each n!. */
    public BigInteger exponentOf(long p) {
        BigInteger large = p == 2 ? twos : ZERO;
        // The terms that fit a long are summed in one, as long as there is room for another factorial's.
        long small = 0;
        for (int i = 0; i < count(); i++) {
            BigInteger n = argument(i);
            while (n.bitLength() > PrimePower.MAX_BITS) {
                n = n.divide(BigInteger.valueOf(p));
                large = large.add(n.multiply(BigInteger.valueOf(exponent(i))));
            }
            if (Math.abs(small) >= 1L << PrimePower.MAX_BITS) {
                large = large.add(BigInteger.valueOf(small));
                small = 0;
            }
            for (long quotient = n.longValue(); quotient >= p; ) {
                quotient /= p;
                small += exponent(i) * quotient;
            }
        }
        return large.add(BigInteger.valueOf(small));
    }
}
