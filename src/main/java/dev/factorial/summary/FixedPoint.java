package dev.factorial.summary;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;

/**
 * A real number with a bound on its error, as in ball arithmetic. The invariant is that the true number lies within
 * {@code error} of {@code units}, both counted in units of 2^−{@code bits}. Each operation passes on its operands'
 * errors and adds one unit where it cuts bits off, so the bound of a result is proved by computing it.
 *
 * <p>With 4 bits, 1/3 is 5 ± 1 sixteenths. Three times that is 15 ± 3, which holds 16 and so has no certain floor.
 */
record FixedPoint(BigInteger units, double error, int bits) {
    /** The error is itself computed in doubles. This factor covers their rounding. */
    private static final double UPWARDS = 1 + 0x1p-48;

    static FixedPoint of(BigInteger whole, int bits) {
        return new FixedPoint(whole.shiftLeft(bits), 0, bits);
    }

    static FixedPoint ratio(BigInteger numerator, BigInteger denominator, int bits) {
        return new FixedPoint(numerator.shiftLeft(bits).divide(denominator), 1, bits);
    }

    FixedPoint plus(FixedPoint other) {
        requireSameBits(other);
        return with(units.add(other.units), error + other.error);
    }

    FixedPoint minus(FixedPoint other) {
        requireSameBits(other);
        return with(units.subtract(other.units), error + other.error);
    }

    FixedPoint times(BigInteger factor) {
        return with(units.multiply(factor), error * Math.abs(factor.doubleValue()));
    }

    /** True factors a and b, held with errors d and e, give a product that is off by at most |a|·e + |b|·d + d·e. */
    FixedPoint times(FixedPoint other) {
        requireSameBits(other);
        return with(
                units.multiply(other.units).shiftRight(bits),
                magnitude() * other.error + other.magnitude() * error + Math.scalb(error * other.error, -bits) + 1);
    }

    FixedPoint over(BigInteger divisor) {
        return with(units.divide(divisor), error / Math.abs(divisor.doubleValue()) + 1);
    }

    FixedPoint cutTo(int fewerBits) {
        return new FixedPoint(
                units.shiftRight(bits - fewerBits), (Math.scalb(error, fewerBits - bits) + 1) * UPWARDS, fewerBits);
    }

    /** Whether the number is so small that a series may stop at it. */
    boolean isNegligible() {
        return units.bitLength() <= 1;
    }

    /** This sum of a series, allowing for a rest that is no larger than {@code term} in magnitude. */
    FixedPoint withRestUpTo(FixedPoint term) {
        requireSameBits(term);
        return with(units, error + Math.abs(term.units.doubleValue()) + term.error);
    }

    boolean isCertainlyPositive() {
        return units.doubleValue() > error * UPWARDS;
    }

    /** The floor that every number within the error shares, if they do. */
    Optional<BigInteger> certainFloor() {
        BigInteger margin = new BigDecimal(Math.ceil(error)).toBigInteger();
        BigInteger low = units.subtract(margin).shiftRight(bits);
        return low.equals(units.add(margin).shiftRight(bits)) ? Optional.of(low) : Optional.empty();
    }

    /** A power of two that is at least |units| · 2^−bits. */
    private double magnitude() {
        return Math.scalb(1.0, units.bitLength() - bits);
    }

    private FixedPoint with(BigInteger newUnits, double newError) {
        return new FixedPoint(newUnits, newError * UPWARDS, bits);
    }

    private void requireSameBits(FixedPoint other) {
        if (other.bits != bits) {
            throw new IllegalArgumentException(other.bits + " bits beside " + bits);
        }
    }
}
