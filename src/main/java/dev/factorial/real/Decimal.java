package dev.factorial.real;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TEN;
import static java.math.BigInteger.ZERO;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;

/**
 * A number rounded to so many significant digits.
 *
 * @param digits exactly that many, with trailing zeros; or "0"
 * @param exponent the power of ten of the first digit
 * @param mayBeExact false if the number is known to differ from its rounding
 */
public record Decimal(boolean isNegative, String digits, BigInteger exponent, boolean mayBeExact) {
    private static final Decimal OF_ZERO = new Decimal(false, "0", ZERO, true);
    private static final int LEAST_PLAIN_EXPONENT = -6;
    private static final BigInteger FIVE = BigInteger.valueOf(5);

    /** Of a fraction. It {@link #mayBeExact} only if it is. */
    public static Decimal of(BigInteger numerator, BigInteger denominator, MathContext rounding) {
        // A quotient with two more digits, and a last one that shows any remainder, rounds as the fraction does.
        int shift =
                rounding.getPrecision() + 3 - (int) ((numerator.bitLength() - denominator.bitLength()) * Math.log10(2));
        BigInteger[] parts = numerator
                .multiply(TEN.pow(Math.max(0, shift)))
                .divideAndRemainder(denominator.multiply(TEN.pow(Math.max(0, -shift))));
        BigDecimal near = new BigDecimal(parts[0].multiply(TEN).add(BigInteger.valueOf(parts[1].signum())), shift + 1);
        BigDecimal rounded = near.round(rounding);
        return of(rounded, rounding, rounded.compareTo(near) == 0);
    }

    /** The rounding that all numbers in the ball share, if they do. */
    public static Optional<Decimal> certainOf(Ball ball, MathContext rounding) {
        if (ball.certainSign() == 0) {
            return ball.isZero() ? Optional.of(OF_ZERO) : Optional.empty();
        }
        Ends ends = Ends.of(ball);
        BigDecimal rounded = ends.low.round(rounding);
        if (rounded.compareTo(ends.high.round(rounding)) != 0) {
            return Optional.empty();
        }
        boolean isInside = rounded.compareTo(ends.low) >= 0 && rounded.compareTo(ends.high) <= 0;
        return Optional.of(of(rounded, rounding, isInside).timesTenToThe(ends.exponent));
    }

    /** Such as "from 1.24 to 1.26", with each end rounded outwards. */
    public static String interval(Ball ball, int digits) {
        Ends ends = Ends.of(ball);
        MathContext down = new MathContext(digits, RoundingMode.FLOOR);
        MathContext up = new MathContext(digits, RoundingMode.CEILING);
        return "from " + of(ends.low.round(down), down, false).timesTenToThe(ends.exponent) + " to "
                + of(ends.high.round(up), up, false).timesTenToThe(ends.exponent);
    }

    private static Decimal of(BigDecimal rounded, MathContext rounding, boolean mayBeExact) {
        if (rounded.signum() == 0) {
            return OF_ZERO;
        }
        String digits = rounded.unscaledValue().abs().toString();
        return new Decimal(
                rounded.signum() < 0,
                digits + "0".repeat(rounding.getPrecision() - digits.length()),
                BigInteger.valueOf(digits.length() - 1L - rounded.scale()),
                mayBeExact);
    }

    public Decimal timesTenToThe(BigInteger power) {
        return digits.equals("0") ? this : new Decimal(isNegative, digits, exponent.add(power), mayBeExact);
    }

    /** Plain from 10^-6 up to where zeros would have to be appended, and otherwise like {@code 7.98e-10}. */
    @Override
    public String toString() {
        String sign = isNegative ? "-" : "";
        int point = exponent.bitLength() < Short.SIZE ? exponent.intValue() : Integer.MAX_VALUE;
        if (point < LEAST_PLAIN_EXPONENT || point >= digits.length()) {
            return sign + withPointAfter(1) + "e" + exponent;
        }
        return sign + (point < 0 ? "0." + "0".repeat(-point - 1) + digits : withPointAfter(point + 1));
    }

    private String withPointAfter(int count) {
        return count == digits.length() ? digits : digits.substring(0, count) + "." + digits.substring(count);
    }

    /** A ball lies between these two numbers, each times ten to the exponent. */
    private record Ends(BigDecimal low, BigDecimal high, BigInteger exponent) {
        static Ends of(Ball ball) {
            BigInteger twos = ball.magnitudeBits();
            int bits = twos.bitLength() + Byte.SIZE;
            BigInteger tens = twos.bitLength() <= Byte.SIZE
                    ? ZERO
                    : Elementary.ln(BigInteger.TWO, bits)
                            .over(Elementary.ln(TEN, bits))
                            .times(twos)
                            .floorOfMidpoint();
            Ball scaled = ball.times(Elementary.power(TEN, tens.negate(), ball.bits()));
            return new Ends(exactly(scaled.end(-1)), exactly(scaled.end(1)), tens);
        }

        private static BigDecimal exactly(Ball point) {
            int twos = point.exponent().intValueExact();
            return twos >= 0
                    ? new BigDecimal(point.units().multiply(ONE.shiftLeft(twos)))
                    : new BigDecimal(point.units().multiply(FIVE.pow(-twos)), -twos);
        }
    }
}
