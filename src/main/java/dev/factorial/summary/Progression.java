package dev.factorial.summary;

import static java.math.BigInteger.ONE;

import dev.factorial.real.Ball;
import dev.factorial.real.Elementary;
import dev.factorial.real.Stirling;
import java.math.BigInteger;

/** The product of {@code count} positive terms, {@code step} apart from {@code first} on. */
public record Progression(BigInteger first, BigInteger step, BigInteger count) {
    /** A logarithm near z ln z has up to 8 more bits before the point than z has. The others absorb the errors. */
    private static final int GUARD_BITS = 20;

    /** 1 · 2 ⋯ n. */
    static Progression upTo(BigInteger n) {
        return new Progression(ONE, ONE, n);
    }

    /** @deprecated Use {@link Described#ofProgression}. */
    @Deprecated
    public BigInteger digitCount(int base) {
        return new DescribedProgression(this).digitCount(base);
    }

    /** @deprecated Use {@link Described#ofProgression}. */
    @Deprecated
    public Summary summary() {
        return new DescribedProgression(this).summary();
    }

    /** The natural logarithm, or slightly more: each factor but the last is at most the mean over the step after it. */
    public double logarithmBound() {
        double low = first.doubleValue();
        double last = low + step.doubleValue() * Math.max(0, count.doubleValue() - 1);
        return Math.log(last) + (last * (Math.log(last) - 1) - low * (Math.log(low) - 1)) / step.doubleValue() + 1e-3;
    }

    /**
     * The natural logarithm, to about this many bits after the point. With the step k, the terms from a up to, but not
     * including, b multiply to k^count · Γ(b/k) / Γ(a/k).
     */
    Ball ln(int bits) {
        int fine = bits + end().bitLength() + GUARD_BITS;
        Ball atEnd = Stirling.lnGamma(Ball.ratio(end(), step, fine));
        return isFactorial()
                ? atEnd
                : atEnd.minus(Stirling.lnGamma(Ball.ratio(first, step, fine)))
                        .plus(Elementary.ln(step, fine).times(count));
    }

    boolean isFactorial() {
        return first.equals(ONE) && step.equals(ONE);
    }

    /** The number that would follow the last factor. */
    BigInteger end() {
        return first.add(step.multiply(count));
    }

    /** Multiplies it out, which suits a few thousand factors at most. */
    BigInteger product() {
        return product(0, count.intValueExact());
    }

    private BigInteger product(int from, int to) {
        if (to - from > 1) {
            return product(from, (from + to) / 2).multiply(product((from + to) / 2, to));
        }
        return from == to ? ONE : first.add(step.multiply(BigInteger.valueOf(from)));
    }
}
