package dev.factorial.summary;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The logarithm of 1¹ · 2² ⋯ nⁿ. By the Euler–Maclaurin formula it is K(n) plus a constant, where
 *
 * <pre>    K(n) = (n²/2 + n/2 + 1/12) ln n − n²/4 + 1/(720 n²) − 1/(5040 n⁴) + …</pre>
 *
 * The series is {@link Stirling}'s, integrated, and its error too is less than the first term left out. The constant,
 * the logarithm of Glaisher's 1.2824…, comes from one n that is summed term by term.
 */
final class Hyperfactorial {
    private static final Map<Integer, FixedPoint> CONSTANT_BY_BITS = new ConcurrentHashMap<>();

    /** A sum of n terms k ln k loses up to 2 log₂ n bits, and n is at most the number of bits. */
    private static final int GUARD_BITS = 24;

    private Hyperfactorial() {}

    static FixedPoint ln(BigInteger n, int bits) {
        if (n.compareTo(BigInteger.valueOf(bits)) < 0) {
            return summed(n.intValueExact(), bits);
        }
        FixedPoint constant = CONSTANT_BY_BITS.computeIfAbsent(
                bits, start -> summed(start, bits).minus(series(BigInteger.valueOf(start), bits)));
        return series(n, bits).plus(constant);
    }

    private static FixedPoint summed(int n, int bits) {
        FixedPoint sum = FixedPoint.of(ZERO, bits + GUARD_BITS);
        for (int k = 2; k <= n; k++) {
            sum = sum.plus(Elementary.ln(BigInteger.valueOf(k), sum.bits()).times(BigInteger.valueOf(k)));
        }
        return sum.cutTo(bits);
    }

    private static FixedPoint series(BigInteger n, int bits) {
        BigInteger twelfths =
                n.multiply(n.add(ONE)).multiply(BigInteger.valueOf(6)).add(ONE);
        FixedPoint sum = Elementary.ln(n, bits + twelfths.bitLength())
                .times(twelfths)
                .over(BigInteger.valueOf(12))
                .cutTo(bits)
                .minus(FixedPoint.ratio(n.pow(2), BigInteger.valueOf(4), bits));
        List<Stirling.Coefficient> coefficients = Stirling.withBits(bits).coefficients();
        for (int j = 1; ; j++) {
            FixedPoint term = FixedPoint.ratio(
                    coefficients.get(j).numerator(),
                    coefficients.get(j).denominator().multiply(n.pow(2 * j)).multiply(BigInteger.valueOf(2L * j)),
                    bits);
            if (term.isNegligible() || j == coefficients.size() - 1) {
                return sum.withRestUpTo(term);
            }
            sum = sum.minus(term);
        }
    }
}
