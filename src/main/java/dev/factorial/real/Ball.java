package dev.factorial.real;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;

/**
 * A real number with a bound on its error. The invariant is that the true number lies within {@code error} of {@code
 * units}, both counted in units of 2^{@code exponent}. Each operation passes on its operands' errors and adds one unit
 * where it cuts bits off, so the bound of a result is proved by computing it.
 *
 * <p>With 3 bits, 1/3 is 5 ± 1 sixteenths. Three times that is 15 ± 3, which holds 16 and so has no certain floor.
 *
 * @param error 0 if the number is exact, and otherwise at least 1
 * @param bits how many significant bits a result keeps. Of two operands, the larger count holds.
 */
public record Ball(BigInteger units, double error, BigInteger exponent, int bits) {
    /** The error is itself computed in doubles. This factor covers their rounding. */
    private static final double UPWARDS = 1 + 0x1p-48;

    /** Bits that lie further than this below the error are dropped, so that the error always fits a double. */
    private static final int MAX_UNCERTAIN_BITS = 64;

    /** Far more than any number's bits. Exponents that differ by more are treated as if they differed by this. */
    private static final int FAR = 1 << 24;

    /** The ball is too wide for what was asked of it, such as a divisor that may be 0. More bits may help. */
    public static final class TooWide extends RuntimeException {
        private static final long serialVersionUID = 1;

        TooWide() {
            super(null, null, false, false);
        }
    }

    public static Ball of(BigInteger whole, int bits) {
        return rounded(whole, 0, ZERO, bits);
    }

    public static Ball of(long whole, int bits) {
        return of(BigInteger.valueOf(whole), bits);
    }

    public static Ball ratio(BigInteger numerator, BigInteger denominator, int bits) {
        return denominator.equals(ONE)
                ? of(numerator, bits)
                : of(numerator, bits).over(denominator);
    }

    /** The same number, for results with this many bits. */
    public Ball withBits(int other) {
        return rounded(units, error, exponent, other);
    }

    public Ball negated() {
        return new Ball(units.negate(), error, exponent, bits);
    }

    public Ball timesTwoToThe(BigInteger power) {
        return new Ball(units, error, exponent.add(power), bits);
    }

    public Ball plus(Ball other) {
        int most = Math.max(bits, other.bits);
        if (isZero() || other.isZero()) {
            return (isZero() ? other : this).withBits(most);
        }
        int gap = clamped(exponent.subtract(other.exponent));
        if (gap < 0) {
            return other.plus(this);
        }
        // The sum's unit, counted in bits from this number's.
        int unit = Math.max(-gap, Math.max(length(), other.length() - gap) - most - 1);
        unit = error > 0 ? Math.max(unit, Math.getExponent(error) - MAX_UNCERTAIN_BITS) : unit;
        return rounded(
                units.shiftRight(unit).add(other.units.shiftRight(unit + gap)),
                (errorAfterCut(units, error, unit) + errorAfterCut(other.units, other.error, unit + gap)) * UPWARDS,
                unit == -gap && gap < FAR ? other.exponent : exponent.add(BigInteger.valueOf(unit)),
                most);
    }

    public Ball minus(Ball other) {
        return plus(other.negated());
    }

    /** True factors a and b, held with errors d and e, give a product that is off by at most |a|·e + |b|·d + d·e. */
    public Ball times(Ball other) {
        int most = Math.max(bits, other.bits);
        if (isZero() || other.isZero()) {
            return of(0, most);
        }
        BigInteger product = units.multiply(other.units);
        int uncertain = Math.max(
                error > 0 ? other.length() + Math.getExponent(error) : 0,
                other.error > 0 ? length() + Math.getExponent(other.error) : 0);
        int cut = Math.max(0, Math.max(product.bitLength() - most, uncertain - MAX_UNCERTAIN_BITS));
        double passedOn = (other.error > 0 ? magnitude(units, cut) * other.error : 0)
                + (error > 0 ? magnitude(other.units, cut) * error : 0)
                + Math.scalb(error * other.error, -cut);
        boolean isExact = error == 0 && other.error == 0;
        return new Ball(
                product.shiftRight(cut),
                isExact ? errorAfterCut(product, 0, cut) : (passedOn + 1) * UPWARDS,
                exponent.add(other.exponent).add(BigInteger.valueOf(cut)),
                most);
    }

    public Ball times(BigInteger factor) {
        return times(new Ball(factor, 0, ZERO, bits));
    }

    public Ball over(BigInteger divisor) {
        if (isZero()) {
            return this;
        }
        int wanted = bits - units.bitLength();
        int shift = Math.max(0, divisor.bitLength() + (error > 0 ? Math.min(wanted, Byte.SIZE) : wanted));
        double passedOn = error > 0 ? error / magnitude(divisor, shift) : 0;
        return rounded(
                units.shiftLeft(shift).divide(divisor),
                (passedOn + 1) * UPWARDS,
                exponent.subtract(BigInteger.valueOf(shift)),
                bits);
    }

    public Ball over(Ball divisor) {
        return times(divisor.reciprocal());
    }

    /** If u is off by e, which is at most half of it, 1/u is off by at most 2e/u². */
    public Ball reciprocal() {
        if (!isWellAwayFromZero()) {
            throw new TooWide();
        }
        int length = units.bitLength();
        int shift = length + (error > 0 ? Math.min(bits, length + Byte.SIZE) : bits);
        double scaled = magnitude(units, length);
        double passedOn = error > 0 ? Math.scalb(2 * error / (scaled * scaled), shift - 2 * length) : 0;
        return rounded(
                ONE.shiftLeft(shift).divide(units),
                (passedOn + 1) * UPWARDS,
                exponent.add(BigInteger.valueOf(shift)).negate(),
                bits);
    }

    /** By repeated squaring, with one more bit for each step, since each doubles the relative error. */
    public Ball toThe(BigInteger power) {
        if (power.equals(ONE)) {
            return this;
        }
        BigInteger times = power.abs();
        Ball result = of(1, bits + times.bitLength());
        for (int bit = times.bitLength() - 1; bit >= 0; bit--) {
            result = result.times(result);
            result = times.testBit(bit) ? result.times(this) : result;
        }
        return (power.signum() < 0 ? result.reciprocal() : result).withBits(bits);
    }

    /** This number, allowing for an unknown addend that is no larger than {@code rest} in magnitude. */
    public Ball withRestUpTo(Ball rest) {
        return rest.isZero() ? this : plus(new Ball(ZERO, 1, rest.magnitudeBits(), bits));
    }

    /** The number is at most two to this power in magnitude. */
    public BigInteger magnitudeBits() {
        return exponent.add(BigInteger.valueOf(length() + (error > 0 ? 1L : 0L)));
    }

    /** Whether it is so small beside a series' sum that the series may stop at it. */
    boolean isNegligibleBeside(Ball sum) {
        return isZero() || clamped(exponent.subtract(sum.exponent)) + length() <= sum.length() - sum.bits;
    }

    /** Whether it is known to be exactly 0. */
    public boolean isZero() {
        return error == 0 && units.signum() == 0;
    }

    /** 1 or −1 if every number in the ball has that sign, and otherwise 0. */
    public int certainSign() {
        return magnitude(units, 0) > error * UPWARDS ? units.signum() : 0;
    }

    boolean isWellAwayFromZero() {
        return magnitude(units, 0) > 2 * error * UPWARDS;
    }

    /** The floor that every number in the ball shares, if they do. The number must be short enough to write out. */
    public Optional<BigInteger> certainFloor() {
        BigInteger low = end(-1).floorOfMidpoint();
        return low.equals(end(1).floorOfMidpoint()) ? Optional.of(low) : Optional.empty();
    }

    BigInteger floorOfMidpoint() {
        return units.shiftLeft(clamped(exponent));
    }

    /** The lowest number in the ball, for −1, or the highest, exactly. */
    Ball end(int side) {
        BigInteger margin =
                error < 0x1p62 ? BigInteger.valueOf((long) Math.ceil(error)) : new BigDecimal(error).toBigInteger();
        return new Ball(side < 0 ? units.subtract(margin) : units.add(margin), 0, exponent, bits);
    }

    Ball midpoint() {
        return new Ball(units, 0, exponent, bits);
    }

    /** The ball around 0 that has this one's error. */
    Ball spread() {
        return new Ball(ZERO, error, exponent, bits);
    }

    /** Whether its magnitude is certainly at most two to this power. */
    boolean isAtMostTwoToThe(int power) {
        return isZero() || clamped(magnitudeBits()) <= power;
    }

    /** The bits of the units, or of the error if that is larger. */
    private int length() {
        return Math.max(units.bitLength(), error > 0 ? Math.getExponent(error) + 1 : 0);
    }

    private static Ball rounded(BigInteger units, double error, BigInteger exponent, int bits) {
        int cut = Math.max(units.bitLength() - bits, Math.getExponent(error) - MAX_UNCERTAIN_BITS);
        return cut <= 0
                ? new Ball(units, error, exponent, bits)
                : new Ball(
                        units.shiftRight(cut),
                        errorAfterCut(units, error, cut),
                        exponent.add(BigInteger.valueOf(cut)),
                        bits);
    }

    /** In the new unit, once so many bits are cut off; or appended, if the count is negative. */
    private static double errorAfterCut(BigInteger units, double error, int cut) {
        boolean loses = cut > 0 && (error > 0 || (units.signum() != 0 && units.getLowestSetBit() < cut));
        return loses ? (Math.scalb(error, -cut) + 1) * UPWARDS : Math.scalb(error, -cut);
    }

    /** |number| / 2^cut, to a double's precision. */
    private static double magnitude(BigInteger number, int cut) {
        int shift = Math.max(0, number.bitLength() - Double.MAX_EXPONENT / 2);
        return Math.scalb(Math.abs(number.shiftRight(shift).doubleValue()), shift - cut);
    }

    private static int clamped(BigInteger number) {
        return number.bitLength() <= Integer.numberOfTrailingZeros(FAR) ? number.intValue() : number.signum() * FAR;
    }
}
