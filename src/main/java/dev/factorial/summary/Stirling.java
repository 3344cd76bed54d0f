package dev.factorial.summary;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The logarithm of a progression's product, by Stirling's series. For a step k, let z = x / k and
 *
 * <pre>    G(x) = (z − ½) ln x − z + 1/(12 z) − 1/(360 z³) + …</pre>
 *
 * This is ln Γ(z) + (z − ½) ln k − ½ ln 2π, so G(x + k) − G(x) = ln x, and the factors from a up to, but not including,
 * b have the logarithm G(b) − G(a). For 2 · 5 · 8: G(11) − G(2) = 3.9496 + 0.4324 = ln 80.
 *
 * <p>The series diverges, but for a positive z its error is less than the first term left out.
 */
final class Stirling {
    private static final Map<Integer, Stirling> BY_BITS = new ConcurrentHashMap<>();

    private final int bits;
    private final List<Coefficient> coefficients;

    /** G(1) for the step 1, where every factorial starts. It is −½ ln 2π. */
    private final FixedPoint atOne;

    record Coefficient(BigInteger numerator, BigInteger denominator) {}

    private Stirling(int bits) {
        this.bits = bits;
        // At z = bits, term number bits/8 is about 2^(−1.5 · bits).
        this.coefficients = coefficients(bits / 8 + 1);
        this.atOne = at(ONE, ONE);
    }

    /** Each precision's constants are kept for good, so use few. */
    static Stirling withBits(int bits) {
        return BY_BITS.computeIfAbsent(bits, Stirling::new);
    }

    /** Those of 1/z, 1/z³, and so on. */
    List<Coefficient> coefficients() {
        return coefficients;
    }

    FixedPoint ln(Progression factors) {
        FixedPoint start = factors.isFactorial() ? atOne : at(factors.first(), factors.step());
        return at(factors.end(), factors.step()).minus(start);
    }

    /** G(x). A z below the number of bits is first raised to it, by G(x) = G(x + k) − ln x. */
    private FixedPoint at(BigInteger x, BigInteger step) {
        BigInteger missing = BigInteger.valueOf(bits).subtract(x.divide(step));
        if (missing.signum() > 0) {
            Progression skipped = new Progression(x, step, missing);
            return at(skipped.end(), step).minus(Elementary.ln(skipped.product(), bits));
        }
        FixedPoint sum = Elementary.ln(x, bits + x.bitLength() + 1)
                .times(x.shiftLeft(1).subtract(step))
                .over(step.shiftLeft(1))
                .cutTo(bits)
                .minus(FixedPoint.ratio(x, step, bits));
        for (int j = 0; ; j++) {
            FixedPoint term = FixedPoint.ratio(
                    coefficients.get(j).numerator().multiply(step.pow(2 * j + 1)),
                    coefficients.get(j).denominator().multiply(x.pow(2 * j + 1)),
                    bits);
            if (term.isNegligible() || j == coefficients.size() - 1) {
                return sum.withRestUpTo(term);
            }
            sum = sum.plus(term);
        }
    }

    /**
     * Coefficient j, counted from 1, is B₂ⱼ / (2j (2j − 1)) = ±Tⱼ / ((2j − 1) 4^j (4^j − 1)). The tangent numbers T = 1,
     * 2, 16, 272, … are whole, and come from Brent and Harvey's recurrence.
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
            coefficients.add(new Coefficient(
                    j % 2 == 1 ? tangents[j] : tangents[j].negate(),
                    power.multiply(power.subtract(ONE)).multiply(BigInteger.valueOf(2L * j - 1))));
        }
        return coefficients;
    }
}
