package dev.factorial.summary;

import static java.math.BigInteger.ONE;

import dev.factorial.real.Ball;
import dev.factorial.real.Stirling;
import java.math.BigInteger;
import java.util.stream.IntStream;

/** The superfactorial 1! · 2! ⋯ n!, described without being computed. */
public final class FactorialProduct extends Described {
    /** From here on the value has 20 more twos than fives. */
    private static final BigInteger LEAST_FOR_ENDING = BigInteger.valueOf(9);

    /** ζ′(−1), rounded up far enough to cover the rounding of a short value's sum. */
    private static final double CONSTANT_TERM = -0.165;

    private final BigInteger n;

    public FactorialProduct(BigInteger n) {
        this.n = n;
    }

    /** The natural logarithm, or slightly more: the series of Barnes's G, cut before a negative term. */
    @Override
    public double logarithmBound() {
        double z = n.doubleValue() + 1;
        double sum = (z * z / 2 - 1.0 / 12) * Math.log(z) - 0.75 * z * z + z / 2 * Math.log(2 * Math.PI);
        return sum * (1 + 1e-12) + CONSTANT_TERM;
    }

    /** Each k is a factor n + 1 − k times, so the value is n!^(n + 1) / (1¹ · 2² ⋯ nⁿ). */
    @Override
    public Ball ln(int bits) {
        Ball ofPower = Progression.upTo(n).ln(bits + n.bitLength()).times(n.add(ONE));
        return ofPower.minus(Stirling.lnHyperfactorial(n, ofPower.bits()));
    }

    @Override
    Ending ending() {
        return n.compareTo(LEAST_FOR_ENDING) < 0 ? Ending.of(value()) : FactorialProductEnding.of(n);
    }

    @Override
    public BigInteger value() {
        return IntStream.rangeClosed(1, n.intValueExact())
                .mapToObj(k -> Progression.upTo(BigInteger.valueOf(k)).product())
                .reduce(ONE, BigInteger::multiply);
    }
}
