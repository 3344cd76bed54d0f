package dev.factorial.summary;

import dev.factorial.arithmetic.Digits;
import java.math.BigInteger;

/**
 * Exact facts about a value in decimal. Digits are cut, never rounded, and are those of the absolute value.
 *
 * @param digitCount the length of the value, trailing zeros included
 * @param trailingZeros how many zeros the value ends in
 * @param leadingDigits the first 20 digits, or all of them if there are fewer
 * @param lastNonZeroDigits the 20 digits before the trailing zeros, or all of them if there are fewer; may start with 0
 */
public record Summary(
        BigInteger digitCount,
        BigInteger trailingZeros,
        String leadingDigits,
        String lastNonZeroDigits,
        boolean isNegative) {

    /** The largest n that can be summarised. */
    public static final BigInteger MAX_N = BigInteger.TEN.pow(100);

    /** How many digits are given at each end. */
    static final int DIGITS = 20;

    /** Of the value 0. */
    public static final Summary OF_ZERO = new Summary(BigInteger.ONE, BigInteger.ZERO, "0", "");

    /** Of a value that is not negative. */
    public Summary(BigInteger digitCount, BigInteger trailingZeros, String leadingDigits, String lastNonZeroDigits) {
        this(digitCount, trailingZeros, leadingDigits, lastNonZeroDigits, false);
    }

    public Summary withSign(boolean negative) {
        return new Summary(digitCount, trailingZeros, leadingDigits, lastNonZeroDigits, negative);
    }

    /** Of a positive decimal value that has been computed. */
    public static Summary of(Digits value) {
        long zeros = value.trailingZeros();
        long end = value.count() - zeros;
        int last = (int) Math.min(DIGITS, end);
        return new Summary(
                BigInteger.valueOf(value.count()),
                BigInteger.valueOf(zeros),
                value.text(0, (int) Math.min(DIGITS, value.count())),
                value.text(end - last, last));
    }

    /** The sign and the leading digits with their power of ten: {@code 3.628800e6} for 10!, {@code 6e0} for 3!. */
    public String scientific() {
        String fraction = leadingDigits.length() > 1 ? "." + leadingDigits.substring(1) : "";
        return (isNegative ? "-" : "") + leadingDigits.charAt(0) + fraction + "e" + digitCount.subtract(BigInteger.ONE);
    }
}
