package dev.factorial.real;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * The gamma function, by Stirling's series:
 *
 * <pre>    ln Γ(z) = (z − ½) ln z − z + ½ ln 2π + 1/(12 z) − 1/(360 z³) + …</pre>
 *
 * For ln 4! = ln Γ(5): 7.2425 − 5 + 0.9189 + 0.0167 = 3.1781. The series diverges, but for a positive z its error is less
 * than the first term left out. A z below the number of bits is first raised to it, by Γ(z) = Γ(z + 1) / z.
 */
public final class Stirling {
    private static final BigInteger MINUS_ONE = ONE.negate();

    /** Where z is raised, the result is a difference of numbers with up to this many bits before the point. */
    private static final int GUARD_BITS = 20;

    private static final Constant HALF_LN_2PI = new Constant(
            bits -> Elementary.ln(Elementary.pi(bits).timesTwoToThe(ONE)).timesTwoToThe(MINUS_ONE));

    /** The logarithm of Glaisher's 1.2824…, from one n that is summed term by term. */
    private static final Constant LN_GLAISHER = new Constant(bits -> {
        int fine = bits + 2 * GUARD_BITS;
        return summedHyperfactorial(bits, fine).minus(hyperfactorialSeries(BigInteger.valueOf(bits), fine));
    });

    /** Those of 1/z, 1/z³, and so on. A longer list replaces it when more are needed. */
    private static volatile List<Coefficient> known = coefficients(16);

    private record Coefficient(BigInteger numerator, BigInteger denominator) {}

    private Stirling() {}

    /** For any x that is no pole. A negative one is reflected: Γ(x) · Γ(1 − x) = π / sin πx. */
    public static Ball gamma(Ball x) {
        int wholeBits =
                x.magnitudeBits().max(ONE).min(BigInteger.valueOf(x.bits())).intValue();
        Ball fine = x.withBits(x.bits() + wholeBits + GUARD_BITS);
        if (x.certainSign() >= 0) {
            return Elementary.exp(lnGamma(fine)).withBits(x.bits());
        }
        Ball ofReflection = Elementary.exp(lnGamma(Ball.of(1, fine.bits()).minus(fine)));
        return Elementary.pi(fine.bits())
                .over(Elementary.sinOfPiTimes(fine).times(ofReflection))
                .withBits(x.bits());
    }

    /** For a positive x. */
    public static Ball lnGamma(Ball x) {
        if (!x.isWellAwayFromZero() || x.certainSign() < 0) {
            throw new Ball.TooWide();
        }
        int missing = x.isAtMostTwoToThe(Integer.SIZE - 2)
                ? x.bits() - x.floorOfMidpoint().intValue()
                : 0;
        if (missing <= 0) {
            return series(x);
        }
        Ball z = x.withBits(x.bits() + GUARD_BITS);
        Ball one = Ball.of(1, z.bits());
        Ball skipped = one;
        for (int step = 0; step < missing; step++, z = z.plus(one)) {
            skipped = skipped.times(z);
        }
        return series(z).minus(Elementary.ln(skipped)).withBits(x.bits());
    }

    private static Ball series(Ball z) {
        Ball half = Ball.of(1, z.bits()).timesTwoToThe(MINUS_ONE);
        Ball sum = z.minus(half).times(Elementary.ln(z)).minus(z).plus(HALF_LN_2PI.withBits(z.bits()));
        Ball power = z.reciprocal();
        Ball square = power.times(power);
        for (int j = 0; ; j++, power = power.times(square)) {
            Ball term =
                    power.times(coefficient(j).numerator()).over(coefficient(j).denominator());
            if (term.isNegligibleBeside(sum) || j > z.bits() / 4) {
                return sum.withRestUpTo(term);
            }
            sum = sum.plus(term);
        }
    }

    /**
     * The logarithm of 1¹ · 2² ⋯ nⁿ. By the Euler–Maclaurin formula it is a constant plus
     *
     * <pre>    (n²/2 + n/2 + 1/12) ln n − n²/4 + 1/(720 n²) − 1/(5040 n⁴) + …</pre>
     *
     * That is Stirling's series, integrated, and its error too is less than the first term left out.
     */
    public static Ball lnHyperfactorial(BigInteger n, int bits) {
        if (n.compareTo(BigInteger.valueOf(bits)) < 0) {
            return summedHyperfactorial(n.intValueExact(), bits);
        }
        // The constant is short beside the sum, so it needs fewer bits.
        int ofConstant = Math.max(Long.SIZE, bits - 2 * (n.bitLength() - 1));
        return hyperfactorialSeries(n, bits).plus(LN_GLAISHER.withBits(ofConstant));
    }

    /** Each k is a term of n! / j! for each j below it. So this takes only products, and one logarithm. */
    private static Ball summedHyperfactorial(int n, int bits) {
        Ball topTerms = Ball.of(1, bits + 2 * GUARD_BITS);
        Ball product = topTerms;
        for (int k = n; k >= 2; k--) {
            topTerms = topTerms.times(BigInteger.valueOf(k));
            product = product.times(topTerms);
        }
        return Elementary.ln(product.times(topTerms)).withBits(bits);
    }

    private static Ball hyperfactorialSeries(BigInteger n, int bits) {
        BigInteger twelfths =
                n.multiply(n.add(ONE)).multiply(BigInteger.valueOf(6)).add(ONE);
        Ball sum = Elementary.ln(n, bits)
                .times(twelfths)
                .over(BigInteger.valueOf(12))
                .minus(Ball.ratio(n.pow(2), BigInteger.valueOf(4), bits));
        Ball square = Ball.ratio(ONE, n.pow(2), bits);
        Ball power = square;
        for (int j = 1; ; j++, power = power.times(square)) {
            Ball term = power.times(coefficient(j).numerator())
                    .over(coefficient(j).denominator().multiply(BigInteger.valueOf(2L * j)));
            if (term.isNegligibleBeside(sum) || j > bits / 4) {
                return sum.withRestUpTo(term);
            }
            sum = sum.minus(term);
        }
    }

    private static Coefficient coefficient(int index) {
        List<Coefficient> list = known;
        if (index >= list.size()) {
            list = coefficients(index + index / 4);
            known = list;
        }
        return list.get(index);
    }

    /**
     * Coefficient j, counted from 1, is B₂ⱼ / (2j (2j − 1)) = ±Tⱼ / ((2j − 1) 4^j (4^j − 1)). The tangent numbers T = 1, 2,
     * 16, 272, … are whole, and come from Brent and Harvey's recurrence.
     */
    private static List<Coefficient> coefficients(int count) {
        BigInteger[] tangents = new BigInteger[count + 1];
        tangents[1] = ONE;
        for (int j = 2; j <= count; j++) {
            tangents[j] = tangents[j - 1].multiply(BigInteger.valueOf(j - 1L));
        }
        for (int round = 2; round <= count; round++) {
            for (int j = round; j <= count; j++) {
                BigInteger distance = BigInteger.valueOf((long) j - round);
                tangents[j] = tangents[j - 1].multiply(distance).add(tangents[j].multiply(distance.add(TWO)));
            }
        }
        List<Coefficient> coefficients = new ArrayList<>();
        for (int j = 1; j <= count; j++) {
            BigInteger power = ONE.shiftLeft(2 * j);
            BigInteger denominator = power.multiply(power.subtract(ONE)).multiply(BigInteger.valueOf(2L * j - 1));
            BigInteger common = denominator.gcd(tangents[j]);
            BigInteger numerator = tangents[j].divide(common);
            coefficients.add(new Coefficient(j % 2 == 1 ? numerator : numerator.negate(), denominator.divide(common)));
        }
        return List.copyOf(coefficients);
    }
}
