package dev.factorial.web.input;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TEN;
import static java.math.BigInteger.ZERO;

import dev.factorial.web.input.Rejected.Cause;
import java.math.BigInteger;

/** The exact value of a number's parts. Its size is bounded before anything is expanded. */
final class Magnitudes {
    private static final int MAX_POWER_OF_TEN = 100;

    /** Stands for every whole number above 10^100. */
    static final BigInteger TOO_LARGE = TEN.pow(MAX_POWER_OF_TEN).add(ONE);

    /** Exponents are capped here. No string is long enough to make up for one of this size. */
    private static final BigInteger MAX_EXPONENT = TEN.pow(12);

    private Magnitudes() {}

    /** digits · 10^exponent. */
    static BigInteger scaled(String digits, long exponent) {
        int start = 0;
        int end = digits.length();
        while (start < end && digits.charAt(start) == '0') {
            start++;
        }
        if (start == end) {
            return ZERO;
        }
        while (digits.charAt(end - 1) == '0') {
            end--;
        }
        long zeros = exponent + digits.length() - end;
        if (zeros < 0) {
            throw new Rejected(Cause.FRACTION);
        }
        if (zeros + end - start > MAX_POWER_OF_TEN + 1) {
            return TOO_LARGE;
        }
        return new BigInteger(digits.substring(start, end))
                .multiply(TEN.pow((int) zeros))
                .min(TOO_LARGE);
    }

    static BigInteger power(BigInteger base, long exponent) {
        if (base.signum() == 0 && exponent <= 0) {
            throw new Rejected(exponent == 0 ? Cause.ZERO_TO_THE_ZERO : Cause.NOT_A_NUMBER);
        }
        if (base.compareTo(ONE) <= 0) {
            return base;
        }
        if (exponent < 0) {
            throw new Rejected(Cause.FRACTION);
        }
        // The power is at least 2^((bits − 1) · exponent).
        if ((base.bitLength() - 1) * exponent >= TOO_LARGE.bitLength()) {
            return TOO_LARGE;
        }
        return base.pow((int) exponent).min(TOO_LARGE);
    }

    /** A part that is too large has lost its value, so it stands for the whole sum. Either part may be negative. */
    static BigInteger sum(BigInteger a, BigInteger b) {
        if (a.abs().equals(TOO_LARGE)) {
            return a;
        }
        return b.abs().equals(TOO_LARGE) ? b : a.add(b).min(TOO_LARGE);
    }

    static long exponent(String signed) {
        long size =
                scaled(signed.replaceFirst("^[+-]", ""), 0).min(MAX_EXPONENT).longValueExact();
        return signed.startsWith("-") ? -size : size;
    }
}
