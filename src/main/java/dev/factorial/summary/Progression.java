package dev.factorial.summary;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.Map;

/**
 * The product of {@code count} positive numbers, {@code step} apart from {@code first} on, described without being
 * computed. Unless it is a factorial, all its factors must fit an int for a summary.
 */
public record Progression(BigInteger first, BigInteger step, BigInteger count) {
    /** 1 · 2 ⋯ n. */
    static Progression upTo(BigInteger n) {
        return new Progression(ONE, ONE, n);
    }

    /** The exact number of digits in a base from 2 to 36. */
    public BigInteger digitCount(int base) {
        return description().digitCount(base);
    }

    /** Both ends of the decimal value, and its length. */
    public Summary summary() {
        return description().summary();
    }

    /** The natural logarithm, or slightly more: each factor but the last is at most the mean over the step after it. */
    public double logarithmBound() {
        double low = first.doubleValue();
        double last = low + step.doubleValue() * Math.max(0, count.doubleValue() - 1);
        return Math.log(last) + (last * (Math.log(last) - 1) - low * (Math.log(low) - 1)) / step.doubleValue() + 1e-3;
    }

    private Description description() {
        return new Description(new Powers(ZERO, Map.of(this, 1)), logarithmBound(), this::product);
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
