package dev.factorial.web.input;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TEN;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads n as people write it: {@code 1000000}, {@code 1,000,000}, {@code 1e6}, {@code 10^6}. The result is exact, and
 * its size is bounded before anything is expanded. A spelling that is in doubt is refused.
 *
 * <p>Every repetition in these patterns is possessive, so matching takes linear time and no stack.
 */
public final class NumberReader {

    private static final int MAX_POWER_OF_TEN = 100;

    /** Stands for every whole number above 10^100. */
    static final BigInteger TOO_LARGE = TEN.pow(MAX_POWER_OF_TEN).add(ONE);

    /** This many digits always fit a long. */
    private static final int LONG_DIGITS = 18;

    /** Exponents are capped here. No string is long enough to make up for one of this size. */
    private static final BigInteger MAX_EXPONENT = TEN.pow(12);

    private static final Pattern POWER = Pattern.compile("([0-9]++)\\^([+-]?[0-9]++)");
    private static final Pattern SCIENTIFIC = Pattern.compile("(\\.?[0-9][0-9.,_ ]*+)(?:[eE]([+-]?[0-9]++))?");

    /** Digits with one kind of separator before each three. A comma groups whatever stands before it. */
    private static final Pattern WHOLE_PART =
            Pattern.compile("[0-9]*+(?:,[0-9]{3})*+|[0-9]{1,3}+([._ ])[0-9]{3}(?:\\1[0-9]{3})*+");

    private static final Pattern DOT_IN_DOUBT = Pattern.compile("0*+[1-9][0-9]{0,2}+\\.[0-9]{3}");
    private static final Pattern COMMA_FRACTION = Pattern.compile("[0-9._ ]++,(?![0-9]{3}$)0*+[1-9][0-9]*+");

    /** No-break, narrow and other typographic spaces. */
    private static final Pattern SPACE = Pattern.compile("\\p{Zs}");

    private static final String NEGATIVE = "n must not be negative.";
    private static final String FRACTION = "n must be a whole number, not a fraction.";
    private static final String AMBIGUOUS_DOT =
            "n is ambiguous, as its dot could be a decimal point or group thousands.";
    private static final String AMBIGUOUS_POWER = "n is ambiguous, as zero to the power zero has no agreed value.";
    private static final String GROUPING =
            "n has malformed grouping, which takes one kind of separator and groups of three.";
    private static final String NOT_A_NUMBER = "n is not a number in decimal notation.";

    private NumberReader() {}

    /**
     * Reads a path segment that is already URL-decoded.
     *
     * @return the number, or {@link #TOO_LARGE} if it is above 10^100
     * @throws Rejected if the text is not clearly a whole number from 0 up
     */
    public static BigInteger read(String text) {
        if (!text.isEmpty() && text.length() <= LONG_DIGITS && isDigits(text)) {
            return BigInteger.valueOf(Long.parseLong(text));
        }
        String signed = SPACE.matcher(text).replaceAll(" ").replace('−', '-').strip();
        boolean minus = signed.startsWith("-");
        BigInteger n = unsigned(minus || signed.startsWith("+") ? signed.substring(1) : signed);
        if (minus && n.signum() != 0) {
            throw new Rejected(NEGATIVE);
        }
        return n;
    }

    private static BigInteger unsigned(String text) {
        Matcher power = POWER.matcher(text);
        if (power.matches()) {
            return power(scaled(power.group(1), 0), exponent(power.group(2)));
        }
        Matcher scientific = SCIENTIFIC.matcher(text);
        if (!scientific.matches()) {
            throw new Rejected(NOT_A_NUMBER);
        }
        if (DOT_IN_DOUBT.matcher(text).matches()) {
            throw new Rejected(AMBIGUOUS_DOT);
        }
        if (COMMA_FRACTION.matcher(text).matches()) {
            throw new Rejected(FRACTION);
        }
        String exponent = scientific.group(2);
        return decimal(scientific.group(1), exponent == null ? 0 : exponent(exponent));
    }

    private static BigInteger decimal(String mantissa, long exponent) {
        int dot = mantissa.indexOf('.');
        boolean hasPoint = dot >= 0 && dot == mantissa.lastIndexOf('.');
        String whole = hasPoint ? mantissa.substring(0, dot) : mantissa;
        String fraction = hasPoint ? mantissa.substring(dot + 1) : "";
        if (!WHOLE_PART.matcher(whole).matches() || !isDigits(fraction)) {
            throw new Rejected(GROUPING);
        }
        return scaled(whole.replaceAll("[^0-9]", "") + fraction, exponent - fraction.length());
    }

    /** digits · 10^exponent. */
    private static BigInteger scaled(String digits, long exponent) {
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
            throw new Rejected(FRACTION);
        }
        if (zeros + end - start > MAX_POWER_OF_TEN + 1) {
            return TOO_LARGE;
        }
        return new BigInteger(digits.substring(start, end))
                .multiply(TEN.pow((int) zeros))
                .min(TOO_LARGE);
    }

    private static BigInteger power(BigInteger base, long exponent) {
        if (base.signum() == 0 && exponent <= 0) {
            throw new Rejected(exponent == 0 ? AMBIGUOUS_POWER : NOT_A_NUMBER);
        }
        if (base.compareTo(ONE) <= 0) {
            return base;
        }
        if (exponent < 0) {
            throw new Rejected(FRACTION);
        }
        // The power is at least 2^((bits − 1) · exponent).
        if ((base.bitLength() - 1) * exponent >= TOO_LARGE.bitLength()) {
            return TOO_LARGE;
        }
        return base.pow((int) exponent).min(TOO_LARGE);
    }

    private static long exponent(String signed) {
        long size =
                scaled(signed.replaceFirst("^[+-]", ""), 0).min(MAX_EXPONENT).longValueExact();
        return signed.startsWith("-") ? -size : size;
    }

    private static boolean isDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return true;
    }

    /** The text cannot be n. The message is one sentence that names the cause and never quotes the text. */
    public static final class Rejected extends RuntimeException {

        private static final long serialVersionUID = 1L;

        private Rejected(String cause) {
            super(cause, null, false, false);
        }
    }
}
